using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RatePad()
    : Calculation<BearingCase, PadFigures>(
        id: "calculate.pad",
        method: "pr = 2·F·ln(R/R0)/(π·(R² − R0²)); Q = π·pr·h³/(6·η·ln(R/R0)); pumping power = ps·Q/efficiency. "
            + "The oil takes up all the heat.",
        source: "jindal",
        reads: "plain.load_factor pad. oil.inlet_C oil.Ra_um oil.Rz_to_Ra "
            + "duty.axial_load_N duty.speed_rpm duty.diameter_mm "
            + "duty.recess_diameter_mm duty.film_mm duty.viscosity_Pa_s duty.oil duty.pump_efficiency "
            + "duty.operating_temperature_C table.oils"
    )
{
    protected override PadFigures Compute(BearingCase seat, Findings findings) =>
        Rate(GivenPad.Of(seat, findings), findings);

    protected override string Explain(PadFigures pad, Findings findings) =>
        $"{Wording.Number(pad.RecessPressureMpa)} MPa in the recess carries the load, "
        + $"and drives {Wording.Number(pad.FlowLMin)} l/min over the land.";

    private static PadFigures Rate(GivenPad given, Findings findings)
    {
        // The formulas take radii and the film in metres, and give pressures in pascals.
        var pad = new HydrostaticPad(
            given.DiameterMm / 2000,
            given.RecessDiameterMm / 2000,
            given.FilmMm / 1000,
            given.LoadN
        );
        var hasCapillary = given.Feed == PadFeed.Capillary;
        var supplyRatio = hasCapillary ? findings.Settled(PlainTopics.PadSupplyRatio) : 1;
        var supplyPa = pad.RecessPressure * supplyRatio;
        var angularSpeed = Shaft.AngularSpeed(given.Rpm);
        var oil = new FilmOil(LubricantFinder.Oil(findings.Fact<Catalog>(), given.OilName), given.ViscosityPaS);

        double WarmingAt(double celsius)
        {
            var viscosity = oil.ViscosityAt(celsius);
            var flow = pad.Flow(viscosity);
            return Oil.Warming(supplyPa * flow + pad.FrictionPower(viscosity, angularSpeed), flow);
        }

        // The film is halfway between inlet and outlet.
        var inletC = findings.Settled(PlainTopics.OilInletC);
        var leastC = Math.Max(inletC, given.OperatingTemperatureC ?? inletC);
        var filmC = Oil.Balance(leastC, celsius => inletC + WarmingAt(celsius) / 2);
        var runningViscosity = oil.ViscosityAt(filmC);
        var runningFlow = pad.Flow(runningViscosity);

        var filmUm = 1e6 * pad.Film;
        var roughnessUm = FilmModel.RoughnessUm(findings);
        var filmToErrors = findings.Settled(PlainTopics.PadFilmToErrors);
        return new()
        {
            DiameterMm = given.DiameterMm,
            RecessDiameterMm = 2000 * pad.RecessRadius,
            FilmUm = filmUm,
            Oil = oil.Grade?.Name,
            Feed = given.Feed,
            ViscosityPaS = runningViscosity,
            RecessPressureMpa = pad.RecessPressure / 1e6,
            SupplyPressureMpa = supplyPa / 1e6,
            LiftPressureMpa = pad.LiftPressure / 1e6,
            FlowLMin = FilmOil.ToLitresAMinute * runningFlow,
            PumpingPowerW = supplyPa * runningFlow / given.PumpEfficiency,
            FrictionPowerW = pad.FrictionPower(runningViscosity, angularSpeed),
            StiffnessNUm = pad.Stiffness(hasCapillary ? supplyPa : null) / 1e6,
            OutletC = Math.Max(leastC, inletC + WarmingAt(filmC)),
            Reynolds = Oil.Density * Shaft.SurfaceSpeed(given.DiameterMm, given.Rpm) * pad.Film / runningViscosity,
            HLimitUm = filmToErrors * roughnessUm,
            FlatnessUm = Math.Max(0, filmUm / filmToErrors - roughnessUm),
        };
    }
}
