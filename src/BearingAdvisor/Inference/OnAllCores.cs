using System.Runtime.ExceptionServices;

namespace BearingAdvisor.Inference;

/// <summary>Spreads independent work over the cores. Work that is nested in such work stays on its core.</summary>
internal static class OnAllCores
{
    // More threads would only take time from the one that compiles the hot code.
    private static readonly ParallelOptions OneThreadToACore = new()
    {
        MaxDegreeOfParallelism = Environment.ProcessorCount,
    };

    [ThreadStatic]
    private static bool isOnBusyCore;

    /// <summary>
    /// Maps in parallel and keeps the order. PLINQ would do the same, but takes longer to load than this work takes.
    /// </summary>
    public static TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> map)
    {
        var given = items.ToArray();
        if (isOnBusyCore)
        {
            return Array.ConvertAll(given, map.Invoke);
        }

        var results = new TResult[given.Length];
        try
        {
            Parallel.For(0, given.Length, OneThreadToACore, i => results[i] = OnThisCore(() => map(given[i])));
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return results;
    }

    /// <summary>For work beside which the other cores are busy already.</summary>
    public static T OnThisCore<T>(Func<T> work)
    {
        var wasOnBusyCore = isOnBusyCore;
        isOnBusyCore = true;
        try
        {
            return work();
        }
        finally
        {
            isOnBusyCore = wasOnBusyCore;
        }
    }
}
