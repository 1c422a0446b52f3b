using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Whether each name stands for a number or for words, and which values it can take, as the rules that write it show.</summary>
internal sealed partial class RuleTypes(IEnumerable<IRule> rules)
{
    // Built-in rules come first in each stage, so the first outcome on a topic sets its kind.
    private readonly ILookup<string, object> outcomes = rules
        .OfType<FileRule>()
        .SelectMany(rule => rule.Then)
        .Where(outcome => outcome.Value is not Ban)
        .ToLookup(outcome => outcome.Key, outcome => outcome.Value);

    public IEnumerable<string> Topics => outcomes.Select(topic => topic.Key);

    public bool? IsNumber(Field field) =>
        field.IsNumber
        ?? (
            field.Name.Split('.') is ["rank" or "lubricant_rank" or "weigh", _, ..]
                ? true
                : outcomes[field.Name].Select(KindOf).FirstOrDefault(kind => kind is not null)
        );

    /// <summary>Null when they are not few, as with a number that is copied from the case.</summary>
    public IReadOnlyList<object>? Values(Field field) =>
        field.FactType is not null ? field.Choices
        : outcomes[field.Name].Any(outcome => outcome is Field { Choices: null }) ? null
        :
        [
            .. outcomes[field.Name]
                .SelectMany(outcome =>
                    outcome switch
                    {
                        Field copied => copied.Choices ?? [],
                        LimitCheck => ["pass", "marginal", "fail", "not-checked"],
                        string[] list => list,
                        _ => (IEnumerable<object>)[outcome],
                    }
                )
                .Distinct(),
        ];

    public IEnumerable<RuleProblem> Mismatches(IEnumerable<FileRule> house) =>
        house.SelectMany(rule => Mismatches(rule).Select(message => new RuleProblem(rule.Place, message)));

    private IEnumerable<string> Mismatches(FileRule rule)
    {
        var compared = rule
            .When.Where(condition => condition.IsNumeric)
            .SelectMany(condition => new[] { condition.Field, condition.Other })
            .OfType<Field>()
            .Concat(rule.Then.Select(outcome => outcome.Value).OfType<LimitCheck>().SelectMany(check => check.Fields));
        foreach (var field in compared.Where(field => IsNumber(field) == false))
        {
            yield return $"{field.Name} holds words, and is compared as a number. Name the words that it may be.";
        }

        foreach (var condition in rule.When.Where(condition => condition.Named.Length > 0))
        {
            // A misspelt word after "not" would make the rule fire for everything.
            if (
                IsNumber(condition.Field) == true
                && Array.Find(condition.Named, word => Condition.NumberIn(word) is null) is { } word
            )
            {
                yield return $"{condition.Field.Name} holds a number, not {word}. Write a bare number, a comparison such as \"> 5\" or a range such as (1..5].";
            }
            else if (IsNumber(condition.Field) == true && CommaInNumber().IsMatch(condition.Text))
            {
                yield return $"{condition.Field.Name}: {condition.Text} may be one number or several. "
                    + Wording.BareNumbers;
            }
            else if (
                condition.Field.Choices is { } choices
                && condition.Named.Except(choices).FirstOrDefault() is { } stray
            )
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

    // As 17,25 or 1,450,000. A run such as 20,25,30 can only be a list.
    [GeneratedRegex(@"(?<![\d.]|\d,)(\d+,\d+|\d{1,3}(,\d{3})+(\.\d+)?)(?![\d.]|,\d)")]
    private static partial Regex CommaInNumber();

    private static bool? KindOf(object outcome) => outcome is Field copied ? copied.IsNumber : outcome is double;
}
