using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>The viscosity that a lubricant has when running, against what the bearing needs at its slowest.</summary>
internal sealed record Film(double? Viscosity, double? RatedViscosity)
{
    public double? Kappa => Viscosity / RatedViscosity;
}

internal sealed class RateFilm()
    : Calculation<LoadFigures, Film>(
        id: "calculate.film",
        method: "κ = ν/ν1, with ν as given or from the lubricant's two viscosities, "
            + "and ν1 from speed and mean diameter.",
        source: "iso-281; astm-d341",
        reads: "film_temperature_C duty.operating_viscosity_mm2_s duty.speed_rpm duty.duty bearing.d_mm bearing.D_mm "
            + "lubricant.v40_mm2_s lubricant.v100_mm2_s"
    )
{
    public static double? ViscosityAt(double celsius, Lubricant? lubricant) =>
        lubricant is { Viscosity40: { } at40, Viscosity100: { } at100 } ? Viscosity.At(celsius, at40, at100) : null;

    protected override Film Compute(LoadFigures load, Findings findings) =>
        new(RunningViscosity(findings), RatedViscosity(RunningDuty.Of(findings), findings.Fact<Bearing>()));

    protected override string Explain(Film result, Findings findings) =>
        $"The viscosity in mm²/s is {Wording.Of(result.Viscosity)} against {Wording.Of(result.RatedViscosity)} "
        + $"needed, so κ is {Wording.Of(result.Kappa)}.";

    private static double? RunningViscosity(Findings findings)
    {
        var viscosity = GivenLubrication.Of(findings).OperatingViscosity
            ?? ViscosityAt(findings.Settled(RollingTopics.FilmTemperatureC), findings.OptionalFact<Lubricant>());
        return viscosity is { } known && double.IsFinite(known) ? known : null;
    }

    private static double? RatedViscosity(RunningDuty duty, Bearing bearing)
    {
        if (duty.SlowestRunningRpm is not { } slowestRpm || bearing.MeanDiameterMm is not { } meanDiameterMm)
        {
            return null;
        }

        return Viscosity.Rated(slowestRpm, meanDiameterMm);
    }
}
