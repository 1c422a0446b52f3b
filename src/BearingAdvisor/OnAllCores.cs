namespace BearingAdvisor;

internal static class OnAllCores
{
    /// <summary>Maps in parallel and keeps the order. PLINQ would do the same, but takes longer to load than this work takes.</summary>
    public static TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> map)
    {
        var given = items.ToArray();
        var results = new TResult[given.Length];
        Parallel.For(0, given.Length, i => results[i] = map(given[i]));
        return results;
    }
}
