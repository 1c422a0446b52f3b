using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>Tries what the case leaves open, in the order that the rules give: supply, then length, then fit. The first clean pass wins.</summary>
internal sealed class FilmSearch(KnowledgeBase known, Findings demands, double diameter)
{
    private readonly BearingCase duty = demands.Fact<BearingCase>();

    /// <summary>Without a clean pass: a film that forms, and misses by least; or else the thickest.</summary>
    public Findings Best()
    {
        List<Findings> tried = [];
        foreach (var trial in Trials())
        {
            tried.Add(known.Rules.Run(PlainStages.OilFilm, demands, trial));
            if (Forms(tried[^1]) && tried[^1].Verdict == Verdict.Pass)
            {
                return tried[^1];
            }
        }

        return tried
            .Where(Forms)
            .MinBy(film =>
                (
                    film.Verdict,
                    new Assessment(film).Shortfall,
                    film.Checks.Count(check => check.Verdict != Verdict.Pass)
                )
            )
            ?? tried.MinBy(findings =>
                findings.OptionalFact<OilFilm>() is var film
                    ? (findings.Verdict, -film?.HEdgeUm ?? double.MaxValue, film?.HottestC)
                    : default
            )
            ?? demands;
    }

    public static bool Forms(Findings film) => film.Holds(PlainTopics.FilmForms);

    public static OilFilm? Shown(Findings findings)
    {
        if (findings.OptionalFact<OilFilm>() is not { } film)
        {
            return null;
        }

        var catalog = findings.Fact<Catalog>();
        var oil = LubricantFinder.GivenOil(catalog, findings.Fact<BearingCase>())
            ?? LubricantFinder.Oil(catalog, film.Oil);
        return new FilmModel(findings.Fact<FilmTrial>(), oil, findings).WithCurves(film);
    }

    private IEnumerable<FilmTrial> Trials()
    {
        var (lengths, fits) = (
            Lengths().Select(length => (Mm: length, Curve: new FilmCurve(length / diameter))).ToList(),
            Fits()
        );
        return from supply in demands.List(PlainTopics.OilTrialsSupplies)
            from length in lengths
            from fit in fits
            select new FilmTrial(diameter, length.Mm, fit, Wording.Parse<OilSupply>(supply))
            {
                Curve = length.Curve,
                Clearance = fit is null ? null : known.Catalog.Fits.Running(fit, diameter),
            };
    }

    // Down to the next size of Ra40, so that the longest stays a rigid bearing.
    private IEnumerable<double> Lengths() =>
        duty.LengthMm is { } given
            ? [given]
            : demands
                .List(PlainTopics.OilTrialsLengthRatios)
                .Select(ratio => double.Parse(ratio, CultureInfo.InvariantCulture) * diameter)
                .Select(length =>
                    length > known.Catalog.PreferredSizesMm[^1]
                        ? Math.Floor(length)
                        : known.Catalog.PreferredSizesMm.LastOrDefault(size => size <= length + 1e-9, length)
                )
                .Select(length => Math.Min(length, duty.MaxWidthMm ?? length))
                .Distinct();

    /// <summary>Nearest first to the usual clearance for this speed.</summary>
    private List<string?> Fits()
    {
        if (duty.Fit is { } typed)
        {
            var fit = typed.Replace(" ", "", StringComparison.Ordinal).Split('/') is [var hole, var shaft]
                ? $"{hole.ToUpperInvariant()}/{shaft.ToLowerInvariant()}"
                : typed;
            return known.Catalog.Fits.Running(fit, diameter)?.Lower > 0
                ? [fit]
                : throw new CaseException(
                    "fit",
                    $"{Spelling.Quote(typed)} is no running fit that the tables hold for {Wording.Number(diameter)} mm. From over 6 up to 500 mm they hold {Wording.Of(demands.List(PlainTopics.OilTrialsFits))}; otherwise give radial_clearance."
                );
        }

        var usual = 1000 * diameter * Journal.UsualRelativeClearance(Shaft.SurfaceSpeed(diameter, duty.Rpm));
        return duty.RadialClearanceMm is not null
            ? [null]
            :
            [
                .. demands
                    .List(PlainTopics.OilTrialsFits)
                    .Select(fit => (Name: fit, Band: known.Catalog.Fits.Running(fit, diameter)))
                    .Where(fit => fit.Band is not null)
                    .OrderBy(fit => Math.Abs(Math.Log((fit.Band?.Lower + fit.Band?.Upper) / (2 * usual) ?? 1)))
                    .Select(fit => fit.Name)
                    .DefaultIfEmpty(),
            ];
    }
}
