using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Shafts;

/// <summary>Refuses a shaft that cannot exist, or whose parts lack a figure.</summary>
internal static class ShaftValidator
{
    private const int MostParts = 200;
    private const int MostSupports = 10;

    public static void Validate(BearingCase shaft)
    {
        Require(shaft.TorqueNm is null || shaft.PowerKw is null, "power", "both torque and power are given. Keep one.");
        Require(
            shaft.PowerKw is null || shaft.Rpm > 0,
            "speed",
            "power gives no torque without it. Give one such as 1450 rpm."
        );
        var parts = shaft.Supports
            ?? shaft.Gears
            ?? shaft.Loads
            ?? shaft.Notches
            ?? shaft.Keys
            ?? shaft.Disks
            ?? (object?)shaft.StationsXMm;
        RefuseUnused(shaft);
        if (shaft.Segments is null)
        {
            Require(parts is null, "segments", "they are missing. Give each step's length and d, from the left.");
            Require(
                (shaft.Section ?? (object?)(shaft.TorqueNm ?? shaft.PowerKw ?? shaft.BendingNm)) is not null,
                "torque",
                "nothing is given. Give torque or power for a first size, or a file with segments or a section."
            );
            Each("section", shaft.Section is { } one ? [one] : Array.Empty<Section>(), (section, field) =>
                RequireWall(field, section.DiameterMm, section.BoreMm)
            );
            return;
        }

        Require(shaft.Section is null, "section", "it is checked alone. Remove it, or the segments.");
        Require(
            shaft.Segments.Count > 0,
            "segments",
            "the list is empty. Give each step's length and d, from the left."
        );
        Each("segments", shaft.Segments, (segment, field) => RequireWall(field, segment.DiameterMm, segment.BoreMm));
        Require(
            shaft
                .Segments.Zip(shaft.Segments.Skip(1))
                .All(pair =>
                    !(pair.First.BoreMm >= pair.Second.DiameterMm || pair.Second.BoreMm >= pair.First.DiameterMm)
                ),
            "segments",
            "a bore is not less than the diameter of the next segment, so the two do not join. Make it smaller."
        );
        var length = shaft.Segments.Sum(segment => segment.LengthMm ?? 0);
        void OnShaft(string field, double? x, double? extent = 0) =>
            Require(
                x - extent / 2 >= -1e-6 && x + extent / 2 <= length + 1e-6,
                field,
                $"x = {Wording.Of(x)} mm{(extent > 0 ? ", with its length," : "")} is off the shaft, which runs from 0 to {Wording.Number(length)} mm. Move it, or add a segment."
            );

        var supports = shaft.Supports ?? [];
        Require(
            supports.Count is >= 2 and <= MostSupports,
            "supports",
            $"{supports.Count} cannot be solved: one support lets the shaft tip. Give 2 to {MostSupports}."
        );
        Each("supports", supports, (support, field) =>
        {
            OnShaft(field, support.XMm);
            Require(
                support.LengthMm is null
                    || support.LinerName is not null
                    || (support.Family ?? shaft.Family) == Family.Plain,
                field + ".length",
                "only a plain bearing has one. Remove it, or add family: plain."
            );
        });
        Require(
            supports.Any(support => support.Locating != false),
            "supports",
            "none may locate the shaft. Mark one as locating, or remove the marks."
        );
        var places = supports.Select(support => support.XMm ?? 0).Order().ToList();
        Require(
            places.Zip(places.Skip(1)).All(pair => pair.Second - pair.First >= 1),
            "supports",
            "two lie within 1 mm of each other. Give a matched set as one support."
        );
        Require(
            supports.Count(support => support.Locating == true) <= 1,
            "supports",
            "more than one is locating. Mark one, or none for an opposed pair."
        );
        Each("loads", shaft.Loads, (load, field) => OnShaft(field, load.XMm));
        Each("disks", shaft.Disks, (disk, field) => OnShaft(field, disk.XMm));
        Each("keys", shaft.Keys, (key, field) => OnShaft(field, key.XMm, key.LengthMm));
        Each("notches", shaft.Notches, (notch, field) =>
        {
            OnShaft(field, notch.XMm);
            Require(
                notch.Type is not (NotchType.Fillet or NotchType.Keyway or NotchType.KeywayDiscCutter),
                field + ".type",
                "steps are found from the segments, and keyways from keys and hubs. Give it there."
            );
        });
        Each("gears", shaft.Gears, (gear, field) =>
        {
            OnShaft(field, gear.XMm);
            Validate(gear, field, (shaft.TorqueNm ?? shaft.PowerKw) is not null);
        });
        Require(!(shaft.StationsXMm?.Count > MostParts), "stations_x", $"there are more than {MostParts}. Keep fewer.");
        shaft.StationsXMm?.ToList().ForEach(x => OnShaft("stations_x", x));
    }

