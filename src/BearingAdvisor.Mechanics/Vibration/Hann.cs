namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>The Hann window, w = sin²(π·i/N).</summary>
internal static class Hann
{
    /// <summary>The share of a signal's power that the window keeps.</summary>
    public const double PowerShare = 0.375;

    public static double At(int sample, int length) => (1 - Math.Cos(Math.Tau * sample / length)) / 2;
}
