using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Shafts;

/// <summary>Refuses a gear, pulley, sprocket or coupling that lacks a figure, or has one of another kind.</summary>
internal static class GearValidator
{
    public static void Validate(Gear gear, string field, bool shaftIsDriven)
    {
        var type = Wording.Of(gear.Type);
        void Needs(string key, object? value, bool when) =>
            Require(!when || value is not null, $"{field}.{key}", $"it is missing, and a {type} needs it. Give it.");

        var isWorm = gear.Type is GearType.Worm or GearType.WormWheel;
        var hasHelix = gear.Type is GearType.Helical or GearType.Herringbone;
        var pullFollowsFromSize = gear.IsBeltOrChain() && !gear.GivesItsPull();
        Needs("torque", gear.TorqueNm, when: !shaftIsDriven);
        Needs("pitch_diameter", gear.PitchDiameterMm, when: gear.IsToothed() || pullFollowsFromSize);
        Needs("helix_angle", gear.HelixAngleDeg, when: hasHelix);
        Needs("hand", gear.Hand, when: gear.Type == GearType.Helical || isWorm);
        Needs("cone_angle", gear.ConeAngleDeg, when: gear.Type == GearType.Bevel);
        Needs("apex", gear.Apex, when: gear.Type == GearType.Bevel);
        Require(
            gear.HubLengthMm is not null || (gear.Keys is null && gear.CastIronHub is null),
            field + ".hub_length",
            "it is missing, and keys and cast_iron_hub need it. Give it."
        );
        Require(
            gear.TensionN is not null || gear.WrapDeg is null,
            field + ".tension",
            "it is missing, and wrap needs it. Give it, or remove wrap."
        );
        Require(!gear.IsToothed() || !gear.GivesItsPull(), field, $"a {type} has no pull or tension. Remove it.");
        Needs("mate_torque", gear.MateTorqueNm, when: isWorm);
        Needs("mate_diameter", gear.MateDiameterMm, when: isWorm);
        Require(
            hasHelix || gear.HelixAngleDeg is null or 0,
            field + ".helix_angle",
            $"it counts only on a helical or herringbone gear. Remove it from this {type}; "
                + "give the forces of a spiral bevel as loads."
        );
    }
}
