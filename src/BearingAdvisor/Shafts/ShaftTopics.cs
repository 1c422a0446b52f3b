using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class ShaftTopics
{
    public static readonly Topic ElasticModulusMpa = new("E_MPa");
    public static readonly Topic ShearModulusMpa = new("G_MPa");
    public static readonly Topic BearingLifeH = new("bearing_life_h");
    public static readonly Topic BearingsWanted = new("bearings_wanted");
    public static readonly Topic CarriesTorque = new("carries_torque");
    public static readonly Topic DensityKgM3 = new("density_kg_m3");
    public static readonly Topic FilletShare = new("fillet_share");
    public static readonly Topic Finish = new("finish");
    public static readonly Topic Hardening = new("hardening");
    public static readonly Topic HubFitKeyed = new("hub_fit.keyed");
    public static readonly Topic HubFitPressed = new("hub_fit.pressed");
    public static readonly Topic KeyShorterByMm = new("key_shorter_by_mm");
    public static readonly Topic OverloadFactor = new("overload_factor");
    public static readonly Topic PressureAngleDeg = new("pressure_angle_deg");
    public static readonly Topic ProfileStressMPa = new("profile_stress_MPa");
    public static readonly Topic LoadRotates = new("load_rotates");
    public static readonly TopicGroup PullGroup = new("pull.");
    public static readonly Topic RequiredSafety = new("required_safety");
    public static readonly Topic SeatFinish = new("seat_finish");
    public static readonly Topic SizingShearMPa = new("sizing_shear_MPa");
    public static readonly Topic SteelGrade = new("steel_grade");
    public static readonly Topic SteelTreatment = new("steel_treatment");
    public static readonly Topic IsFatigueLoaded = new("tires");
    public static readonly Topic TwoKeysCountAs = new("two_keys_count_as");
}
