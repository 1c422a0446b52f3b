namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>A rule as read from a file.</summary>
internal sealed record FileRule(
    string Id,
    string Place,
    int Priority,
    Condition[] When,
    RuleOutcome[] Then,
    Sentence Because,
    string Source
) : IRule
{
    public bool StatesPriority { get; init; }

    /// <summary>A company's own rule, added or in place of a built-in one.</summary>
    public bool IsHouse { get; init; }

    /// <summary>Its priority counts across stages: a house rule whose priority is its own.</summary>
    public bool Binds { get; init; }

    public IEnumerable<string> BannedTopics =>
        Then.Where(outcome => outcome.Value is Ban).Select(outcome => outcome.Topic.Name);

    /// <summary>Null unless it fires alike in every session. A copy with another priority gets its own.</summary>
    public Engine.Firing? StatedFiring
    {
        get
        {
            if (!ReferenceEquals(field?.Rule, this))
            {
                field = Engine.Firing.Stated(this);
            }

            return field;
        }
    }

    public IEnumerable<string> Reads => Fields.Select(read => read.Dependency);

    public IEnumerable<string> Writes => Then.Select(outcome => outcome.Topic.Name);

    public IEnumerable<Field> Tested =>
        When.Select(condition => condition.Field).Concat(When.Select(condition => condition.Other).OfType<Field>());

    public IEnumerable<Field> Fields =>
        [
            .. Tested,
            .. Then.Select(outcome => outcome.Value).OfType<Field>(),
            .. Then.Select(outcome => outcome.Value).OfType<LimitCheck>().SelectMany(check => check.Fields),
            .. Because.Fields.Where(quoted => !Writes.Contains(quoted.Name)),
        ];

    public RuleDescription Describe(Vocabulary vocabulary)
    {
        var conditions = When.Select(condition => $"{condition.Field.Name}: {condition.Text}");
        var outcomes = Then.Select(outcome => $"{outcome.Topic.Name}: {Written(outcome.Value)}");
        return new(Id, Place, Priority, [.. conditions], [.. outcomes], Because.Text, Source)
        {
            Reads = [.. Fields.Select(field => field.Name).Distinct()],
        };
    }

    public void Fire(Findings findings, NRules.RuleModel.IContext? context) => findings.Conclude(context, this);

    public string Reason(Findings findings) => Because.Fill(findings);

    private static string Written(object outcome) => outcome is Field copied ? "= " + copied.Name : Wording.Of(outcome);
}
