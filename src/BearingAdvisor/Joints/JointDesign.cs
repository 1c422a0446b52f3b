using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Joints;

/// <summary>Checks a spherical plain bearing, or chooses the smallest that passes.</summary>
internal sealed class JointDesign(KnowledgeBase known, Findings demands)
{
    private static readonly Preference Preference = new(
        Aspect.Measured(joint => joint.Passes ? 0 : 1 + joint.Shortfall, (_, _) => "It does not pass."),
        Aspect.Ruled(CandidateTopics.RankHouse),
        Aspect.Measured(joint => (double)joint.Verdict, (_, winner) => $"It is marginal, and {winner.Name} is not."),
        Aspect.Measured(joint => joint.Bearing.OutsideMm ?? 0, (_, winner) => $"It is larger than {winner.Name}."),
        Aspect.Measured(
            joint => joint.Bearing.Designation?.Length ?? 0,
            (_, winner) => $"{winner.Name} is the plainer execution of the same size."
        )
    );

    private readonly BearingCase seat = demands.Fact<BearingCase>();

    /// <summary>The worst of the rows that the marking may mean.</summary>
    public Answer Check(Matches matches)
    {
        var worst = matches.All.OrderByDescending(match => Rate(match.Bearing).Verdict).First();
        var (bearing, assumed) = matches.Take(worst, underDuty: true);
        var answer = Describe(AnswerKinds.Check, Rate(bearing));
        return answer with { Assumed = [.. assumed, .. answer.Assumed] };
    }

    /// <summary>Null where the catalogue has no radial joint for the shaft. A rod end is checked, and not advised.</summary>
    public Answer? Advise()
    {
        var system = demands.Text(RollingTopics.System);
        var rows = known
            .Catalog.OnShaft(demands.Fact<Seat>().BoreMm)
            .Where(row => row is { Type: BearingType.SphericalPlain, Design: null })
            .Where(row =>
                (seat.Maker ?? row.Maker) == row.Maker && (system ?? Wording.Of(row.System)) == Wording.Of(row.System)
            );
        var ranked = Preference.Order(rows.Select(row => new Assessment(Rate(row))));
        if (ranked is not [var best, ..])
        {
            return null;
        }

        var answer = Describe(AnswerKinds.Advise, best.Findings);
        var winner = best.Passes ? best : null;
        var others = ranked.Skip(1).ToList();
        var results = answer.Results with
        {
            Alternatives = Shown(others.Where(joint => joint.Passes), ShortlistLength.Alternatives),
            Rejected = Shown(others.Where(joint => !joint.Passes), ShortlistLength.Rejected),
        };
        var reason = winner is null
            ? $"None of the {ranked.Count} spherical plain bearings of this bore passes."
            : $"{best.Name} is the smallest spherical plain bearing that passes; {ranked.Count} were weighed.";
        return answer with
        {
            Why = [.. demands.Reasons(GeneralTopics.TypeOrder), reason, .. answer.Why],
            Results = winner is null
                ? results with
                {
                    Bearing = null,
                    Parts = null,
                    NearestMiss = Entry(best),
                }
                : results,
            Evidence = () =>
                [Scope.Of(best.Findings, ranked.Select(joint => Preference.Weigh("bearing", joint, winner)))],
        };
    }

    private static List<Candidate> Shown(IEnumerable<Assessment> joints, int most) =>
        [.. joints.Take(most).Select(Entry)];

    private static Candidate Entry(Assessment joint) => joint.ToCandidate();

    private Findings Rate(Bearing bearing) =>
        known.Catalog.Parts.JointOf(bearing) is { } joint
            ? known.Rules.Run(JointStages.Rating, demands, bearing, joint)
            : known.Rules.Run(JointStages.Rating, demands, bearing);

    private Answer Describe(string kind, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var figures = findings.Fact<JointFigures>();
        Results results = new()
        {
            Family = Family.Plain,
            Bearing = bearing,
            Joint = figures,
            RequiredLifeH = findings.Number(RollingTopics.RequiredLifeH),
            EquivalentLoadN = figures.EquivalentLoadN,
            StaticSafety = figures.RadialToStaticRating > 0 ? 1 / figures.RadialToStaticRating : null,
            Parts = bearing.Designation is { } name ? [new("bearing", name, 1) { Maker = bearing.Maker }] : null,
        };
        return Answer.From(kind, seat, findings, results) with { Why = [.. findings.Reasons(JointTopics.Lubrication)] };
    }
}
