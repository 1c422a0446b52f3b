using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Shafts;

/// <summary>Refuses a shaft that cannot exist, or whose parts lack a figure.</summary>
internal sealed class ShaftValidator
{
    private const int MostParts = 200;
    private const int MostSupports = 10;
    private const double SamePlaceMm = 1e-6;

    private readonly BearingCase shaft;

    private ShaftValidator(BearingCase shaft) => this.shaft = shaft;

    private double LengthMm => shaft.Segments?.Sum(segment => segment.LengthMm) ?? 0;

    private bool IsDriven => shaft.TorqueNm is not null || shaft.PowerKw is not null;

    public static void Validate(BearingCase shaft)
    {
        Require(shaft.TorqueNm is null || shaft.PowerKw is null, "power", "both torque and power are given. Keep one.");
        Require(
            shaft.PowerKw is null || shaft.Rpm > 0,
            "speed",
            "power gives no torque without it. Give one such as 1450 rpm."
        );
        IdleShaftKeys.Refuse(shaft);

        var validator = new ShaftValidator(shaft);
        if (shaft.Segments is null)
        {
            validator.ValidateSizeOrSection();
            return;
        }

        Require(shaft.Section is null, "section", "it is checked alone. Remove it, or the segments.");
        ValidateSegments(shaft.Segments);
        validator.ValidateSupports(shaft.Supports ?? []);
        validator.ValidateOtherParts();
    }

    private static void ValidateSegments(IReadOnlyList<Segment> segments)
    {
        Require(segments.Count > 0, "segments", "the list is empty. Give each step's length and d, from the left.");
        ValidateEach("segments", segments, (segment, field) => RequireWall(field, segment.DiameterMm, segment.BoreMm));
        foreach (var (left, right) in segments.Zip(segments.Skip(1)))
        {
            var areApart = left.BoreMm >= right.DiameterMm || right.BoreMm >= left.DiameterMm;
            Require(
                !areApart,
                "segments",
                "a bore is not less than the diameter of the next segment, so the two do not join. Make it smaller."
            );
        }
    }

    private static void RequireWall(string field, double? diameter, double? bore) =>
        Require(
            bore is null || bore < diameter,
            field + ".bore",
            $"{Wording.Of(bore)} mm is not less than the diameter of {Wording.Of(diameter)} mm. Leave it a wall."
        );

    private static void ValidateEach<T>(string name, IReadOnlyList<T>? parts, Action<T, string> validate)
        where T : class
    {
        parts ??= [];
        Require(parts.Count <= MostParts, name, $"there are more than {MostParts}. Merge some.");
        foreach (var (index, part) in parts.Index())
        {
            var field = $"{name}[{index + 1}]";
            RequireFigures(part, field + ".");
            validate(part, field);
        }
    }

    private void ValidateSizeOrSection()
    {
        object?[] parts =
        [
            shaft.Supports,
            shaft.Gears,
            shaft.Loads,
            shaft.Notches,
            shaft.Keys,
            shaft.Disks,
            shaft.StationsXMm,
        ];
        Require(
            Array.TrueForAll(parts, list => list is null),
            "segments",
            "they are missing. Give each step's length and d, from the left."
        );
        Require(
            shaft.Section is not null || IsDriven || shaft.BendingNm is not null,
            "torque",
            "nothing is given. Give torque or power for a first size, or a file with segments or a section."
        );
        if (shaft.Section is { } section)
        {
            RequireFigures(section, "section.");
            RequireWall("section", section.DiameterMm, section.BoreMm);
        }
    }

    private void ValidateSupports(IReadOnlyList<ShaftSupport> supports)
    {
        Require(
            supports.Count is >= 2 and <= MostSupports,
            "supports",
            $"{supports.Count} cannot be solved: one support lets the shaft tip. Give 2 to {MostSupports}."
        );
        ValidateEach("supports", supports, ValidateSupport);
        Require(
            supports.Any(support => support.Locating != false),
            "supports",
            "none may locate the shaft. Mark one as locating, or remove the marks."
        );
        Require(
            new Bays(supports.Select(support => support.PlaceMm())).ShortestMm >= 1,
            "supports",
            "two lie within 1 mm of each other. Give a matched set as one support."
        );
        Require(
            supports.Count(support => support.Locating == true) <= 1,
            "supports",
            "more than one is locating. Mark one, or none for an opposed pair."
        );
    }

    private void ValidateSupport(ShaftSupport support, string field)
    {
        RequireOnShaft(field, support.XMm);
        var isPlain = support.LinerName is not null || (support.Family ?? shaft.Family) == Family.Plain;
        Require(
            support.LengthMm is null || isPlain,
            field + ".length",
            "only a plain bearing has one. Remove it, or add family: plain."
        );
    }

    private void ValidateOtherParts()
    {
        ValidateEach("loads", shaft.Loads, (load, field) => RequireOnShaft(field, load.XMm));
        ValidateEach("disks", shaft.Disks, (disk, field) => RequireOnShaft(field, disk.XMm));
        ValidateEach("keys", shaft.Keys, (key, field) => RequireOnShaft(field, key.XMm, key.LengthMm));
        ValidateEach("notches", shaft.Notches, ValidateNotch);
        ValidateEach("gears", shaft.Gears, ValidateGear);

        var stations = shaft.StationsXMm ?? [];
        Require(stations.Count <= MostParts, "stations_x", $"there are more than {MostParts}. Keep fewer.");
        foreach (var x in stations)
        {
            RequireOnShaft("stations_x", x);
        }
    }

    private void ValidateNotch(Notch notch, string field)
    {
        RequireOnShaft(field, notch.XMm);
        Require(
            notch.Type is not (NotchType.Fillet or NotchType.Keyway or NotchType.KeywayDiscCutter),
            field + ".type",
            "steps are found from the segments, and keyways from keys and hubs. Give it there."
        );
    }

    private void ValidateGear(Gear gear, string field)
    {
        RequireOnShaft(field, gear.XMm);
        GearValidator.Validate(gear, field, IsDriven);
    }

    private void RequireOnShaft(string field, double? x, double? partLength = 0)
    {
        var withLength = partLength > 0 ? ", with its length," : "";
        Require(
            x - partLength / 2 >= -SamePlaceMm && x + partLength / 2 <= LengthMm + SamePlaceMm,
            field,
            $"x = {Wording.Of(x)} mm{withLength} is off the shaft, "
                + $"which runs from 0 to {Wording.Number(LengthMm)} mm. Move it, or add a segment."
        );
    }
}
