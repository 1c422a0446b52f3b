using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Vibration;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class VibrationTopics
{
    public static readonly Topic Fault = new("fault");
    public static readonly Topic LineDepth = new("line.least_depth");
    public static readonly Topic LineOffMains = new("line.least_off_mains");
    public static readonly Topic LineSiblings = new("line.most_siblings");
    public static readonly Topic LineStrength = new("line.least_strength");
    public static readonly Topic Reservation = new("reservation");
    public static readonly Topic Zone = new("zone");
}
