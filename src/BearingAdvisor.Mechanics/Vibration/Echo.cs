namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// A damaged ball gives short trains of knocks, which smear in a spectrum but repeat in time. Both figures are the
/// envelope's correlation with itself, times the root of its length, so that noise gives about 1.
/// </summary>
/// <param name="AtPeriods">The lesser of those at one period and at two.</param>
/// <param name="Between">That at one and a half, which is negative for a true train.</param>
internal sealed record Echo(double AtPeriods, double Between)
{
    // Slip can only lengthen the period by much.
    private const double ShortestLag = 0.96;
    private const double LongestLag = 1.08;
    private const int LagsTried = 25;

    public static Echo Of(IReadOnlyList<Envelope> stretches, double lineHz)
    {
        var period = stretches[0].RateHz / lineHz;
        var trains = stretches.Select(stretch => WithoutRunningMean(stretch.Samples, (int)period)).ToList();
        var correlations = new double[(int)(2 * LongestLag * period) + 2];
        for (var lag = 0; lag < correlations.Length; lag++)
        {
            correlations[lag] = trains.Sum(train => Correlation(train, lag));
        }

        var scale = correlations[0] > 0 ? Math.Sqrt(trains[0].Length) / correlations[0] : 0;
        double At(double lag) => scale * double.Lerp(correlations[(int)lag], correlations[(int)lag + 1], lag % 1);
        double AtPeriods(double lag) => Math.Min(At(lag), At(2 * lag));

        var bestLag = Enumerable
            .Range(0, LagsTried)
            .Select(step => period * double.Lerp(ShortestLag, LongestLag, step / (LagsTried - 1.0)))
            .MaxBy(AtPeriods);
        return new(AtPeriods(bestLag), At(1.5 * bestLag));
    }

    private static double[] WithoutRunningMean(double[] samples, int window)
    {
        var sums = new double[samples.Length + 1];
        for (var i = 0; i < samples.Length; i++)
        {
            sums[i + 1] = sums[i] + samples[i];
        }

        var rest = new double[samples.Length];
        for (var i = 0; i < samples.Length; i++)
        {
            var from = Math.Max(0, i - window / 2);
            var to = Math.Min(samples.Length, from + Math.Max(1, window));
            rest[i] = samples[i] - (sums[to] - sums[from]) / (to - from);
        }

        return rest;
    }

    private static double Correlation(double[] train, int lag)
    {
        var sum = 0.0;
        for (var i = lag; i < train.Length; i++)
        {
            sum += train[i] * train[i - lag];
        }

        return sum;
    }
}
