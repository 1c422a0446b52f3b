namespace BearingAdvisor;

internal static class RankOrder
{
    /// <summary>Compares lists of ranks: the first that differs decides, lowest first.</summary>
    public static IComparer<double[]> LowestFirst { get; } = Comparer<double[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));
}
