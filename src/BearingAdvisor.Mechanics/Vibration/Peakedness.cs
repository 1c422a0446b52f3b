using MathNet.Numerics.Statistics;

namespace BearingAdvisor.Mechanics.Vibration;

internal static class Peakedness
{
    /// <summary>The fourth moment over the squared variance. Gaussian noise gives 3.</summary>
    public static double Kurtosis(ReadOnlySpan<float> samples) => MomentsOf(samples).PopulationKurtosis + 3;

    /// <summary>About the mean.</summary>
    public static double Rms(ReadOnlySpan<float> samples) => MomentsOf(samples).PopulationStandardDeviation;

    private static RunningStatistics MomentsOf(ReadOnlySpan<float> samples)
    {
        var moments = new RunningStatistics();
        foreach (var sample in samples)
        {
            moments.Push(sample);
        }

        return moments;
    }
}
