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
        Aspect.Measured(joint => joint.Excluded ? 1 : 0, (_, _) => "A rule excludes it."),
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
        var worst = matches
            .All.Select(match => (Match: match, Findings: Rate(match.Bearing)))
            .OrderByDescending(rated => rated.Findings.Verdict)
            .ThenBy(rated => rated.Findings.Fact<JointFigures>().LifeH)
            .First()
            .Match;
        var (bearing, assumed) = matches.Take(worst, underDuty: true);
        var answer = Describe(AnswerKinds.Check, Rate(bearing));
        return answer with { Assumed = [.. assumed, .. answer.Assumed] };
    }

    /// <summary>Null where the catalogue has no radial joint for the shaft. A rod end is only checked.</summary>
    public Answer? Advise()
    {
        var ranked = Preference.Order(RadialJoints().Select(row => new Assessment(Rate(row))));
        if (ranked.Count == 0)
        {
            return null;
        }

        var best = ranked[0];
        var winner = best.Passes ? best : null;
        var others = ranked.Skip(1).Where(joint => !joint.Excluded).ToList();
        var answer = Describe(AnswerKinds.Advise, best.Findings);
        var results = answer.Results with
        {
            Alternatives = Shown(others.Where(joint => joint.Passes), ShortlistLength.Alternatives),
            Rejected = Shown(others.Where(joint => !joint.Passes), ShortlistLength.Rejected),
        };
        if (winner is null)
        {
            var nearestMiss = best.Excluded ? null : best.ToCandidate();
            results = results with { Bearing = null, Parts = null, NearestMiss = nearestMiss };
        }

        var weighings = ranked.Select(joint => Preference.Weigh("bearing", joint, winner));
        return answer with
        {
            Verdict = best.Excluded ? Verdict.Fail : answer.Verdict,
            Why = [.. demands.Reasons(GeneralTopics.TypeOrder), Outcome(best, ranked.Count), .. answer.Why],
            Results = results,
            Evidence = () => [Scope.Of(best.Findings, weighings)],
        };
    }

    private static string Outcome(Assessment best, int weighed)
    {
        if (best.Excluded)
        {
            return $"A rule excludes each of the {weighed} spherical plain bearings of this bore.";
        }

        return best.Passes
            ? $"{best.Name} is the smallest spherical plain bearing that passes; {weighed} were weighed."
            : $"None of the {weighed} spherical plain bearings of this bore passes.";
    }

    private static List<Candidate> Shown(IEnumerable<Assessment> joints, int most) =>
        [.. joints.Take(most).Select(joint => joint.ToCandidate())];

    private static List<Part>? PartsOf(Bearing bearing) =>
        bearing.Designation is null ? null : [new("bearing", bearing.Designation, 1) { Maker = bearing.Maker }];

    private IEnumerable<Bearing> RadialJoints()
    {
        var system = demands.Text(RollingTopics.System);
        return known
            .Catalog.OnShaft(demands.Fact<Seat>().BoreMm)
            .Where(row => row is { Type: BearingType.SphericalPlain, Design: null })
            .Where(row => seat.Maker is null || seat.Maker == row.Maker)
            .Where(row => system is null || system == Wording.Of(row.System));
    }

    private Findings Rate(Bearing bearing)
    {
        var joint = known.Catalog.Parts.JointOf(bearing);
        return joint is null
            ? known.Rules.Run(JointStages.Rating, demands, bearing)
            : known.Rules.Run(JointStages.Rating, demands, bearing, joint);
    }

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
            Parts = PartsOf(bearing),
        };
        return Answer.From(kind, seat, findings, results) with { Why = [.. findings.Reasons(JointTopics.Lubrication)] };
    }
}
