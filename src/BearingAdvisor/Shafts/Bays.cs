namespace BearingAdvisor.Shafts;

/// <summary>The stretches of a shaft between neighbouring supports.</summary>
internal sealed class Bays
{
    private readonly List<double> supportsMm;
    private readonly List<double> spansMm;

    public Bays(IEnumerable<double> placesMm)
    {
        supportsMm = [.. placesMm.Order()];
        spansMm = [.. supportsMm.Zip(supportsMm.Skip(1), (left, right) => right - left)];
    }

    public double FirstMm => supportsMm[0];

    public double LastMm => supportsMm[^1];

    public double ShortestMm => spansMm.Min();

    public double LongestMm => spansMm.Max();

    public double TotalMm => spansMm.Sum();

    /// <summary>The span of the bay that holds the place; on an overhang, the longest span.</summary>
    public double SpanAt(double x)
    {
        var nextSupport = supportsMm.FindIndex(support => support > x);
        return nextSupport > 0 ? spansMm[nextSupport - 1] : LongestMm;
    }
}
