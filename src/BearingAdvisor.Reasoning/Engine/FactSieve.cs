using System.Runtime.CompilerServices;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The settled conditions on the fields of one fact.</summary>
internal sealed class FactSieve(Type factType, FieldSieve[] fields, int words)
{
    // A row of the catalogue comes back in one answer after another, and is sifted only the first time.
    private readonly ConditionalWeakTable<object, Sifted>? siftedRows = fields[0].Field.IsCatalogued ? [] : null;

    private ulong[]? whenAbsent;

    /// <summary>Adds to the set the rules that the session's fact, or the lack of it, keeps from firing.</summary>
    public void Sift(Findings findings, Span<ulong> setAside)
    {
        if (findings.Held(factType) is not { } held)
        {
            Bits.AddAll(setAside, whenAbsent ??= KeptFromFiringBy(null));
            return;
        }

        var sifted = held.Sifted;
        if (sifted?.Sieve != this)
        {
            sifted = Sift(held.Value);
            held.Sifted = sifted;
        }

        Bits.AddAll(setAside, sifted.Rules);
    }

    private Sifted Sift(object fact)
    {
        if (siftedRows?.TryGetValue(fact, out var known) == true)
        {
            return known;
        }

        var sifted = new Sifted(this, KeptFromFiringBy(fact));
        siftedRows?.TryAdd(fact, sifted);
        return sifted;
    }

    private ulong[] KeptFromFiringBy(object? fact)
    {
        var rules = new ulong[words];
        foreach (var sieve in fields)
        {
            sieve.Sift(sieve.Field.ReadFrom(fact), rules);
        }

        return rules;
    }

    internal sealed record Sifted(FactSieve Sieve, ulong[] Rules);
}
