using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Tries what the case leaves open, in the order that the rules give: supply, then length, then fit.</summary>
internal sealed class FilmSearch(KnowledgeBase known, Findings demands, double diameter)
{
    private readonly GivenFilm given = GivenFilm.Of(demands.Fact<BearingCase>());

    public static bool Forms(Findings film) => film.Holds(PlainTopics.FilmForms);

    /// <summary>The first clean pass; or else the film that forms and misses by least; or else the thickest.</summary>
    public Findings Best()
    {
        List<Findings> tried = [];
        foreach (var trial in Trials())
        {
            var film = known.Rules.Run(PlainStages.OilFilm, demands, trial);
            if (Forms(film) && film.Verdict == Verdict.Pass)
            {
                return film;
            }

            tried.Add(film);
        }

        return tried.Where(Forms).MinBy(NearestMissFirst) ?? tried.MinBy(ThickestFirst) ?? demands;
    }

    private static (Verdict Verdict, double Shortfall, int Faults) NearestMissFirst(Findings film) =>
        (film.Verdict, new Assessment(film).Shortfall, film.Checks.Count(check => check.Verdict != Verdict.Pass));

    private static (Verdict Verdict, double Thinness, double? HottestC) ThickestFirst(Findings findings)
    {
        var film = findings.OptionalFact<OilFilm>();
        var thinness = -film?.HEdgeUm ?? double.MaxValue;
        return (findings.Verdict, thinness, film?.HottestC);
    }

    private IEnumerable<FilmTrial> Trials()
    {
        var lengths = Lengths().Select(length => (Mm: length, Curve: new FilmCurve(length / diameter))).ToList();
        var fits = Fits();
        return from supply in demands.List(PlainTopics.OilTrialsSupplies)
            from length in lengths
            from fit in fits
            select new FilmTrial(diameter, length.Mm, fit, Wording.Parse<OilSupply>(supply))
            {
                Curve = length.Curve,
                Clearance = fit is null ? null : ClearanceOf(fit),
            };
    }

    private IEnumerable<double> Lengths()
    {
        if (given.LengthMm is { } length)
        {
            return [length];
        }

        return demands.List(PlainTopics.OilTrialsLengthRatios).Select(LengthFor).Distinct();
    }

    // The length is rounded down, so that the longest stays a rigid bearing.
    private double LengthFor(string lengthRatio)
    {
        var length = PlainSizes.RoundDown(demands, double.Parse(lengthRatio, CultureInfo.InvariantCulture) * diameter);
        return Math.Min(length, given.MaxWidthMm ?? length);
    }

    /// <summary>A null stands for the clearance that the case gives, or for a size that no table holds.</summary>
    private List<string?> Fits()
    {
        if (given.Fit is { } typed)
        {
            return [RunningFit(typed)];
        }

        if (given.RadialClearanceMm is not null)
        {
            return [null];
        }

        var tabulated = demands.List(PlainTopics.OilTrialsFits).Where(fit => ClearanceOf(fit) is not null);
        return [.. tabulated.OrderBy(DistanceFromUsualClearance).DefaultIfEmpty()];
    }

    private double DistanceFromUsualClearance(string fit)
    {
        if (ClearanceOf(fit) is not { } clearance)
        {
            return double.MaxValue;
        }

        var usualUm = 1000 * diameter * Journal.UsualRelativeClearance(Shaft.SurfaceSpeed(diameter, given.Rpm));
        return Math.Abs(Math.Log((clearance.Lower + clearance.Upper) / (2 * usualUm)));
    }

    private string RunningFit(string typed)
    {
        var fit = typed.Replace(" ", "", StringComparison.Ordinal).Split('/') is [var hole, var shaft]
            ? $"{hole.ToUpperInvariant()}/{shaft.ToLowerInvariant()}"
            : typed;
        if (ClearanceOf(fit)?.Lower > 0)
        {
            return fit;
        }

        throw new CaseException(
            "fit",
            $"{Spelling.Quote(typed)} is no running fit that the tables hold for {Wording.Number(diameter)} mm. "
                + $"From over 6 up to 500 mm they hold {Wording.Of(demands.List(PlainTopics.OilTrialsFits))}; "
                + "otherwise give radial_clearance."
        );
    }

    private Band? ClearanceOf(string fit) => known.Catalog.Fits.Running(fit, diameter);
}
