using BearingAdvisor.Advising;
using BearingAdvisor.Auditing;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>Checks a given liner at each of its operating points, or weighs them all.</summary>
internal sealed class LinerChoice(string kind, KnowledgeBase known, BearingCase seat, GivenLiner? given)
{
    private static readonly Preference Preference = new(
        Aspect.Plain(Standing, (_, _) => "It does not pass."),
        Aspect.Plain(liner => liner.Shortfall, (_, _) => "It misses by more."),
        Aspect.Ruled("rank.house"),
        Aspect.Plain(
            liner => (double)liner.Verdict, (_, winner) => $"It is marginal, and {winner.Name} passes cleanly."),
        Aspect.Ruled("rank.regime"),
        Aspect.Ruled("rank.layout"),
        Aspect.Ruled("rank.material"));

    /// <param name="duty">With the film, if one is counted on.</param>
    public Answer Run(Findings duty)
    {
        var liners = given?.Points ?? known.Catalog.Liners;
        var points = liners.Select(liner => new Assessment(known.Rules.Run(Stages.Plain, duty, liner)));
        var assessed = Preference.Order(points).DistinctBy(liner => liner.Findings.Fact<Liner>().Id).ToList();
        return given is null ? Choose(assessed) : Describe(assessed[0].Findings);
    }

    private static double Standing(Assessment liner) => liner switch
    {
        { Excluded: true } => 2,
        { Passes: true } => 0,
        _ => 1,
    };

    private static IEnumerable<string> Reasons(Findings findings, params string[] topics) =>
        topics.Select(findings.Because).OfType<string>();

    // A lubricant that a check has just ruled out is not also prescribed.
    private static IEnumerable<string> LubricantAdvice(Findings findings) =>
        findings.Checks.Any(check => check is { Id: "lubrication" or "lubricant-heat", Verdict: Verdict.Fail })
            ? []
            : Reasons(findings, "plain.lubricant");

    private static Results ResultsOf(Findings findings)
    {
        var regime = findings.Text("regime");
        var filmFriction = regime == "fluid" ? findings.OptionalFact<OilFilm>()?.FrictionCoefficient : null;
        return new()
        {
            Family = Family.Plain,
            Liner = findings.Fact<Liner>(),
            Radial = findings.OptionalFact<JournalFigures>(),
            Thrust = findings.OptionalFact<ThrustFigures>(),
            Film = FilmSearch.Shown(findings),
            Wear = findings.OptionalFact<WearFigures>(),
            Construction = new(
                findings.Text("build"),
                findings.Text("plain.lubricant"),
                regime,
                filmFriction ?? findings.Number("friction_coefficient"),
                findings.Number("journal_hardness_HRC"),
                findings.Number("journal_Ra_um")),
        };
    }

    private Answer Choose(List<Assessment> assessed)
    {
        var ranked = assessed.Where(liner => !liner.Excluded).DefaultIfEmpty(assessed[0]).ToList();
        var winner = ranked[0].Passes ? ranked[0] : null;
        var answer = winner is null ? NonePasses(ranked) : Chosen(winner.Findings);
        var alternatives = ranked.Skip(1).Where(liner => liner.Passes).Take(Shortlist.MostAlternatives);
        var rejected = ranked.Where(liner => !liner.Passes).Take(Shortlist.MostRejected);
        var shown = winner ?? NearestMiss(ranked);
        var weighings = assessed.Select(liner => Preference.Weigh("liner", liner, winner));
        return answer with
        {
            Results = answer.Results with
            {
                Alternatives = [.. alternatives.Select(liner => liner.ToCandidate())],
                Rejected = [.. rejected.Select(liner => liner.ToCandidate())],
            },
            Evidence = () => [Scope.Of(shown.Findings, weighings)],
        };
    }

    private Answer Chosen(Findings findings)
    {
        var answer = Describe(findings);
        return answer with { Reasons = [.. Reasons(findings, "rank.material"), .. answer.Reasons] };
    }

    // One whose limit is unknown has not failed, so the question stays open. Advice needs a pick, and has none.
    private Assessment NearestMiss(List<Assessment> ranked) =>
        ranked.Find(liner => kind == "plain" && liner is { Excluded: false, Verdict: Verdict.Incomplete }) ?? ranked[0];

    private Answer NonePasses(List<Assessment> ranked)
    {
        var nearest = NearestMiss(ranked);
        var answer = Describe(nearest.Findings);
        var isOpen = nearest is { Excluded: false, Verdict: Verdict.Incomplete };
        var reason = isOpen
            ? $"No liner is shown to pass. {nearest.Name} breaks no known limit, but not all of its limits are known."
            : $"None of the {ranked.Count} liners passes.";
        return answer with
        {
            Verdict = isOpen ? Verdict.Incomplete : Verdict.Fail,
            Reasons = [reason],
            Results = answer.Results with { Liner = null, NearestMiss = nearest.ToCandidate() },
        };
    }

    private Answer Describe(Findings findings)
    {
        var liner = findings.Fact<Liner>();
        var answer = Answer.From(kind, seat, findings, ResultsOf(findings));
        List<string> notes = [.. answer.Notes];
        if (liner.Note is not null)
        {
            notes.Add($"Of this liner's limits the catalogue says: {liner.Note}.");
        }

        List<string> assumptions = [.. answer.Assumptions];
        if (liner.Source?.Contains("unconfirmed", StringComparison.Ordinal) == true)
        {
            assumptions.Add($"Some of the liner's figures are unconfirmed ({liner.Source}).");
        }

        return answer with
        {
            Reasons = [.. Reasons(findings, "build", "regime"), .. LubricantAdvice(findings)],
            Notes = notes,
            Assumptions = assumptions,
        };
    }
}
