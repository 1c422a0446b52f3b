using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RatePad()
    : Calculation<BearingCase, PadFigures>(
        "calculate.pad",
        "pr = 2·F·ln(R/R0)/(π·(R² − R0²)); Q = π·pr·h³/(6·η·ln(R/R0)); pumping power = ps·Q/efficiency. The oil takes up all the heat.",
        "jindal",
        "plain.load_factor "
            + "pad. oil.inlet_C oil.Ra_um oil.Rz_to_Ra duty.axial_load_N duty.speed_rpm duty.diameter_mm duty.recess_diameter_mm duty.film_mm duty.viscosity_Pa_s duty.oil duty.pump_efficiency duty.operating_temperature_C table.oils"
    )
{
    protected override PadFigures Compute(BearingCase duty, Findings findings)
    {
        var (diameter, inlet, feed) = (
            duty.DiameterMm ?? 0,
            findings.Settled(PlainTopics.OilInletC),
            duty.Feed ?? Wording.Parse<PadFeed>(findings.Text(PlainTopics.PadFeed) ?? "")
        );
        var recess = duty.RecessDiameterMm ?? findings.Settled(PlainTopics.PadRecessRatio) * diameter;
        var film = duty.FilmMm ?? findings.Settled(PlainTopics.PadFilmMm);
        var pad = new HydrostaticPad(diameter / 2000, recess / 2000, film / 1000, PlainLoads.AxialN(findings));
        var supply =
            pad.RecessPressure * (feed == PadFeed.Capillary ? findings.Settled(PlainTopics.PadSupplyRatio) : 1);
        var oil = LubricantFinder.Oil(findings.Fact<Catalog>(), duty.Oil ?? findings.Text(PlainTopics.PadOil));
        double ViscosityAt(double celsius) =>
            duty.ViscosityPaS ?? Oil.ViscosityAt(celsius, oil?.Viscosity40 ?? 0, oil?.Viscosity100 ?? 0);
        double Warming(double viscosity) =>
            Oil.Warming(
                supply * pad.Flow(viscosity) + pad.FrictionPower(viscosity, Shaft.AngularSpeed(duty.Rpm)),
                pad.Flow(viscosity)
            );
        var least = Math.Max(inlet, duty.OperatingTemperatureC ?? inlet);
        var running = ViscosityAt(Oil.Balance(least, celsius => inlet + Warming(ViscosityAt(celsius)) / 2));
        var (roughness, reserve) = (FilmModel.RoughnessUm(findings), findings.Settled(PlainTopics.PadFilmToErrors));
        return new()
        {
            DiameterMm = diameter,
            RecessDiameterMm = 2000 * pad.RecessRadius,
            FilmUm = 1e6 * pad.Film,
            Oil = oil?.Name,
            Feed = feed,
            ViscosityPaS = running,
            RecessPressureMpa = pad.RecessPressure / 1e6,
            SupplyPressureMpa = supply / 1e6,
            LiftPressureMpa = pad.LiftPressure / 1e6,
            FlowLMin = 60_000 * pad.Flow(running),
            PumpingPowerW = supply * pad.Flow(running) / (duty.PumpEfficiency ?? 1),
            FrictionPowerW = pad.FrictionPower(running, Shaft.AngularSpeed(duty.Rpm)),
            StiffnessNUm = pad.Stiffness(feed == PadFeed.Capillary ? supply : null) / 1e6,
            OutletC = Math.Max(least, inlet + Warming(running)),
            Reynolds = Oil.Density * Shaft.SurfaceSpeed(diameter, duty.Rpm) * pad.Film / running,
            HLimitUm = reserve * roughness,
            FlatnessUm = Math.Max(0, 1e6 * pad.Film / reserve - roughness),
        };
    }

    protected override string Explain(PadFigures pad, Findings findings) =>
        $"{Wording.Number(pad.RecessPressureMpa)} MPa in the recess carries the load, and drives {Wording.Number(pad.FlowLMin)} l/min over the land.";
}
