using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mountings;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

internal sealed class RankCandidates()
    : Calculation<List<Assessment>, Choice>(
        id: RuleId,
        method: "Orders candidates by house rank, surroundings, practice, likeness to the other end, rarity, "
            + "fitness, fewest cautions, type, layout, outside diameter, width, closure, design, cage and maker.",
        source: "project-rule",
        reads: "usual_types type_order sealings system seat.bore_mm duty.maker"
    )
{
    private const string RuleId = "calculate.ranking";

    public static Preference Preference { get; } =
        new(
            Aspect.Ruled(CandidateTopics.RankHouse),
            Aspect.Ruled(RollingTopics.RankSurroundings),
            Aspect.Ruled(RollingTopics.RankPractice),
            Aspect.Ruled(RollingTopics.RankPartner),
            Aspect.Ruled(RollingTopics.RankRarity),
            Aspect.Measured(
                candidate => -LifeIfShort(candidate),
                (_, winner) => $"Neither reaches the assumed life, and {winner.Name} lasts longer."
            ),
            Aspect.Ruled(RollingTopics.RankFitness),
            Aspect.Measured(Cautions, (_, winner) => $"It is marginal on more counts than {winner.Name}."),
            new(PlaceOfType, WhyTypeIsBehind),
            Aspect.Ruled(PlainTopics.RankLayout),
            Aspect.Measured(
                candidate => candidate.Bearing.OutsideMm ?? 0,
                (loser, winner) =>
                    $"Its outside diameter is {Wording.Of(loser.Bearing.OutsideMm)} mm, "
                    + $"against {Wording.Of(winner.Bearing.OutsideMm)} mm."
            ),
            Aspect.Measured(
                candidate => candidate.Bearing.WidthMm ?? 0,
                (loser, winner) =>
                    $"Its width is {Wording.Of(loser.Bearing.WidthMm)} mm, "
                    + $"against {Wording.Of(winner.Bearing.WidthMm)} mm."
            ),
            Aspect.Ruled(RollingTopics.RankClosure),
            Aspect.Ruled(RollingTopics.RankDesign),
            Aspect.Ruled(RollingTopics.RankCage),
            Aspect.Ruled(RollingTopics.RankMaker),
            Aspect.Measured(
                candidate => candidate.Bearing.Designation?.Length ?? 0,
                (_, winner) => $"{winner.Name} is the plainer execution of the same size."
            )
        );

    protected override Choice Compute(List<Assessment> candidates, Findings findings) =>
        new(
            Preference.Order(candidates.Where(candidate => !candidate.Excluded)),
            TypeOrder.Of(findings).FirstOrDefault()
        );

    protected override string Explain(Choice result, Findings findings) => Describe(result);

    public static Reason ReasonFor(Choice choice) => new(Describe(choice), RuleId);

    private static string Describe(Choice choice)
    {
        if (choice.Winner is not { } winner)
        {
            return $"None of the {choice.Candidates} rolling bearings weighed passes.";
        }

        var common = winner.Rank(RollingTopics.RankRarity) < 1 ? "common " : "";
        if (LifeIfShort(winner) > 0)
        {
            return $"No bearing reaches the assumed life; {winner.Name} is the {common}one that lasts longest.";
        }

        if (winner.Rank(RollingTopics.RankPartner) < 0)
        {
            return $"{winner.Name} is taken to match the other end, as is usual on this machine.";
        }

        var how = Cautions(winner) == 0 ? "with a margin on load and speed" : "with the fewest cautions";
        return $"{winner.Name} is the smallest {common}bearing of its type and layout that passes {how}; "
            + $"{choice.Candidates} were weighed.";
    }

    private static double PlaceOfType(Assessment candidate)
    {
        var typeOrder = TypeOrder.Of(candidate.Findings);
        return typeOrder.IndexOf(Wording.Name(candidate.Bearing.Type));
    }

    private static Ground WhyTypeIsBehind(Assessment loser, Assessment winner)
    {
        var topic = TypeOrder.TopicOf(loser.Findings);
        var because = loser.Findings.Because(topic);
        var rule = loser.Findings.RuleOf(topic);
        return new($"Its type comes after {Wording.Name(winner.Bearing.Type)}. {because}", rule);
    }

    /// <summary>Its life where it falls short of an assumed one, and otherwise 0.</summary>
    private static double LifeIfShort(Assessment candidate) =>
        candidate.Findings.Text(RollingTopics.LongerLifeIsBetter) is null
            ? 0
            : candidate.Findings.Fact<LoadFigures>().LifeH ?? 0;

    /// <summary>Its marginal checks, less those that a rule excuses as no weakness of the bearing.</summary>
    private static double Cautions(Assessment candidate)
    {
        if (candidate.Verdict == Verdict.Pass)
        {
            return 0;
        }

        var findings = candidate.Findings;
        return findings
            .Topics(TopicGroup.Checks)
            .Where(topic => findings.Text(topic) == "marginal")
            .Count(topic => !findings.Holds(MountingTopics.ExcusedGroup[TopicGroup.Checks.MemberOf(topic)]));
    }
}
