namespace BearingAdvisor.Trends;

/// <summary>The alarms, as answers and rules spell them.</summary>
internal static class AlarmNames
{
    public const string None = "none";
    public const string Warn = "warn";
    public const string Replace = "replace";
    public const string Stop = "stop";

    /// <summary>From the mildest.</summary>
    public static IReadOnlyList<string> All => Ascending;

    private static string[] Ascending { get; } = [Warn, Replace, Stop];

    /// <summary>Higher for a graver alarm, and lowest for none.</summary>
    public static int Gravity(string alarm) => Array.IndexOf(Ascending, alarm);
}
