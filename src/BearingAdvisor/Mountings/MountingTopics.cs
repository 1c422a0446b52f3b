using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Mountings;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class MountingTopics
{
    public static readonly Topic Cage = new("cage");
    public static readonly TopicGroup ExcusedGroup = new("excused.");
    public static readonly Topic FitCondition = new("fit.condition");
    public static readonly Topic FitHousingClass = new("fit.housing_class");
    public static readonly Topic FitShaftClass = new("fit.shaft_class");
    public static readonly Topic FitHousingTable = new("fit.housing_table");
    public static readonly Topic FitInnerLoad = new("fit.inner_load");
    public static readonly Topic FitOuterLoad = new("fit.outer_load");
    public static readonly Topic FitShaftTable = new("fit.shaft_table");
    public static readonly Topic HousingRaUm = new("housing_Ra_um");
    public static readonly Topic InnerRingWarmerK = new("inner_ring_warmer_K");
    public static readonly Topic LeastClearance = new("least_clearance");
    public static readonly Topic LubricationAdvice = new("lubrication.advice");
    public static readonly TopicGroup MountingGroup = new("mounting.");
    public static readonly Topic NeedsOpposedPartner = new("needs_opposed_partner");
    public static readonly Topic OrderClearance = new("order.clearance");
    public static readonly Topic OrderPrecision = new("order.precision");
    public static readonly Topic OrderSet = new("order.set");
    public static readonly Topic OrderStabilising = new("order.stabilising");
    public static readonly Topic OrderUnknownMark = new("order.unknown_mark");
    public static readonly Topic PrecisionClass = new("precision_class");
    public static readonly Topic SealsChoice = new("seals.choice");
    public static readonly Topic SealsCounterface = new("seals.counterface");
    public static readonly Topic SealsDnOptions = new("seals.dn_options");
    public static readonly Topic SealsGuard = new("seals.guard");
    public static readonly Topic SealsMaterial = new("seals.material");
    public static readonly Topic ShaftRaUm = new("shaft_Ra_um");
}
