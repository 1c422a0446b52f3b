using BearingAdvisor.General;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RateOilFilm()
    : Calculation<FilmTrial, OilFilm>(
        id: "calculate.oil-film",
        method: "Reynolds' equation at each end of the fit, at the viscosity of the heat balance; S = η·N/(p·ψ²), "
            + "hmin = c·(1 − ε). An open oil is the thinnest grade that gives the film and the speed reserve wanted, "
            + "or else the one with the thickest film that does not overheat.",
        source: "raimondi-boyd; iso-7902",
        reads: "plain.load_factor duty.lubricant oil. sizing_reserve trial.diameter_mm "
            + "trial.length_mm trial.fit trial.supply "
            + "duty.radial_load_N duty.speed_rpm duty.radial_clearance_mm duty.viscosity_Pa_s duty.oil "
            + "duty.operating_temperature_C duty.ambient_temperature_C duty.cooling_W_K duty.start_load_N "
            + "table.iso286 table.oils"
    )
{
    protected override OilFilm? Compute(FilmTrial trial, Findings findings)
    {
        if (!FilmCurve.Covers(trial.LengthRatio))
        {
            return null;
        }

        var seat = findings.Fact<BearingCase>();
        var given = GivenFilm.Of(seat);
        List<OilFilm> tried = [];
        foreach (var oil in Oils(seat, findings))
        {
            var film = new FilmModel(trial, given, oil, findings).Rate();
            if (film is null || Suffices(film, findings))
            {
                return film;
            }

            tried.Add(film);
        }

        return tried.MaxBy(film => (StaysCool(film, findings), film.HEdgeUm ?? double.MinValue));
    }

    protected override string Explain(OilFilm film, Findings findings)
    {
        var running =
            $"With {Wording.Number(1000 * film.RadialClearanceMm)} µm of radial clearance "
            + $"and {Wording.Number(film.ViscosityPaS)} Pa·s, S = {Wording.Number(film.SommerfeldS)}";
        if (film.HMinUm is { } thickness)
        {
            return $"{running}, ε = {Wording.Of(film.Eccentricity)} and hmin = {Wording.Number(thickness)} µm.";
        }

        return $"{running}: no film up to ε = {Wording.Number(FilmCurve.MostEccentricity)}, "
            + "where the solver ends, carries the load.";
    }

    private static bool Suffices(OilFilm film, Findings findings) =>
        film.HEdgeUm * findings.Settled(PlainTopics.SizingReserve) >= film.HLimitUm
        && film.HEdgeUm >= film.HTrumplerUm
        && film.SpeedReserve >= findings.Settled(PlainTopics.OilSpeedReserve)
        && StaysCool(film, findings);

    private static bool StaysCool(OilFilm film, Findings findings) =>
        film.HottestC <= findings.Settled(PlainTopics.OilLimitC);

    /// <summary>A given viscosity stands in for the oil, which is then null.</summary>
    private static IEnumerable<Lubricant?> Oils(BearingCase seat, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var given = LubricantFinder.GivenOil(catalog, seat);
        if (given is not null || seat.ViscosityPaS is not null)
        {
            return [given];
        }

        return findings.List(PlainTopics.OilGrades).Select(grade => LubricantFinder.Oil(catalog, grade));
    }
}
