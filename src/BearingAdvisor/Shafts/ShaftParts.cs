using BearingAdvisor.Cases;

namespace BearingAdvisor.Shafts;

/// <summary>Questions about the parts of a shaft, as its case describes them.</summary>
internal static class ShaftParts
{
    public static double PlaceMm(this Gear gear) => Guaranteed.Value(gear.XMm);

    public static double PlaceMm(this ShaftSupport support) => Guaranteed.Value(support.XMm);

    public static double PlaceMm(this PointLoad load) => Guaranteed.Value(load.XMm);

    public static double PlaceMm(this Notch notch) => Guaranteed.Value(notch.XMm);

    public static bool IsBeltOrChain(this Gear gear) =>
        gear.Type is GearType.VBelt or GearType.FlatBelt or GearType.Chain;

    public static bool IsCoupling(this Gear gear) =>
        gear.Type is GearType.Coupling or GearType.ElasticCoupling or GearType.OutputCoupling;

    /// <summary>It meshes with another gear.</summary>
    public static bool IsToothed(this Gear gear) => !gear.IsBeltOrChain() && !gear.IsCoupling();

    public static bool GivesItsPull(this Gear gear) => gear.PullN is not null || gear.TensionN is not null;

    public static bool NamesRollingBearing(this ShaftSupport support) =>
        support.Designation is not null || support.Bearing is not null;

    public static bool NamesItsBearing(this ShaftSupport support) =>
        support.NamesRollingBearing() || support.LinerName is not null;
}
