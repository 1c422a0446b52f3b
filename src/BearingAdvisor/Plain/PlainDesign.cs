using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Works a plain bearing out as the rules call for: as a pad, on points, on a film, or by p and pv.</summary>
internal static class PlainDesign
{
    public static Answer Run(string kind, KnowledgeBase known, BearingCase seat, Findings duty)
    {
        var liner = LinerFinder.Given(known.Catalog, seat);
        var outline = PlainOutline.Of(known, duty, liner);
        var demands = known.Rules.Run(PlainStages.Duty, duty, outline);
        if (outline.Design != PlainKind.Bush)
        {
            var stage = outline.Design == PlainKind.HydrostaticPad ? PlainStages.Pad : PlainStages.Instrument;
            return PadOrInstrument(kind, seat, known.Rules.Run(stage, demands));
        }

        var choice = new LinerChoice(kind, known, seat, liner);
        var filmWanted = demands.Text(PlainTopics.FilmWanted);
        if (filmWanted is not ("checked" or "if-it-forms") || outline.DiameterMm is not { } diameter)
        {
            return choice.Run(demands);
        }

        var film = new FilmSearch(known, demands, diameter).Best();
        return filmWanted == "checked" ? choice.Run(film) : WithOrWithoutFilm(film, demands, choice);
    }

    private static Answer PadOrInstrument(string kind, BearingCase seat, Findings findings)
    {
        Results results = new()
        {
            Family = Family.Plain,
            Hydrostatic = findings.OptionalFact<PadFigures>(),
            Instrument = findings.OptionalFact<InstrumentFigures>(),
        };
        var answer = Answer.From(kind, seat, findings, results);
        return answer with { Why = [.. findings.Reasons(PlainTopics.ReasonGroup)] };
    }

    // A film is counted on unless the bearing does better without. Where neither holds, the answer with the film is
    // given, as it shows what the film lacks.
    private static Answer WithOrWithoutFilm(Findings film, Findings demands, LinerChoice choice)
    {
        var floating = OnFilm(film, choice);
        if (floating is not null && floating.Checks.All(LeavesFilmInNoDoubt))
        {
            return floating;
        }

        var rubbing = choice.Run(demands);
        if (floating is not null && (floating.Verdict <= rubbing.Verdict || !CureSearch.Holds(rubbing)))
        {
            return floating;
        }

        return rubbing with
        {
            Why = [.. rubbing.Why, WhyNoFilm(film, floating)],
        };
    }

    /// <summary>Null when no film forms, or the liner is not one for a film.</summary>
    private static Answer? OnFilm(Findings film, LinerChoice choice)
    {
        if (!FilmSearch.Forms(film))
        {
            return null;
        }

        var answer = choice.Run(film);
        return FluidRegime.HoldsIn(answer.Results) ? answer : null;
    }

    // The heat of a thrust face is no ground to give up the film, as the face is there without it too.
    private static bool LeavesFilmInNoDoubt(Check check) =>
        check is { Verdict: Verdict.Pass } or { Verdict: Verdict.NotChecked, Governing: false } or { Id: "face-heat" };

    private static string WhyNoFilm(Findings film, Answer? floating)
    {
        var forms = FilmSearch.Forms(film);
        if (forms && floating is null)
        {
            return "No full film is counted on, as the liner is not one for it.";
        }

        var faults = film.Checks.Where(check => check.Verdict != Verdict.Pass);
        var filmFault = faults.MaxBy(check => (check.Id == "film", check.Verdict));
        var because = filmFault?.Because ?? floating?.Checks.MaxBy(check => check.Verdict)?.Because;
        var otherWay = forms ? "" : "A hydrostatic bearing would float at any speed. ";
        return $"No full film is counted on. In the best that was tried: {because} "
            + $"{otherWay}To see the film, give full_film.";
    }
}
