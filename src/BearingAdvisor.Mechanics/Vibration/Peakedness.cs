using MathNet.Numerics.Statistics;

namespace BearingAdvisor.Mechanics.Vibration;

internal static class Peakedness
{
    /// <summary>The fourth moment over the squared variance. Gaussian noise gives 3.</summary>
    public static double Kurtosis(ReadOnlySpan<float> samples)
    {
        var moments = new RunningStatistics();
        foreach (var sample in samples)
        {
            moments.Push(sample);
        }

        return moments.PopulationKurtosis + 3;
    }
}
