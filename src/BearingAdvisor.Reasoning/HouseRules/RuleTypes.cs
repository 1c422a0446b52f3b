using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Whether a name stands for a number or for words, and its values, as the rules that write it show.</summary>
internal sealed class RuleTypes(IEnumerable<IRule> rules)
{
    // Built-in rules come first in each stage, so the first outcome on a topic sets its kind.
    private readonly ILookup<string, object> outcomes = rules
        .OfType<FileRule>()
        .SelectMany(rule => rule.Then)
        .Where(outcome => outcome.Value is not Ban)
        .ToLookup(outcome => outcome.Topic.Name, outcome => outcome.Value);

    public IEnumerable<string> Topics => outcomes.Select(topic => topic.Key);

    /// <summary>Null for a copy of another conclusion, whose kind does not show here.</summary>
    public static bool? GivesNumber(object outcome) => outcome is Field copied ? copied.IsNumber : outcome is double;

    public bool? IsNumber(Field field)
    {
        if (field.IsNumber is { } declared)
        {
            return declared;
        }

        if (TopicFamilies.HoldsNumbers(field.Name))
        {
            return true;
        }

        return outcomes[field.Name].Select(GivesNumber).FirstOrDefault(kind => kind is not null);
    }

    /// <summary>Null when they are not few, as with a number that is copied from the case.</summary>
    public IReadOnlyList<object>? Values(Field field)
    {
        if (field.FactType is not null)
        {
            return field.Choices;
        }

        var written = outcomes[field.Name];
        var isOpenEnded = written.Any(outcome => outcome is Field { Choices: null });
        return isOpenEnded ? null : [.. written.SelectMany(ValuesOf).Distinct()];
    }

    public IEnumerable<RuleProblem> Mismatches(IEnumerable<FileRule> house) => new TypeMismatches(this).In(house);

    private static IEnumerable<object> ValuesOf(object outcome) =>
        outcome switch
        {
            Field copied => copied.Choices ?? [],
            LimitCheck => ["pass", "marginal", "fail", "not-checked"],
            string[] list => list,
            _ => [outcome],
        };
}
