using BearingAdvisor.Reasoning;

namespace BearingAdvisor.General;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class GeneralTopics
{
    public static readonly Topic AllowableShearMPa = new("allowable_shear_MPa");
    public static readonly Topic CompareFamilies = new("compare_families");
    public static readonly TopicGroup DangerGroup = new("danger.");
    public static readonly Topic PracticeEnvironment = new("practice.environment");
    public static readonly TopicGroup PracticeGroup = new("practice.");
    public static readonly TopicGroup TraitGroup = new("trait.");
    public static readonly Topic UsualTypes = new("usual_types");
    public static readonly Topic FallbackFamily = new("fallback_family");
    public static readonly Topic Family = new("family");
    public static readonly Topic Housing = new("housing");
    public static readonly Topic Housings = new("housings");
    public static readonly Topic IndicatedType = new("indicated_type");
    public static readonly Topic MatchedSets = new("matched_sets");
    public static readonly Topic PlainIsFavoured = new("plain_is_favoured");
    public static readonly Topic RunningTemperatureC = new("running_temperature_C");
    public static readonly Topic Sealings = new("sealings");
    public static readonly Topic SeatClasses = new("seat_classes");
    public static readonly Topic TypeOrder = new("type_order");
    public static readonly TopicGroup UnusedGroup = new("unused.");
}
