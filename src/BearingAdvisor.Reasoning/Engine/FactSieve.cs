using System.Runtime.CompilerServices;

namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The settled conditions on the fields of one fact.</summary>
internal sealed class FactSieve(Type factType, FieldSieve[] fields, int words)
{
    // A row of the catalogue comes back in one answer after another, and is sifted only the first time.
    private readonly ConditionalWeakTable<object, ulong[]>? siftedRows = fields[0].Field.IsCatalogued ? [] : null;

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
            sifted = new(this, Recall(held.Value));
            held.Sifted = sifted;
        }

        Bits.AddAll(setAside, sifted.Rules);
    }

    private ulong[] Recall(object fact) => siftedRows?.GetOrAdd(fact, KeptFromFiringBy) ?? KeptFromFiringBy(fact);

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
