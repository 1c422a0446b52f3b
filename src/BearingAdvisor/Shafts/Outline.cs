using System.Text.Json.Serialization;

namespace BearingAdvisor.Shafts;

/// <summary>What a shaft's case holds, for the rules that settle its defaults.</summary>
/// <param name="Task">size, section or whole.</param>
/// <param name="Guessed">The kinds of belt, chain and coupling whose side force is not given.</param>
internal sealed record Outline(
    string Task,
    [property: JsonPropertyName("torque_Nm")] double TorqueNm,
    IReadOnlyList<GearType> Guessed,
    bool HasOpenFillet,
    bool HasMassless,
    bool HasPlainBearing,
    int SupportCount
)
{
    /// <summary>The catalogue lacks the steel that was named, and another stands in for it.</summary>
    public bool SteelIsCounterpart { get; init; }

    public static Outline Of(BearingCase shaft)
    {
        var (gears, segments) = (shaft.Gears ?? [], shaft.Segments ?? []);
        return new(
            shaft.Segments is not null ? "whole"
                : shaft.Section is not null ? "section"
                : "size",
            Math.Max(
                DriveLoads.TorqueNm(shaft),
                gears.Max(gear => gear.TorqueNm) ?? shaft.Loads?.Max(load => (double?)Math.Abs(load.TorqueNm ?? 0)) ?? 0
            ),
            [
                .. gears
                    .Where(gear => gear.Type > GearType.WormWheel && (gear.PullN ?? gear.TensionN) is null)
                    .Select(gear => gear.Type ?? default)
                    .Distinct(),
            ],
            segments
                .Where(
                    (segment, i) =>
                        segment.FilletMm is null
                        && (
                            segments.ElementAtOrDefault(i - 1)?.DiameterMm > segment.DiameterMm
                            || segments.ElementAtOrDefault(i + 1)?.DiameterMm > segment.DiameterMm
                        )
                )
                .Any(),
            shaft.Disks is null && gears.Count + (shaft.Loads?.Count ?? 0) > 0,
            HasPlain(shaft),
            shaft.Supports?.Count ?? 0
        );
    }

    public static bool HasPlain(BearingCase shaft) =>
        shaft.Family == Family.Plain
        || shaft.Supports?.Any(support => support.Family == Family.Plain || support.LinerName is not null) == true;
}

/// <summary>A support and its bearing, for the rules that set the one against the other.</summary>
/// <param name="Kind">The bearing's type, or plain; null while none is known.</param>
/// <param name="ClashMm">How far the bearing reaches into a thicker segment or another bearing.</param>
/// <param name="PeakStaticSafety">The bearing's, under the shaft's overload.</param>
internal sealed record Bedding(
    double XMm,
    string? Kind,
    double SlopeRad,
    double SeatMm,
    double? BoreMisfitMm,
    double? BearingBoreMm,
    double? ShoulderMm,
    double? ShoulderNeededMm,
    double? FilletMm,
    double? FilletAllowedMm,
    double? ClashMm,
    bool BearingIsGiven,
    double? PeakStaticSafety
);
