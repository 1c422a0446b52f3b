using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class PlainTopics
{
    public static readonly Topic BoreRatio = new("bore_ratio");
    public static readonly Topic BushBoreClass = new("bush_bore_class");
    public static readonly Topic BushShaftClass = new("bush_shaft_class");
    public static readonly Topic Build = new("build");
    public static readonly Topic FilmForms = new("film_forms");
    public static readonly Topic FilmWanted = new("film_wanted");
    public static readonly Topic FrictionCoefficient = new("friction_coefficient");
    public static readonly Topic GrooveFactor = new("groove_factor");
    public static readonly Topic JournalRaUm = new("journal_Ra_um");
    public static readonly Topic JournalHardnessHRC = new("journal_hardness_HRC");
    public static readonly Topic LengthRatio = new("length_ratio");
    public static readonly Topic OilRaUm = new("oil.Ra_um");
    public static readonly Topic OilRzToRa = new("oil.Rz_to_Ra");
    public static readonly Topic OilAmbientC = new("oil.ambient_C");
    public static readonly Topic OilCoolingWM2K = new("oil.cooling_W_m2K");
    public static readonly Topic OilFilmToRoughness = new("oil.film_to_roughness");
    public static readonly Topic OilGrades = new("oil.grades");
    public static readonly Topic OilHousingArea = new("oil.housing_area");
    public static readonly Topic OilInletC = new("oil.inlet_C");
    public static readonly Topic OilLimitC = new("oil.limit_C");
    public static readonly Topic OilSpeedReserve = new("oil.speed_reserve");
    public static readonly Topic OilTiltDeg = new("oil.tilt_deg");
    public static readonly Topic OilTrialsFits = new("oil_trials.fits");
    public static readonly Topic OilTrialsLengthRatios = new("oil_trials.length_ratios");
    public static readonly Topic OilTrialsSupplies = new("oil_trials.supplies");
    public static readonly Topic PadFeed = new("pad.feed");
    public static readonly Topic PadFilmMm = new("pad.film_mm");
    public static readonly Topic PadFilmToErrors = new("pad.film_to_errors");
    public static readonly Topic PadOil = new("pad.oil");
    public static readonly Topic PadRecessRatio = new("pad.recess_ratio");
    public static readonly Topic PadSupplyRatio = new("pad.supply_ratio");
    public static readonly Topic PlainLoadFactor = new("plain.load_factor");
    public static readonly Topic PlainLubricant = new("plain.lubricant");
    public static readonly Topic PlainSoftensFromC = new("plain.softens_from_C");
    public static readonly Topic PlainSteadyShare = new("plain.steady_share");
    public static readonly Topic PointConeDeg = new("point.cone_deg");
    public static readonly Topic PointCup = new("point.cup");
    public static readonly Topic PointFriction = new("point.friction");
    public static readonly Topic PointMaterials = new("point.materials");
    public static readonly Topic RankLayout = new("rank.layout");
    public static readonly Topic RankMaterial = new("rank.material");
    public static readonly Topic RankRegime = new("rank.regime");
    public static readonly TopicGroup ReasonGroup = new("reason.");
    public static readonly Topic Regime = new("regime");
    public static readonly Topic RigidLengthRatio = new("rigid_length_ratio");
    public static readonly Topic SizingReserve = new("sizing_reserve");
}
