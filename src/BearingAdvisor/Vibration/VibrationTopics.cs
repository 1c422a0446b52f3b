using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Vibration;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class VibrationTopics
{
    public static readonly Topic Fault = new("fault");
    public static readonly Topic Reservation = new("reservation");
    public static readonly Topic Zone = new("zone");
}
