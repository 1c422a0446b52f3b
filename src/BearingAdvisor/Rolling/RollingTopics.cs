using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class RollingTopics
{
    public static readonly Topic AmbientC = new("ambient_C");
    public static readonly Topic OilRiseK = new("oil_rise_K");
    public static readonly Topic PermittedC = new("permitted_C");
    public static readonly Topic StandardFill = new("standard_fill");
    public static readonly Topic UsualOil = new("usual_oil");
    public static readonly Topic FilmTemperatureC = new("film_temperature_C");
    public static readonly Topic FirstMakers = new("first_makers");
    public static readonly Topic FlangeShareOfRadial = new("flange_share_of_radial");
    public static readonly Topic GostSpeedFactor = new("gost_speed_factor");
    public static readonly Topic GreasingAttitude = new("greasing.attitude");
    public static readonly Topic InsertHoursADay = new("insert_service.hours_a_day");
    public static readonly Topic InsertShareOfGreaseLife = new("insert_service.share_of_grease_life");
    public static readonly Topic InsertSurroundings = new("insert_service.surroundings");
    public static readonly Topic LifeSpeedRpm = new("life_speed_rpm");
    public static readonly Topic LoadFactor = new("load_factor");
    public static readonly Topic LongerLifeIsBetter = new("longer_life_is_better");
    public static readonly Topic LubricationMethod = new("lubrication.method");
    public static readonly Topic RankCage = new("rank.cage");
    public static readonly Topic RankClosure = new("rank.closure");
    public static readonly Topic RankDesign = new("rank.design");
    public static readonly Topic RankFitness = new("rank.fitness");
    public static readonly Topic RankMaker = new("rank.maker");
    public static readonly Topic RankPartner = new("rank.partner");
    public static readonly Topic RankPractice = new("rank.practice");
    public static readonly Topic InsertVersion = new("insert_version.suffix");
    public static readonly Topic InsertVersionC = new("insert_version.highest_C");
    public static readonly Topic RankRarity = new("rank.rarity");
    public static readonly Topic RankSurroundings = new("rank.surroundings");
    public static readonly Topic ReliabilityPercent = new("reliability_percent");
    public static readonly Topic RequiredLifeH = new("required_life_h");
    public static readonly Topic RotationFactor = new("rotation_factor");
    public static readonly Topic SetSpeedShare = new("set_speed_share");
    public static readonly Topic SpeedShare = new("speed_share");
    public static readonly Topic System = new("system");
    public static readonly Topic TemperatureFactor = new("temperature_factor");
}