    // A load that the job does not read must not look as if it had been checked.
    private static void RefuseUnused(BearingCase shaft)
    {
        void Refuse(bool applies, object? value, string key, string cure) =>
            Require(!applies || value is null, key, $"{Wording.Of(value)} would have no effect. {cure}");
        var sizing = shaft.Segments is null && shaft.Section is null;
        var (driven, drive) = (shaft.TorqueNm ?? shaft.PowerKw, shaft.TorqueNm is null ? "power" : "torque");
        Refuse(shaft.Section is not null, driven, drive, "Give the torque inside the section.");
        Refuse(
            shaft.Segments is not null && shaft.Gears is not [_, ..],
            driven,
            drive,
            "Add the gears or couplings where it comes in and goes out."
        );
        Refuse(
            shaft.Segments is null,
            shaft.LoadFactor,
            "load_factor",
            "It is for the bearings of a whole shaft; multiply the moments by it."
        );
        Refuse(
            shaft.Segments is null,
            shaft.ReliabilityPercent,
            "reliability",
            "It is for the bearings of a whole shaft; give required_safety."
        );
        Refuse(
            shaft.Segments is null || shaft.Vertical == true,
            shaft.Weight == true ? "yes" : null,
            "weight",
            "It is for a whole, level shaft; on an upright one give it as Fx."
        );
        var rollingOnly = !Outline.HasPlain(shaft);
        Refuse(
            rollingOnly,
            shaft.Lubrication,
            "lubrication",
            "It is for plain bearings; for rolling ones name a lubricant."
        );
        if (rollingOnly && shaft.DescribesFilm)
        {
            throw new CaseException(
                PlainValidator.FilmKeys(shaft),
                "it is for the film of a plain bearing. Remove it, or add family: plain; rolling bearings take lubricant and operating_temperature."
            );
        }

        Refuse(!sizing, shaft.BendingNm, "bending", "It is for a first size; give it inside the section, or as loads.");
        Refuse(
            !sizing,
            shaft.BoreRatio,
            "bore_ratio",
            "It is for a first size; give the section or each segment its bore."
        );
        Refuse(
            !sizing || shaft.BendingNm is not null,
            shaft.AllowableShearMpa,
            "allowable_shear",
            "It is for a first size from torque alone; remove it."
        );
    }

    private static void Validate(Gear gear, string field, bool shaftHasTorque)
    {
        void Needs(bool applies, object? value, string key) =>
            Require(
                !applies || value is not null,
                $"{field}.{key}",
                $"it is missing, and a {Wording.Of(gear.Type)} needs it. Give it."
            );
        var worm = gear.Type is GearType.Worm or GearType.WormWheel;
        Needs(!shaftHasTorque, gear.TorqueNm, "torque");
        Needs(
            gear.Type <= GearType.WormWheel || (gear.Type <= GearType.Chain && (gear.PullN ?? gear.TensionN) is null),
            gear.PitchDiameterMm,
            "pitch_diameter"
        );
        Needs(gear.Type is GearType.Helical or GearType.Herringbone, gear.HelixAngleDeg, "helix_angle");
        Needs(gear.Type == GearType.Helical || worm, gear.Hand, "hand");
        Needs(gear.Type == GearType.Bevel, gear.ConeAngleDeg, "cone_angle");
        Needs(gear.Type == GearType.Bevel, gear.Apex, "apex");
        Require(
            gear.HubLengthMm is not null || (gear.Keys ?? (object?)gear.CastIronHub) is null,
            field + ".hub_length",
            "it is missing, and keys and cast_iron_hub need it. Give it."
        );
        Require(
            gear.TensionN is not null || gear.WrapDeg is null,
            field + ".tension",
            "it is missing, and wrap needs it. Give it, or remove wrap."
        );
        Require(
            gear.Type > GearType.WormWheel || (gear.PullN ?? gear.TensionN) is null,
            field,
            $"a {Wording.Of(gear.Type)} has no pull or tension. Remove it."
        );
        Needs(worm, gear.MateTorqueNm, "mate_torque");
        Needs(worm, gear.MateDiameterMm, "mate_diameter");
        Require(
            gear.HelixAngleDeg is null or 0 || gear.Type is GearType.Helical or GearType.Herringbone,
            field + ".helix_angle",
            $"it counts only on a helical or herringbone gear. Remove it from this {Wording.Of(gear.Type)}; give the forces of a spiral bevel as loads."
        );
    }

    private static void RequireWall(string field, double? diameter, double? bore) =>
        Require(
            !(bore >= diameter),
            field + ".bore",
            $"{Wording.Of(bore)} mm is not less than the diameter of {Wording.Of(diameter)} mm. Leave it a wall."
        );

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
