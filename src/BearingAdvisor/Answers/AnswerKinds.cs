namespace BearingAdvisor.Answers;

/// <summary>The consultations, by the names that they have as commands, as routes and in a record.</summary>
internal static class AnswerKinds
{
    public const string Advise = "advise";
    public const string Check = "check";
    public const string Lubricate = "lubricate";
    public const string Plain = "plain";
    public const string Equivalents = "equivalents";
    public const string Shaft = "shaft";
    public const string Diagnose = "diagnose";
    public const string Vibration = "vibration";
    public const string Trend = "trend";

    public static IReadOnlyList<string> All { get; } =
    [Advise, Check, Plain, Equivalents, Lubricate, Shaft, Diagnose, Vibration, Trend];
}
