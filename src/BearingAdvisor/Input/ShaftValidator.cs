using BearingAdvisor.Reasoning;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Input;

/// <summary>Refuses a shaft that cannot exist, or whose parts lack a figure.</summary>
internal static class ShaftValidator
{
    private const int MostParts = 200;
    private const int MostSupports = 10;

    public static void Validate(BearingCase shaft)
    {
        Require(shaft.TorqueNm is null || shaft.PowerKw is null, "power", "both torque and power are given. Keep one.");
        Require(shaft.PowerKw is null || shaft.Rpm > 0, "speed", "power gives no torque without it. Give one such as 1450 rpm.");
        var parts = shaft.Supports ?? shaft.Gears ?? shaft.Loads ?? shaft.Notches ?? shaft.Keys ?? shaft.Disks ?? (object?)shaft.StationsXMm;
        if (shaft.Segments is null)
        {
            Require(parts is null, "segments", "they are missing. Give each step's length and d, from the left.");
            Require((shaft.Section ?? (object?)(shaft.TorqueNm ?? shaft.PowerKw ?? shaft.BendingNm)) is not null, "torque", "nothing is given. Give torque or power for a first size, or a file with segments or a section.");
            Each("section", shaft.Section is { } one ? [one] : Array.Empty<Section>(), (section, field) => RequireWall(field, section.DiameterMm, section.BoreMm));
            return;
        }

        Require(shaft.Section is null, "section", "it is checked alone. Remove it, or the segments.");
        Require(shaft.Segments.Count > 0, "segments", "the list is empty. Give each step's length and d, from the left.");
        Each("segments", shaft.Segments, (segment, field) => RequireWall(field, segment.DiameterMm, segment.BoreMm));
        var length = shaft.Segments.Sum(segment => segment.LengthMm ?? 0);
        void OnShaft(string field, double? x, double? extent = 0) => Require(
            x - extent / 2 >= -1e-6 && x + extent / 2 <= length + 1e-6, field, $"x = {Wording.Of(x)} mm{(extent > 0 ? ", with its length," : "")} is off the shaft, which runs from 0 to {Wording.Number(length)} mm. Move it, or add a segment.");

        var supports = shaft.Supports ?? [];
        Require(supports.Count is >= 2 and <= MostSupports, "supports", $"{supports.Count} cannot be solved: one support lets the shaft tip. Give 2 to {MostSupports}.");
        Each("supports", supports, (support, field) => OnShaft(field, support.XMm));
        var places = supports.Select(support => support.XMm ?? 0).Order().ToList();
        Require(places.Zip(places.Skip(1)).All(pair => pair.Second - pair.First >= 1), "supports", "two lie within 1 mm of each other. Give a matched set as one support.");
        Require(supports.Count(support => support.Locating == true) <= 1, "supports", "more than one is locating. Mark one, or none for an opposed pair.");
        Each("loads", shaft.Loads, (load, field) => OnShaft(field, load.XMm));
        Each("disks", shaft.Disks, (disk, field) => OnShaft(field, disk.XMm));
        Each("keys", shaft.Keys, (key, field) => OnShaft(field, key.XMm, key.LengthMm));
        Each("notches", shaft.Notches, (notch, field) =>
        {
            OnShaft(field, notch.XMm);
            Require(notch.Type is not (NotchType.Fillet or NotchType.Keyway or NotchType.KeywayDiscCutter), field + ".type", "steps are found from the segments, and keyways from keys and hubs. Give it there.");
        });
        Each("gears", shaft.Gears, (gear, field) =>
        {
            OnShaft(field, gear.XMm);
            Validate(gear, field, (shaft.TorqueNm ?? shaft.PowerKw) is not null);
        });
        Require(!(shaft.StationsXMm?.Count > MostParts), "stations_x", $"there are more than {MostParts}. Keep fewer.");
        shaft.StationsXMm?.ToList().ForEach(x => OnShaft("stations_x", x));
    }

    private static void Validate(Gear gear, string field, bool shaftHasTorque)
    {
        void Needs(bool applies, object? value, string key) => Require(!applies || value is not null, $"{field}.{key}", $"it is missing, and a {Wording.Of(gear.Type)} needs it. Give it.");
        var worm = gear.Type is GearType.Worm or GearType.WormWheel;
        Needs(!shaftHasTorque, gear.TorqueNm, "torque");
        Needs(gear.Type <= GearType.WormWheel || (gear.Type <= GearType.Chain && (gear.PullN ?? gear.TensionN) is null), gear.PitchDiameterMm, "pitch_diameter");
        Needs(gear.Type is GearType.Helical or GearType.Herringbone, gear.HelixAngleDeg, "helix_angle");
        Needs(gear.Type == GearType.Helical || worm, gear.Hand, "hand");
        Needs(gear.Type == GearType.Bevel, gear.ConeAngleDeg, "cone_angle");
        Needs(gear.Type == GearType.Bevel, gear.Apex, "apex");
        Needs(worm, gear.MateTorqueNm, "mate_torque");
        Needs(worm, gear.MateDiameterMm, "mate_diameter");
        Require(gear.HelixAngleDeg is null or 0 || gear.Type is GearType.Helical or GearType.Herringbone, field + ".helix_angle", $"a {Wording.Of(gear.Type)} has none. Remove it, or make it helical.");
    }

    private static void RequireWall(string field, double? diameter, double? bore) =>
        Require(!(bore >= diameter), field + ".bore", $"{Wording.Of(bore)} mm is not less than the diameter of {Wording.Of(diameter)} mm. Leave it a wall.");

    private static void Each<T>(string name, IReadOnlyList<T>? parts, Action<T, string> validate)
        where T : class
    {
        Require(!(parts?.Count > MostParts), name, $"there are more than {MostParts}. Merge some.");
        foreach (var (index, part) in (parts ?? []).Index())
        {
            var field = name == "section" ? name : $"{name}[{index + 1}]";
            RequireFigures(part, field + ".");
            validate(part, field);
        }
    }
}
