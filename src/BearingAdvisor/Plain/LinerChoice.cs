using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>Checks a given liner at each of its operating points, or weighs them all.</summary>
internal sealed class LinerChoice(string kind, KnowledgeBase known, BearingCase seat, GivenLiner? given)
{
    private static readonly Preference Preference = new(
        Aspect.Measured(Standing, (_, _) => "It does not pass."),
        Aspect.Measured(liner => liner.Shortfall, (_, _) => "It misses by more."),
        Aspect.Ruled(CandidateTopics.RankHouse),
        Aspect.Measured(
            liner => (double)liner.Verdict,
            (_, winner) => $"It is marginal, and {winner.Name} passes cleanly."
        ),
        Aspect.Ruled(PlainTopics.RankRegime),
        Aspect.Ruled(PlainTopics.RankLayout),
        Aspect.Ruled(PlainTopics.RankMaterial)
    );

    /// <param name="duty">With the film, if one is counted on.</param>
    public Answer Run(Findings duty)
    {
        var liners = given?.Points ?? known.Catalog.Liners;
        var points = liners.Select(liner => new Assessment(known.Rules.Run(PlainStages.Liner, duty, liner)));
        var assessed = Preference.Order(points).DistinctBy(liner => liner.Findings.Fact<Liner>().Id).ToList();
        return given is null ? Choose(assessed) : Describe(assessed[0].Findings);
    }

    private static double Standing(Assessment liner) =>
        liner switch
        {
            { Excluded: true } => 2,
            { Passes: true } => 0,
            _ => 1,
        };

    // A lubricant that a check has just ruled out is not also prescribed.
    private static IEnumerable<Reason> LubricantAdvice(Findings findings) =>
        findings.Checks.Any(check => check is { Id: "lubrication" or "lubricant-heat", Verdict: Verdict.Fail })
            ? []
            : findings.Reasons(PlainTopics.PlainLubricant);

    private static Results ResultsOf(Findings findings)
    {
        var filmFriction = FluidRegime.FilmOf(findings)?.FrictionCoefficient;
        var bush = findings.OptionalFact<BushFit>();
        return new()
        {
            Family = Family.Plain,
            Bush = bush,
            Parts = PartsOf(findings, bush),
            Liner = findings.Fact<Liner>(),
            Radial = findings.OptionalFact<JournalFigures>(),
            Thrust = findings.OptionalFact<ThrustFigures>(),
            Film = FilmPlots.PlottedFilm(findings),
            Wear = findings.OptionalFact<WearFigures>(),
            Construction = new(
                findings.Text(PlainTopics.Build),
                findings.Text(PlainTopics.PlainLubricant),
                findings.Text(PlainTopics.Regime),
                filmFriction ?? findings.Number(PlainTopics.FrictionCoefficient),
                findings.Number(PlainTopics.JournalHardnessHRC),
                findings.Number(PlainTopics.JournalRaUm)
            ),
        };
    }

    private static List<Part>? PartsOf(Findings findings, BushFit? bush)
    {
        if (bush?.Designation is { } designation)
        {
            return [new("bush", designation, 1) { Maker = bush.Maker }];
        }

        if (findings.OptionalFact<JournalFigures>() is not { } journal)
        {
            return null;
        }

        var size = $"bore {Wording.Number(journal.DiameterMm)} mm, length {Wording.Number(journal.LengthMm)} mm";
        var description = $"{findings.Fact<Liner>().Name}, {size}";
        return [new("bush", description, 1) { Remark = "no standard size in the catalogue" }];
    }

    private Answer Choose(List<Assessment> assessed)
    {
        var ranked = assessed.Where(liner => !liner.Excluded).DefaultIfEmpty(assessed[0]).ToList();
        var winner = ranked[0].Passes ? ranked[0] : null;
        var answer = winner is null ? NonePasses(ranked) : Chosen(winner.Findings);
        var alternatives = ranked.Skip(1).Where(liner => liner.Passes).Take(ShortlistLength.Alternatives);
        var rejected = ranked.Where(liner => !liner.Passes).Take(ShortlistLength.Rejected);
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
        return answer with { Why = [.. findings.Reasons(PlainTopics.RankMaterial), .. answer.Why] };
    }

    // One whose limit is unknown has not failed, so the question stays open. Advice needs a pick, and has none.
    private Assessment NearestMiss(List<Assessment> ranked) =>
        ranked.Find(liner => kind == AnswerKinds.Plain && liner is { Excluded: false, Verdict: Verdict.Incomplete })
        ?? ranked[0];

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
            Why = [reason],
            Results = answer.Results with { Liner = null, Parts = null, NearestMiss = nearest.ToCandidate() },
        };
    }

    private Answer Describe(Findings findings)
    {
        var liner = findings.Fact<Liner>();
        var answer = Answer.From(kind, seat, findings, ResultsOf(findings));
        List<Reason> notes = [.. answer.Noted];
        if (liner.Note is not null)
        {
            notes.Add($"Of this liner's limits the catalogue says: {liner.Note}.");
        }

        List<Reason> assumptions = [.. answer.Assumed];
        if (liner.Source?.Contains("unconfirmed", StringComparison.Ordinal) == true)
        {
            assumptions.Add($"Some of the liner's figures are unconfirmed ({liner.Source}).");
        }

        return answer with
        {
            Why = [.. findings.Reasons(PlainTopics.Build, PlainTopics.Regime), .. LubricantAdvice(findings)],
            Noted = notes,
            Assumed = assumptions,
        };
    }
}
