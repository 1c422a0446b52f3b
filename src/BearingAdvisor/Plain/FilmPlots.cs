using BearingAdvisor.General;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>The curves for a film's plots, which only the film that is shown needs.</summary>
internal static class FilmPlots
{
    // The speeds rise as the square of the step, so they lie closest where the film lifts off.
    private const int SpeedSteps = 24;
    private const int StepOfRunningSpeed = 16;

    /// <summary>The film of the findings, if they hold one, with its curves.</summary>
    public static OilFilm? PlottedFilm(Findings findings)
    {
        var film = findings.OptionalFact<OilFilm>();
        if (film is not { Eccentricity: { } eccentricity, PeakPressureMpa: { } peakMpa })
        {
            return film;
        }

        var catalog = findings.Fact<Catalog>();
        var seat = findings.Fact<BearingCase>();
        var trial = findings.Fact<FilmTrial>();
        var oil = LubricantFinder.GivenOil(catalog, seat) ?? LubricantFinder.Oil(catalog, film.Oil);
        var model = new FilmModel(trial, GivenFilm.Of(seat), oil, findings);
        return film with
        {
            Profile = [.. PressureProfile(trial.LengthRatio, eccentricity, peakMpa)],
            BySpeed = [.. BySpeed(model, film.RadialClearanceMm, seat.Rpm)],
        };
    }

    private static IEnumerable<FilmPressure> PressureProfile(double lengthRatio, double eccentricity, double peakMpa)
    {
        var everyOther = new ReynoldsSolver(lengthRatio, eccentricity).Profile().Where((_, i) => i % 2 == 0);
        return everyOther.Select(point => new FilmPressure(
            Math.Round(point.AngleDeg, 1),
            Math.Round(point.Share * peakMpa, 4)
        ));
    }

    private static IEnumerable<FilmAtSpeed> BySpeed(FilmModel model, double radialClearanceMm, double runningRpm)
    {
        for (var step = 1; step <= SpeedSteps; step++)
        {
            var rpm = runningRpm * step * step / (StepOfRunningSpeed * StepOfRunningSpeed);
            if (model.Settle(radialClearanceMm, rpm) is { HMinUm: { } thickness, FrictionCoefficient: { } friction })
            {
                yield return new(rpm, thickness, friction);
            }
        }
    }
}
