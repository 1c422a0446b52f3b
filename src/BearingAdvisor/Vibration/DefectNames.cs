namespace BearingAdvisor.Vibration;

/// <summary>The names of the defect lines, as answers and rules spell them.</summary>
internal static class DefectNames
{
    public const string OuterRace = "outer-race";
    public const string InnerRace = "inner-race";
    public const string RollingElement = "rolling-element";
    public const string Cage = "cage";
}
