namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A fact of a session, on top of those before it. Sessions share the facts that they inherit.</summary>
internal sealed class HeldFact(object value, HeldFact? before)
{
    private readonly Type type = value.GetType();

    public object Value => value;

    /// <summary>What a sieve last made of it, which holds for every session that inherits it.</summary>
    public FactSieve.Sifted? Sifted { get; set; }

    private HeldFact? Before => before;

    /// <summary>The newest fact of this type, from this one back.</summary>
    public HeldFact? Of(Type wanted)
    {
        var held = this;
        while (held is not null && !ReferenceEquals(held.type, wanted))
        {
            held = held.Before;
        }

        return held;
    }

    /// <summary>This fact and those before it, oldest first.</summary>
    public List<object> All()
    {
        var all = before?.All() ?? [];
        all.Add(value);
        return all;
    }
}
