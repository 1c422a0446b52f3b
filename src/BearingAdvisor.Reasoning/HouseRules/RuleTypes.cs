using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Whether each name stands for a number or for words, and which values it can take, as the rules that write it show.</summary>
internal sealed class RuleTypes(IEnumerable<IRule> rules)
{
    // Built-in rules come first in each stage, so the first outcome on a topic sets its kind.
    private readonly ILookup<string, object> outcomes = rules.OfType<FileRule>().SelectMany(rule => rule.Then).ToLookup(outcome => outcome.Key, outcome => outcome.Value);

    public IEnumerable<string> Topics => outcomes.Select(topic => topic.Key);

    public bool? IsNumber(Field field) => field.IsNumber ?? (field.Name.Split('.') is ["rank" or "lubricant_rank" or "weigh", _, ..] ? true : outcomes[field.Name].Select(KindOf).FirstOrDefault(kind => kind is not null));

    /// <summary>Null when they are not few, as with a number that is copied from the case.</summary>
    public IReadOnlyList<object>? Values(Field field) => field.FactType is not null ? field.Choices
        : outcomes[field.Name].Any(outcome => outcome is Field { Choices: null }) ? null
        : [.. outcomes[field.Name].SelectMany(outcome => outcome switch { Field copied => copied.Choices ?? [], LimitCheck => ["pass", "marginal", "fail", "not-checked"], string[] list => list, _ => (IEnumerable<object>)[outcome] }).Distinct()];

    public IEnumerable<RuleProblem> Mismatches(IEnumerable<FileRule> house) => house.SelectMany(rule => Mismatches(rule).Select(message => new RuleProblem(rule.Place, message)));

    /// <summary>A word that no built-in rule knows, concluded on a topic that they test, would silently switch them all off.</summary>
    public static IEnumerable<RuleProblem> Strangers(IReadOnlyList<FileRule> builtIn, IEnumerable<FileRule> house)
    {
        var (types, tested) = (new RuleTypes(builtIn), builtIn.SelectMany(rule => rule.When).Where(condition => condition.Named.Length > 0).ToLookup(condition => condition.Field.Name));
        return from rule in house
               from outcome in rule.Then
               where outcome.Value is string && tested.Contains(outcome.Key) && types.IsNumber(new(outcome.Key)) == false
               let words = types.Values(new(outcome.Key))?.OfType<string>().Union(tested[outcome.Key].SelectMany(condition => condition.Named)).ToList()
               where words is not (null or ["yes"]) && !words.Contains(outcome.Value)
               select new RuleProblem(rule.Place, $"{outcome.Key} is never {outcome.Value}. Choose from {string.Join(", ", words)}.");
    }

    private IEnumerable<string> Mismatches(FileRule rule)
    {
        var compared = rule.When.Where(condition => condition.IsNumeric).SelectMany(condition => new[] { condition.Field, condition.Other }).OfType<Field>()
            .Concat(rule.Then.Select(outcome => outcome.Value).OfType<LimitCheck>().SelectMany(check => check.Fields));
        foreach (var field in compared.Where(field => IsNumber(field) == false))
        {
            yield return $"{field.Name} holds words, and is compared as a number. Name the words that it may be.";
        }

        foreach (var condition in rule.When.Where(condition => condition.Named.Length > 0))
        {
            // A misspelt word after "not" would make the rule fire for everything.
            if (IsNumber(condition.Field) == true && Array.Find(condition.Named, word => Condition.NumberIn(word) is null) is { } word)
            {
                yield return $"{condition.Field.Name} holds a number, not {word}. Write a bare number, a comparison such as \"> 5\" or a range such as (1..5].";
            }
            else if (condition.Field.Choices is { } choices && condition.Named.Except(choices).FirstOrDefault() is { } stray)
            {
                yield return $"{condition.Field.Name} is never {stray}.{Nearest.Suggest(stray, choices, 1)} Choose from {string.Join(", ", choices)}.";
            }
        }

        foreach (var (topic, outcome) in rule.Then)
        {
            if (IsNumber(new(topic)) is { } number && KindOf(outcome) == !number)
            {
                yield return $"{topic} holds {(number ? "a number" : "words")}, which {Wording.Of(outcome is Field copied ? copied.Name : outcome)} is not.";
            }
        }
    }

    private static bool? KindOf(object outcome) => outcome is Field copied ? copied.IsNumber : outcome is double;
}
