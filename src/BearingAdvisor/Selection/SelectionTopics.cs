using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class SelectionTopics
{
    public static readonly Topic Arrangement = new("arrangement");
    public static readonly Topic AssumedLoadDirection = new("assumed_load.direction");
    public static readonly Topic AssumedLoadLightestShare = new("assumed_load.lightest_share");
    public static readonly Topic AssumedLoadShare = new("assumed_load.share");
    public static readonly Topic AssumedLoadUnjudged = new("assumed_load.unjudged");
    public static readonly Topic EndsMatch = new("ends_match");
    public static readonly Topic KeepsOnlyType = new("keeps_arrangement_for");
    public static readonly Topic Facing = new("facing");
    public static readonly Topic FallbackArrangement = new("fallback_arrangement");
    public static readonly Topic InducedAxialFactor = new("induced_axial_factor");
    public static readonly Topic Locating = new("locating");
    public static readonly Topic PairTypes = new("pair_types");
}
