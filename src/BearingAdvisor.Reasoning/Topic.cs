namespace BearingAdvisor.Reasoning;

/// <summary>Something that rules conclude on and C# reads. Each subject declares its own, once.</summary>
internal sealed record Topic(string Name)
{
    /// <summary>It is kept, as one answer looks topics up thousands of times.</summary>
    private readonly int hash = Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>Interned, so that equal names are told by their reference.</summary>
    public string Name { get; } = string.Intern(Name);

    public bool IsCheck { get; } = Name.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal);

    public bool Equals(Topic? other) => ReferenceEquals(Name, other?.Name);

    public override int GetHashCode() => hash;
}

/// <summary>All the topics whose names start alike, such as the notes.</summary>
/// <param name="Prefix">It ends in a dot.</param>
internal sealed record TopicGroup(string Prefix)
{
    public static TopicGroup Checks { get; } = new(Findings.CheckPrefix);

    public Topic this[string member] => new(Prefix + member);

    public string MemberOf(Topic topic) => topic.Name[Prefix.Length..];
}
