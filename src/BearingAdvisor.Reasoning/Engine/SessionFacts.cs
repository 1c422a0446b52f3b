namespace BearingAdvisor.Reasoning.Engine;

/// <summary>The facts that one session was given or has derived, on top of those of the session before it.</summary>
internal sealed class SessionFacts(SessionFacts? earlier, object[] given)
{
    private object[] facts = given;
    private Type[] types = Array.ConvertAll(given, fact => fact.GetType());

    public IEnumerable<object> All => (earlier?.All ?? []).Concat(facts);

    public object? Of(Type type)
    {
        for (var i = 0; i < types.Length; i++)
        {
            if (ReferenceEquals(types[i], type))
            {
                return facts[i];
            }
        }

        return earlier?.Of(type);
    }

    public void Add(object fact)
    {
        facts = [.. facts, fact];
        types = [.. types, fact.GetType()];
    }

    /// <summary>The facts by which this attempt at a session is ahead of another attempt at the same one.</summary>
    public IEnumerable<object> AddedBeyond(SessionFacts other) => facts.Skip(other.facts.Length);
}
