namespace BearingAdvisor.Inference;

internal static class OnAllCores
{
    [ThreadStatic]
    private static bool inside;

    /// <summary>Maps in parallel and keeps the order. PLINQ would do the same, but takes longer to load than this work takes.</summary>
    public static TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> map)
    {
        var given = items.ToArray();
        if (inside)
        {
            return Array.ConvertAll(given, map.Invoke);
        }

        var results = new TResult[given.Length];
        try
        {
            Parallel.For(0, given.Length, i => results[i] = OnThisCore(() => map(given[i])));
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>For work beside which the other cores are busy already.</summary>
    public static T OnThisCore<T>(Func<T> work)
    {
        var before = inside;
        inside = true;
        try
        {
            return work();
        }
        finally
        {
            inside = before;
        }
    }
}
