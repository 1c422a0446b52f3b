using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Works a plain bearing out in the way that the rules call for: as a pad, on points, on a full film, or by p and pv.</summary>
internal static class PlainDesign
{
    public static Answer Run(string kind, KnowledgeBase known, BearingCase seat, Findings duty)
    {
        var liner = LinerFinder.Given(known.Catalog, seat);
        var outline = PlainOutline.Of(known, duty, liner);
        var demands = known.Rules.Run(PlainStages.Duty, duty, outline);
        if (outline.Design != PlainKind.Bush)
        {
            var findings = known.Rules.Run(
                outline.Design == PlainKind.HydrostaticPad ? PlainStages.Pad : PlainStages.Instrument,
                demands
            );
            Results results = new()
            {
                Family = Family.Plain,
                Hydrostatic = findings.OptionalFact<PadFigures>(),
                Instrument = findings.OptionalFact<InstrumentFigures>(),
            };
            return Answer.From(kind, seat, findings, results) with
            {
                Why = [.. findings.Reasons(PlainTopics.ReasonGroup)],
            };
        }

        var choice = new LinerChoice(kind, known, seat, liner);
        return (demands.Text(PlainTopics.FilmWanted), outline.DiameterMm) switch
        {
            ("checked", { } diameter) => choice.Run(new FilmSearch(known, demands, diameter).Best()),
            ("if-it-forms", { } diameter) => Better(
                new FilmSearch(known, demands, diameter).Best(),
                demands,
                choice.Run
            ),
            _ => choice.Run(demands),
        };
    }

    /// <summary>A film is counted on unless the bearing does better without. Where neither holds, the film's answer shows what it lacks.</summary>
    private static Answer Better(Findings film, Findings demands, Func<Findings, Answer> lined)
    {
        var floating = FilmSearch.Forms(film) ? lined(film) : null;
        floating = floating?.Results.Construction?.FrictionRegime == "fluid" ? floating : null;

        // The heat of a thrust face is no ground to give up the film, as the face is there without it too.
        if (
            floating?.Checks.All(check =>
                check
                    is { Verdict: Verdict.Pass }
                        or { Verdict: Verdict.NotChecked, Governing: false }
                        or { Id: "face-heat" }
            ) == true
        )
        {
            return floating;
        }

        var rubbing = lined(demands);
        if (floating is not null && (floating.Verdict <= rubbing.Verdict || !CureSearch.Holds(rubbing)))
        {
            return floating;
        }

        var fault = film
            .Checks.Where(check => check.Verdict != Verdict.Pass)
            .MaxBy(check => (check.Id == "film", check.Verdict));
        var why =
            FilmSearch.Forms(film) && floating is null
                ? "No full film is counted on, as the liner is not one for it."
                : $"No full film is counted on. In the best that was tried: {fault?.Because ?? floating?.Checks.MaxBy(check => check.Verdict)?.Because} {(FilmSearch.Forms(film) ? "" : "A hydrostatic bearing would float at any speed. ")}To see the film, give full_film.";
        return rubbing with { Why = [.. rubbing.Why, why] };
    }
}
