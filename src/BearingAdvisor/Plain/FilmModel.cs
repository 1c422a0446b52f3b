using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>A trial's film in one oil, at the temperature to which it settles.</summary>
internal sealed class FilmModel
{
    private readonly FilmTrial trial;
    private readonly GivenFilm given;
    private readonly FilmOil oil;
    private readonly Findings findings;
    private readonly double loadN;
    private readonly double coolantC;
    private readonly double coolingWK;

    /// <param name="grade">Null where the case gives the viscosity.</param>
    public FilmModel(FilmTrial trial, GivenFilm given, Lubricant? grade, Findings findings)
    {
        this.trial = trial;
        this.given = given;
        this.findings = findings;
        oil = new(grade, given.ViscosityPaS);
        loadN = PlainLoads.RadialN(findings);
        coolantC = findings.Settled(IsRingOiled ? PlainTopics.OilAmbientC : PlainTopics.OilInletC);
        coolingWK = given.CoolingWK ?? HousingCoolingWK();
    }

    private bool IsRingOiled => trial.Supply == OilSupply.Ring;

    /// <summary>Rz of both surfaces together.</summary>
    public static double RoughnessUm(Findings findings) =>
        2 * findings.Settled(PlainTopics.OilRzToRa) * findings.Settled(PlainTopics.OilRaUm);

    /// <summary>Each figure is that of the worse end of the fit. Null when no clearance is known.</summary>
    public OilFilm? Rate()
    {
        var clearances = RadialClearancesMm();
        if (clearances.Length == 0)
        {
            return null;
        }

        var ends = Array.ConvertAll(clearances, clearance => Settle(clearance, given.Rpm));
        var thinnest = ends.MinBy(end => end.HMinUm ?? 0) ?? ends[0];
        var limitUm = RoughnessUm(findings) * findings.Settled(PlainTopics.OilFilmToRoughness);
        var tiltUm = EdgeTiltUm();
        var liftOffRpm = Largest(ends, end => JournalAt(end).LiftOffRpm(end.ViscosityPaS, limitUm + tiltUm));
        return new(thinnest)
        {
            DiameterMm = trial.DiameterMm,
            LengthMm = trial.LengthMm,
            Fit = trial.Fit,
            Oil = oil.Grade?.Name,
            Supply = trial.Supply,
            SupplyLMin = Largest(ends, end => end.SideFlowLMin),
            HLimitUm = limitUm,
            HEdgeUm = thinnest.HMinUm - tiltUm,
            HottestC = Largest(ends, end => end.OutletC),
            LiftOffRpm = liftOffRpm,
            SpeedReserve = given.Rpm / liftOffRpm,
            LeastEccentricity = ends.Min(end => end.Eccentricity),
            MostEccentricity = Largest(ends, end => end.Eccentricity),
            WhirlNumber = JournalOf(clearances[^1], given.Rpm).WhirlNumber,
            Turbulence = ends.Max(end => JournalAt(end).Turbulence(end.ViscosityPaS)),
            StartPressureMpa = Sliding.JournalPressure(given.StartLoadN ?? loadN, trial.DiameterMm, trial.LengthMm),
            Ends = ends,
        };
    }

    /// <summary>The film at one clearance and speed, once it makes as much heat as it loses.</summary>
    public FilmPoint Settle(double radialClearanceMm, double rpm)
    {
        var journal = JournalOf(radialClearanceMm, rpm);

        // A given temperature is only a floor: the surroundings may heat the bearing, but do not excuse its own loss.
        var leastC = Math.Max(coolantC, given.WarmestC ?? coolantC);
        var settledC = oil.Grade is null ? leastC : Oil.Balance(leastC, celsius => TemperatureOf(journal, celsius));
        var viscosity = oil.ViscosityAt(settledC);
        var run = journal.Run(viscosity);

        // Where the film is lost as the oil warms, the bearing gets at least as hot as it was then.
        var filmC = run is null ? settledC : TemperatureOf(run);
        var outletC = IsRingOiled || run is null ? filmC : 2 * filmC - coolantC;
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
            FlowLMin = FilmOil.ToLitresAMinute * run?.Flow,
            SideFlowLMin = FilmOil.ToLitresAMinute * run?.SideFlow,
            PeakPressureMpa = run?.PeakMpa,
            TemperatureC = Math.Max(leastC, filmC),
            OutletC = Math.Max(leastC, outletC),
        };
    }

    // A figure that is unknown at one end of the fit is unknown for the fit.
    private static double? Largest(FilmPoint[] ends, Func<FilmPoint, double?> figure) =>
        Array.TrueForAll(ends, end => figure(end) is not null) ? ends.Max(figure) : null;

    private double[] RadialClearancesMm()
    {
        if (given.RadialClearanceMm is { } clearance)
        {
            return [clearance];
        }

        return trial.Clearance is { } diametralUm ? [diametralUm.Lower / 2000, diametralUm.Upper / 2000] : [];
    }

    /// <summary>How much nearer a tilted journal comes to the bush at its edge than at its middle.</summary>
    private double EdgeTiltUm()
    {
        var halfLengthUm = 500 * trial.LengthMm;
        return halfLengthUm * double.DegreesToRadians(findings.Number(PlainTopics.OilTiltDeg) ?? 0);
    }

    /// <summary>k·A of the housing, which counts only with ring oiling.</summary>
    private double HousingCoolingWK()
    {
        if (!IsRingOiled)
        {
            return 0;
        }

        var perProjectedM2 =
            findings.Settled(PlainTopics.OilCoolingWM2K) * findings.Settled(PlainTopics.OilHousingArea);
        return perProjectedM2 * trial.DiameterMm * trial.LengthMm / 1e6;
    }

    private Journal JournalAt(FilmPoint end) => JournalOf(end.RadialClearanceMm, given.Rpm);

    private Journal JournalOf(double clearance, double rpm) =>
        new(trial.Curve, trial.DiameterMm, trial.LengthMm, clearance, loadN, rpm);

    private double? TemperatureOf(Journal journal, double oilC) =>
        journal.Run(oil.ViscosityAt(oilC)) is { } run ? TemperatureOf(run) : null;

    // A ring-oiled housing sheds all the heat. Circulating oil carries it all away, and the film is then halfway
    // between inlet and outlet.
    private double TemperatureOf(FilmRun run)
    {
        var rise = IsRingOiled ? run.FrictionPowerW / coolingWK : Oil.Warming(run.FrictionPowerW, run.SideFlow) / 2;
        return coolantC + rise;
    }
}
