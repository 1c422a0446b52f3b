using BearingAdvisor.General;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

/// <summary>Which rubbing seals stand the speed and temperature.</summary>
/// <param name="LipMaterial">The first lip in the table that does.</param>
internal sealed record RubbingSeals(bool Felt, string? LipMaterial, bool VRing);

internal sealed class ScreenSeals()
    : Calculation<LoadFigures, RubbingSeals>(
        id: "calculate.rubbing-seals",
        method: "Sets the shaft's surface speed and temperature against each seal's limits.",
        source: "NSK-E1102e",
        reads: "running_temperature_C table.seals"
    )
{
    protected override RubbingSeals Compute(LoadFigures load, Findings findings)
    {
        var temperatureC = findings.Number(GeneralTopics.RunningTemperatureC);
        var seals = findings.Fact<Catalog>().Seals;
        var holding = seals.Where(seal => Holds(seal, load.SurfaceSpeedMs, temperatureC)).ToList();
        return new(
            Felt: holding.Exists(seal => seal.Kind == "felt"),
            LipMaterial: holding.Find(seal => seal.Kind == "lip")?.Material,
            VRing: holding.Exists(seal => seal.Kind == "V-ring")
        );
    }

    protected override string Explain(RubbingSeals result, Findings findings)
    {
        var felt = result.Felt ? "holds" : "does not hold";
        var lip = result.LipMaterial is null ? "no lip" : $"a lip of {result.LipMaterial}";
        return $"At this rubbing speed and temperature felt {felt}, and {lip} holds.";
    }

    // A temperature or a temperature limit that is not known rules out no seal.
    private static bool Holds(Seal seal, double? surfaceSpeedMs, double? temperatureC)
    {
        var isTooHot = temperatureC > seal.TemperatureMaxC;
        var isTooCold = temperatureC < seal.TemperatureMinC;
        return surfaceSpeedMs <= seal.SpeedMaxMs && !isTooHot && !isTooCold;
    }
}
