using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>A trial's film in one oil, at the temperature to which it settles.</summary>
/// <param name="oil">Null where the case gives the viscosity.</param>
internal sealed class FilmModel(FilmTrial trial, Lubricant? oil, Findings findings)
{
    private const double LitresAMinute = 60_000;

    private readonly BearingCase duty = findings.Fact<BearingCase>();
    private readonly double load = PlainLoads.RadialN(findings);
    private readonly double coolant = findings.Settled(
        trial.Supply == OilSupply.Ring ? PlainTopics.OilAmbientC : PlainTopics.OilInletC
    );

    // k·A, in W/K.
    private readonly double cooling = findings.Fact<BearingCase>().CoolingWK
        ?? (
            trial.Supply == OilSupply.Ring
                ? findings.Settled(PlainTopics.OilCoolingWM2K)
                    * findings.Settled(PlainTopics.OilHousingArea)
                    * trial.DiameterMm
                    * trial.LengthMm
                    / 1e6
                : 0
        );

    public OilFilm Rate()
    {
        double[] clearances = duty.RadialClearanceMm is { } given
            ? [given]
            : [trial.Clearance?.Lower / 2000 ?? 0, trial.Clearance?.Upper / 2000 ?? 0];
        var ends = Array.ConvertAll(clearances, clearance => Settle(JournalOf(clearance, duty.Rpm)));
        var (limit, tilt) = (
            RoughnessUm(findings) * findings.Settled(PlainTopics.OilFilmToRoughness),
            500 * trial.LengthMm * double.DegreesToRadians(findings.Number(PlainTopics.OilTiltDeg) ?? 0)
        );
        double? Worst(Func<FilmPoint, double?> figure) =>
            Array.TrueForAll(ends, end => figure(end) is not null) ? ends.Max(figure) : null;
        var liftOff = Worst(end =>
            JournalOf(end.RadialClearanceMm, duty.Rpm).LiftOffRpm(end.ViscosityPaS, limit + tilt)
        );
        var thinnest = ends.MinBy(end => end.HMinUm ?? 0) ?? ends[0];
        return new(thinnest)
        {
            DiameterMm = trial.DiameterMm,
            LengthMm = trial.LengthMm,
            Fit = trial.Fit,
            Oil = oil?.Name,
            Supply = trial.Supply,
            SupplyLMin = Worst(end => end.SideFlowLMin),
            HLimitUm = limit,
            HEdgeUm = thinnest.HMinUm - tilt,
            HottestC = Worst(end => end.OutletC),
            LiftOffRpm = liftOff,
            SpeedReserve = duty.Rpm / liftOff,
            LeastEccentricity = ends.Min(end => end.Eccentricity),
            MostEccentricity = Worst(end => end.Eccentricity),
            WhirlNumber = JournalOf(clearances[^1], duty.Rpm).WhirlNumber,
            Turbulence = ends.Max(end => JournalOf(end.RadialClearanceMm, duty.Rpm).Turbulence(end.ViscosityPaS)),
            StartPressureMpa = Sliding.JournalPressure(duty.StartLoadN ?? load, trial.DiameterMm, trial.LengthMm),
            Ends = ends,
        };
    }

    /// <summary>Rz of both surfaces together.</summary>
    public static double RoughnessUm(Findings findings) =>
        2 * findings.Settled(PlainTopics.OilRzToRa) * findings.Settled(PlainTopics.OilRaUm);

    /// <summary>Adds the curves for its plot, which only the film that is shown needs.</summary>
    public OilFilm WithCurves(OilFilm film) =>
        film is not { Eccentricity: { } eccentricity, PeakPressureMpa: { } peak }
            ? film
            : film with
            {
                Profile =
                [
                    .. new ReynoldsSolver(trial.LengthRatio, eccentricity)
                        .Profile()
                        .Where((_, i) => i % 2 == 0)
                        .Select(point => new FilmPressure(
                            Math.Round(point.AngleDeg, 1),
                            Math.Round(point.Share * peak, 4)
                        )),
                ],
                BySpeed =
                [
                    .. Enumerable
                        .Range(1, 24)
                        .Select(step => duty.Rpm * step * step / 256)
                        .Select(rpm => (Rpm: rpm, Film: Settle(JournalOf(film.RadialClearanceMm, rpm))))
                        .Where(point => point.Film.HMinUm is not null)
                        .Select(point => new FilmAtSpeed(
                            point.Rpm,
                            point.Film.HMinUm ?? 0,
                            point.Film.FrictionCoefficient ?? 0
                        )),
                ],
            };

    private Journal JournalOf(double clearance, double rpm) =>
        new(trial.Curve, trial.DiameterMm, trial.LengthMm, clearance, load, rpm);

    private double ViscosityAt(double celsius) =>
        duty.ViscosityPaS ?? Oil.ViscosityAt(celsius, oil?.Viscosity40 ?? 0, oil?.Viscosity100 ?? 0);

    /// <summary>A ring-oiled housing sheds all the heat. Circulating oil carries it all, and the film is halfway between inlet and outlet.</summary>
    private double TemperatureOf(FilmRun run) =>
        coolant
        + (
            trial.Supply == OilSupply.Ring
                ? run.FrictionPowerW / cooling
                : Oil.Warming(run.FrictionPowerW, run.SideFlow) / 2
        );

    // A temperature that the user gives is a floor: the surroundings may heat the bearing, but cannot excuse its own loss.
    // Where the film is lost as the oil warms, the bearing gets at least as hot as it was then.
    private FilmPoint Settle(Journal journal)
    {
        var least = new[] { coolant, duty.OperatingTemperatureC, duty.AmbientTemperatureC }.Max() ?? coolant;
        var settled = oil is null
            ? least
            : Oil.Balance(least, celsius =>
                journal.Run(ViscosityAt(celsius)) is { } tried ? TemperatureOf(tried) : null
            );
        var viscosity = ViscosityAt(settled);
        var run = journal.Run(viscosity);
        var balance = run is null ? settled : TemperatureOf(run);
        return new()
        {
            RadialClearanceMm = journal.RadialClearance,
            ViscosityPaS = viscosity,
            SommerfeldS = journal.Sommerfeld(viscosity),
            Eccentricity = run?.State.Eccentricity,
            HMinUm = run?.FilmUm,
            AttitudeDeg = run?.State.AttitudeDeg,
            FrictionCoefficient = run?.FrictionCoefficient,
            FrictionPowerW = run?.FrictionPowerW,
            FlowLMin = LitresAMinute * run?.Flow,
            SideFlowLMin = LitresAMinute * run?.SideFlow,
            PeakPressureMpa = run?.PeakMpa,
            TemperatureC = Math.Max(least, balance),
            OutletC = Math.Max(least, trial.Supply == OilSupply.Ring || run is null ? balance : 2 * balance - coolant),
        };
    }
}
