using System.Text.Json.Serialization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Shafts;

/// <summary>What a shaft's case holds, for the rules that settle its defaults.</summary>
/// <param name="Task">size, section or whole.</param>
/// <param name="Guessed">The kinds of belt, chain and coupling whose side force is not given.</param>
internal sealed record ShaftOutline(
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

    public static ShaftOutline Of(BearingCase shaft)
    {
        var given = GivenShaft.Of(shaft);
        var withOpenPull = given.Gears.Where(gear => !gear.IsToothed() && !gear.GivesItsPull());
        return new(
            Task: TaskOf(shaft),
            TorqueNm: LargestTorqueNm(given),
            Guessed: [.. withOpenPull.Select(gear => Guaranteed.Value(gear.Type)).Distinct()],
            HasOpenFillet: LeavesFilletOpen(given.Segments),
            HasMassless: shaft.Disks is null && given.Gears.Count + given.Loads.Count > 0,
            HasPlainBearing: HasPlain(shaft),
            SupportCount: given.Supports.Count
        );
    }

    public static bool HasPlain(BearingCase shaft) =>
        shaft.Family == Family.Plain
        || (shaft.Supports ?? []).Any(support => support.Family == Family.Plain || support.LinerName is not null);

    private static string TaskOf(BearingCase shaft) =>
        shaft switch
        {
            { Segments: not null } => "whole",
            { Section: not null } => "section",
            _ => "size",
        };

    private static double LargestTorqueNm(GivenShaft shaft)
    {
        var ofGears = shaft.Gears.Max(gear => gear.TorqueNm);
        var ofLoads = shaft.Loads.Select(load => Math.Abs(load.TorqueNm ?? 0)).DefaultIfEmpty(0).Max();
        return Math.Max(shaft.TorqueNm, ofGears ?? ofLoads);
    }

    // The fillet of a step belongs to its thinner segment.
    private static bool LeavesFilletOpen(IReadOnlyList<ShaftSegment> segments)
    {
        for (var i = 1; i < segments.Count; i++)
        {
            var left = segments[i - 1];
            var right = segments[i];
            var thinner = left.DiameterMm < right.DiameterMm ? left : right;
            if (left.DiameterMm != right.DiameterMm && thinner.FilletMm is null)
            {
                return true;
            }
        }

        return false;
    }
}
