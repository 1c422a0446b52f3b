using CsCheck;

namespace BearingAdvisor.Tests;

internal static class Seeded
{
    /// <summary>The same draws on every run. CsCheck's own Sample seeds only its first draw.</summary>
    public static IEnumerable<T> Draw<T>(Gen<T> generator, int count, ulong seed = 281)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(draw => generator.Generate(random, null, out _));
    }
}
