using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

/// <summary>Which rubbing seals stand the speed and temperature.</summary>
/// <param name="LipMaterial">The first lip in the table that does.</param>
internal sealed record RubbingSeals(bool Felt, string? LipMaterial, bool VRing);

internal sealed class ScreenSeals()
    : Calculation<LoadFigures, RubbingSeals>(
        "calculate.rubbing-seals",
        "Sets the shaft's surface speed and temperature against each seal's limits.",
        "NSK-E1102e",
        "duty.operating_temperature_C table.seals"
    )
{
    protected override RubbingSeals Compute(LoadFigures load, Findings findings)
    {
        var temperature = findings.Fact<BearingCase>().OperatingTemperatureC;
        var able = findings
            .Fact<Catalog>()
            .Seals.Where(seal =>
                load.SurfaceSpeedMs <= seal.SpeedMaxMs
                && !(temperature > seal.TemperatureMaxC)
                && !(temperature < seal.TemperatureMinC)
            )
            .ToList();
        return new(
            able.Exists(seal => seal.Kind == "felt"),
            able.Find(seal => seal.Kind == "lip")?.Material,
            able.Exists(seal => seal.Kind == "V-ring")
        );
    }

    protected override string Explain(RubbingSeals result, Findings findings) =>
        $"At this rubbing speed and temperature felt {(result.Felt ? "holds" : "does not hold")}, and {(result.LipMaterial is { } lip ? $"a lip of {lip}" : "no lip")} holds.";
}
