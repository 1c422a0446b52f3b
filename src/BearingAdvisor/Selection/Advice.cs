using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Joints;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>
/// Answers "which bearing?": the family that the rules put first, then their fallback if nothing passes.
/// </summary>
internal sealed class Advice(KnowledgeBase known, BearingCase duty, Partner? partner = null)
{
    private const string ComparedSupport = "compared";

    private readonly Findings seat = known.Rules.Run(
        GeneralStages.Seat,
        GeneralStages.DutyOf(known, duty),
        partner is null ? [] : [partner]
    );

    private RollingAdvice? rolling;

    /// <summary>The rolling bearing alone, without the cost of its lubricant and details.</summary>
    public Bearing? Pick => Rolling.Choice.Winner?.Bearing;

    public double? PickLoadN => Rolling.Choice.Winner?.Findings.Fact<LoadFigures>().StaticLoad;

    public Verdict? PickVerdict => Rolling.Choice.Winner?.Verdict;

    /// <summary>The pick is of the first type, and of a series that is stocked and designed in.</summary>
    public bool HasEverydayPick =>
        Rolling.Choice is { IsFirstType: true, Winner: { } winner }
        && winner.Rank(RollingTopics.RankFitness) == 0
        && winner.Rank(RollingTopics.RankRarity)
            == Rolling.Choice.Ranked.Min(other => other.Rank(RollingTopics.RankRarity));

    /// <summary>What the rules ask of a rolling bearing on this seat.</summary>
    public Findings Demands => field ??= known.Rules.Run(RollingStages.Duty, seat);

    public bool WantsJoint => seat.List(GeneralTopics.TypeOrder) is ["spherical-plain"];

    private RollingAdvice Rolling => rolling ??= new(known, duty, seat, Demands);

    private bool IsOneOfTwoSupports => duty.A is not null;

    /// <summary>
    /// Asked again with a partner's lubricant, it keeps its bearing and chooses only the lubricant anew.
    /// </summary>
    public Answer Give(string? partnerLubricant = null)
    {
        var first = Within(seat.Text(GeneralTopics.Family), partnerLubricant);
        if (first.Verdict != Verdict.Fail)
        {
            var compares = !IsOneOfTwoSupports && seat.Holds(GeneralTopics.CompareFamilies);
            return WithFamilyReason(compares ? Compared(first) : first);
        }

        var fallback = seat.Fallback(GeneralTopics.Family, GeneralTopics.FallbackFamily);
        if (fallback is null || AwaitsHouseFigure(first))
        {
            return WithFamilyReason(first);
        }

        var second = Within(fallback, partnerLubricant);
        if (second.Verdict == Verdict.Fail)
        {
            var neither = first with { Why = [.. first.Why, $"No {fallback} bearing passes either."] };
            return WithFamilyReason(neither).After(second);
        }

        return second.After(first) with
        {
            Why =
            [
                $"No {seat.Text(GeneralTopics.Family)} bearing passes.",
                .. seat.Reasons(GeneralTopics.PlainIsFavoured),
                .. second.Why,
            ],
            Results = second.Results with { Rejected = first.Results.Rejected },
        };
    }

    /// <summary>The same seat, with a preference for the like of the other end's bearing.</summary>
    public Advice Beside(Bearing other) =>
        new(known, duty, new(other.Designation, Wording.Name(other.Type), other.DimensionSeries));

    private Answer WithFamilyReason(Answer answer) =>
        IsOneOfTwoSupports || WantsJoint
            ? answer
            : answer with
            {
                Why = [.. seat.Reasons(GeneralTopics.Family), .. answer.Why],
            };

    // A missing figure is no ground to go round a house limit by way of the other family.
    private bool AwaitsHouseFigure(Answer failed)
    {
        if (known.Rules.IsProvisional || !known.Rules.HasHouseLimit)
        {
            return false;
        }

        if (failed.Results.Family == Family.Plain)
        {
            return failed.Results.NearestMiss is { Verdict: Verdict.Incomplete } nearest
                && nearest.Faults.Any(check => check.Verdict == Verdict.NotChecked && known.Rules.IsHouse(check.Rule));
        }

        return Rolling.Choice.Ranked.Exists(candidate => candidate.Findings.AwaitsHouseFigure);
    }

    private Answer Compared(Answer chosen)
    {
        var otherFamily = chosen.Results.Family == Family.Plain ? "rolling" : "plain";

        // No rolling bearing of the catalogue is split.
        var isRuledOut = otherFamily == "rolling" && duty.Split == true;
        var other = isRuledOut ? null : Within(otherFamily, partnerLubricant: null);
        if (other is not null && other.Verdict != Verdict.Fail)
        {
            return SideBySide(chosen, other);
        }

        if (duty.Compare != true)
        {
            return chosen;
        }

        return chosen with
        {
            Why = [.. chosen.Why, $"No {otherFamily} bearing passes, so there is none to compare."],
        };
    }

    // The other family's trace is kept under a name of its own, so that its figures can be audited too.
    private static Answer SideBySide(Answer chosen, Answer other) =>
        chosen with
        {
            Results = chosen.Results with
            {
                Comparison = [FamilyComparison.Summary(chosen), FamilyComparison.Summary(other)],
            },
            Trace = [.. chosen.Trace, .. other.Trace.Select(step => step with { Support = ComparedSupport })],
            Evidence = () =>
                [.. chosen.Evidence(), .. other.Evidence().Select(scope => scope with { Support = ComparedSupport })],
        };

    private Answer FromCatalogue(string? partnerLubricant)
    {
        var joint = WantsJoint ? new JointDesign(known, Demands).Advise() : null;
        return joint ?? Rolling.Give(partnerLubricant);
    }

    private Answer Within(string? family, string? partnerLubricant)
    {
        var size = seat.Fact<Seat>();
        var isPlain = family == "plain";
        var answer = isPlain ? PlainDesign.Run(AnswerKinds.Advise, known, duty, seat) : FromCatalogue(partnerLubricant);

        // A journal keeps its given diameter, whereas a rolling bearing needs a standard bore.
        var bore = isPlain ? duty.BoreMm ?? size.BoreMm : size.BoreMm;
        var isProvisionalChoice = known.Rules.IsProvisional && answer.Subject is not null;
        var isUnproven = answer.Verdict == Verdict.Incomplete && !isProvisionalChoice;
        return answer with
        {
            Verdict = isUnproven ? Verdict.Fail : answer.Verdict,
            Why = bore == duty.BoreMm ? answer.Why : [SizeSeat.ReasonFor(size, duty), .. answer.Why],
            Results = answer.Results with
            {
                IndicatedType = Wording.Parse<BearingType>(seat.Text(GeneralTopics.IndicatedType) ?? ""),
                BoreMm = bore,
            },
        };
    }
}
