namespace BearingAdvisor.Reasoning;

/// <summary>
/// Rules that run in one session, on top of the session of the stage before. They are read and compiled when first
/// needed.
/// </summary>
/// <param name="given">The facts that its caller adds.</param>
internal sealed class Stage(string name, Stage? before, Type[] given, Func<List<IRule>> read)
{
    private readonly Lazy<List<IRule>> rules = new(read);
    private object? gate;
    private RuleGroup? group;

    public string Name => name;

    public IReadOnlyList<IRule> Rules => rules.Value;

    /// <summary>
    /// Some consultations that run later stages skip this one, so a house rule goes here only if it must.
    /// </summary>
    public bool Optional { get; init; }

    /// <summary>
    /// A fact that never exists unless this stage has run, so that a rule which reads it is never skipped here.
    /// </summary>
    public Type? Brings { get; init; }

    /// <summary>The start of the topics that it gathers, as its ranks.</summary>
    public string? Gathers { get; init; }

    /// <summary>This stage and those before it.</summary>
    public IEnumerable<Stage> Chain => (before?.Chain ?? []).Append(this);

    public IEnumerable<string> Given => given.Select(type => type.Name);

    public RuleGroup Group => group ?? LazyInitializer.EnsureInitialized(ref group, ref gate, Compile);

    private RuleGroup Compile() => new(name, Rules);
}
