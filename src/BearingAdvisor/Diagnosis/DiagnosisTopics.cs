using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Diagnosis;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class DiagnosisTopics
{
    public static readonly Topic Actions = new("actions");
    public static readonly Topic AdviceThin = new("advice.thin");
    public static readonly Topic AdviceUrgency = new("advice.urgency");
    public static readonly Topic Against = new("against");
    public static readonly Topic AdviceConditionLeads = new("advice.condition_leads");
    public static readonly Topic AdviceFirstAction = new("advice.first_action");
    public static readonly Topic AdviceTie = new("advice.tie");
    public static readonly Topic Agents = new("agents");
    public static readonly Topic Background = new("background");
    public static readonly Topic Confirm = new("confirm");
    public static readonly Topic PointsNoAgent = new("points.no_agent");
    public static readonly Topic PointsSharedShare = new("points.shared_share");
    public static readonly Topic SharedSigns = new("shared_signs");
    public static readonly Topic Causes = new("causes");
    public static readonly Topic Follows = new("follows");
    public static readonly Topic Hallmarks = new("hallmarks");
    public static readonly Topic History = new("history");
    public static readonly Topic Inconclusive = new("inconclusive");
    public static readonly Topic Leaves = new("leaves");
    public static readonly TopicGroup PointsGroup = new("points.");
    public static readonly Topic PointsUsual = new("points.usual");
    public static readonly Topic Possible = new("possible");
    public static readonly TopicGroup RedesignEnvironmentGroup = new("redesign.environment.");
    public static readonly Topic RedesignLifeH = new("redesign.life_h");
    public static readonly Topic RedesignShock = new("redesign.shock");
    public static readonly Topic RedesignTemperatureC = new("redesign.temperature_C");
    public static readonly Topic Remedies = new("remedies");
    public static readonly TopicGroup SignGroup = new("sign.");
    public static readonly Topic Urgency = new("urgency");
    public static readonly Topic Usual = new("usual");
    public static readonly TopicGroup WeighGroup = new("weigh.");
    public static readonly Topic WeighThinFilm = new("weigh.thin_film");
}
