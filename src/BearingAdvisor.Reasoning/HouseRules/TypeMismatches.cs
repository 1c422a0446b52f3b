using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Reasoning.HouseRules;

/// <summary>Finds house rules that take words for a number, or a number for words.</summary>
internal sealed partial class TypeMismatches(RuleTypes types)
{
    public IEnumerable<RuleProblem> In(IEnumerable<FileRule> house) =>
        house.SelectMany(rule => Faults(rule).Select(message => new RuleProblem(rule.Place, message)));

    private static IEnumerable<Field> ComparedAsNumbers(FileRule rule)
    {
        var inConditions = rule
            .When.Where(condition => condition.IsNumeric)
            .SelectMany(condition => new[] { condition.Field, condition.Other })
            .OfType<Field>();
        var inLimits = rule
            .Then.Select(outcome => outcome.Value)
            .OfType<LimitCheck>()
            .SelectMany(check => check.Fields);
        return inConditions.Concat(inLimits);
    }

    private IEnumerable<string> Faults(FileRule rule)
    {
        var ofComparisons = ComparedAsNumbers(rule).Select(FaultInComparing);
        var ofLists = rule.When.Where(condition => condition.Named.Length > 0).Select(FaultInList);
        var ofOutcomes = rule.Then.Select(outcome => FaultInOutcome(outcome.Topic.Name, outcome.Value));
        return ofComparisons.Concat(ofLists).Concat(ofOutcomes).OfType<string>();
    }

    private string? FaultInComparing(Field field) =>
        types.IsNumber(field) == false
            ? $"{field.Name} holds words, and is compared as a number. Name the words that it may be."
            : null;

    // These are errors, since a misspelt word after "not" would make the rule fire for everything.
    private string? FaultInList(Condition condition)
    {
        var field = condition.Field;
        var holdsNumber = types.IsNumber(field) == true;
        if (holdsNumber && Array.Find(condition.Named, word => Condition.NumberIn(word) is null) is { } notNumber)
        {
            return $"{field.Name} holds a number, not {notNumber}. "
                + "Write a bare number, a comparison such as \"> 5\" or a range such as (1..5].";
        }

        if (holdsNumber && CommaInNumber().IsMatch(condition.Text))
        {
            return $"{field.Name}: {condition.Text} may be one number or several. {Wording.BareNumbers}";
        }

        if (field.Choices is { } choices && condition.Named.Except(choices).FirstOrDefault() is { } stray)
        {
            var hint = Nearest.Suggest(stray, choices, 1);
            return $"{field.Name} is never {stray}.{hint} Choose from {string.Join(", ", choices)}.";
        }

        return null;
    }

    private string? FaultInOutcome(string topic, object outcome)
    {
        if (
            types.IsNumber(new(topic)) is not { } holdsNumber
            || RuleTypes.GivesNumber(outcome) is not { } givesNumber
            || holdsNumber == givesNumber
        )
        {
            return null;
        }

        var kind = holdsNumber ? "a number" : "words";
        var written = outcome is Field copied ? copied.Name : Wording.Of(outcome);
        return $"{topic} holds {kind}, which {written} is not.";
    }

    // As 17,25 or 1,450,000. A run such as 20,25,30 can only be a list.
    [GeneratedRegex(@"(?<![\d.]|\d,)(\d+,\d+|\d{1,3}(,\d{3})+(\.\d+)?)(?![\d.]|,\d)")]
    private static partial Regex CommaInNumber();
}
