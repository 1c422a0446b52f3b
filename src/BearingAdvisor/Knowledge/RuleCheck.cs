using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <param name="Examples">How many were run; none is while a rule has an error.</param>
public sealed record RuleReport(int Rules, int HouseRules, int Examples, IReadOnlyList<RuleProblem> Problems);

internal static class RuleCheck
{
    // One of each kind, to show at once when a formula is left without a figure.
    private static readonly string[][] Trials =
    [
        ["advise", "{fr: 2000, fa: 300, rpm: 1000, bore: 40}"],
        ["advise", "{a: {fr: 2000}, b: {fr: 2000}, external_axial: 1500, rpm: 1000, bore: 40}"],
        ["plain", "{fr: 5000, fa: 500, rpm: 100, diameter: 50}"],
        ["plain", "{fr: 5000, rpm: 1500, diameter: 60}"],
    ];

    public static RuleReport Run(KnowledgeBase known, IEnumerable<RuleProblem> skipped)
    {
        var (book, house) = (known.Rules, known.Rules.House);
        var sound = book.Problems.Count == 0;
        var consultant = new Consultant(known);
        IEnumerable<RuleProblem> problems = !sound
            ? book.Problems
            :
            [
                .. Lint(known).Warnings(),
                .. house.Warnings,
                .. house.Rules.SelectMany(rule =>
                    Pitfalls(rule).Select(message => new RuleProblem(rule.Place, message, IsError: false))
                ),
                .. book.IsChanged
                    ? Trials
                        .SelectMany(trial =>
                            Failures(
                                consultant,
                                new(
                                    "trial",
                                    house.SwitchedOff.FirstOrDefault()?.Place ?? house.Rules[0].Place,
                                    trial[0],
                                    trial[1],
                                    new Dictionary<string, string>()
                                )
                            )
                        )
                        .Take(1)
                    : [],
                .. house.Examples.SelectMany(example => Failures(consultant, example)),
            ];
        return new(
            book.All.Count(),
            house.Rules.Count + house.SwitchedOff.Count,
            sound ? house.Examples.Count : 0,
            [.. problems.Distinct(), .. skipped]
        );
    }

    public static RuleLint Lint(KnowledgeBase known) =>
        new(
            known.Rules,
            field => FieldList.ValuesInCatalogue(known, field),
            field => FieldList.KeyOf(field) is { } key ? new(key.Min, true, key.Max, true) : null
        );

    private static IEnumerable<string> Pitfalls(FileRule rule)
    {
        foreach (
            var field in rule.Writes.Any(topic => topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal))
                ? rule.Tested
                : []
        )
        {
            var isOfAdvice = field.Name.Split('.')[0] is "seat" or "choice";
            if (isOfAdvice || field.Name is "duty.bore_mm" or "duty.bearing" or "duty.designation")
            {
                yield return $"{field.Name} is known in only one of advise and check, so the other would skip this check. Test a field of the bearing, such as bearing.d_mm or bearing.designation.";
            }
        }

        var compared = rule
            .When.Select(condition => (condition.Field, Other: FieldList.UnitOf(condition.Other?.Name ?? "")))
            .Concat(
                rule.Then.Select(outcome => outcome.Value)
                    .OfType<LimitCheck>()
                    .SelectMany(check =>
                        new[]
                        {
                            (check.Value, FieldList.UnitOf((check.Limit as Field)?.Name ?? "")),
                            (check.Value, check.Unit is "deg" ? "°" : check.Unit),
                        }
                    )
            );
        foreach (var (field, other) in compared)
        {
            if (other is not null && FieldList.UnitOf(field.Name) is { } unit && unit != other)
            {
                yield return $"{field.Name} is in {unit}, and is set against {other}. Nothing is converted: give the limit in {unit}.";
            }
        }
    }

    private static List<RuleProblem> Failures(Consultant consultant, RuleExample example)
    {
        try
        {
            var answer = consultant.Consult(
                Spelling.OneOf("ask", example.Ask, AnswerKinds.All),
                BearingCase.Parse(example.Case),
                findsCures: false
            );
            return
            [
                .. example
                    .Expect.Select(expected => Miss(answer, expected.Key, expected.Value))
                    .OfType<string>()
                    .Select(miss => new RuleProblem(
                        example.Place,
                        $"The example {Spelling.Quote(example.Name)} fails: {miss}",
                        IsError: false
                    )),
            ];
        }
        catch (CaseException refusal)
        {
            return
            [
                new(
                    example.Place,
                    $"The example {Spelling.Quote(example.Name)} is refused: {refusal.Message}",
                    IsError: false
                ),
            ];
        }
    }

    private static string? Miss(Answer answer, string path, string test)
    {
        if (path is "fires" or "silent")
        {
            var wrong = test.Split(", ")
                .Where(id => answer.Trace.Any(step => step.Rule == id) != (path == "fires"))
                .ToList();
            return wrong.Count == 0 ? null : $"{Wording.Of(wrong)} {(path == "fires" ? "did not fire" : "fired")}.";
        }

        var node = path.Split('.')
            .Aggregate(JsonElement.Parse(answer.ToJson()), (parent, key) =>
                parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out var child) ? child : default
            );
        object? value = node.ValueKind switch
        {
            JsonValueKind.Undefined => null,
            JsonValueKind.Number => node.GetDouble(),
            JsonValueKind.True => "yes",
            JsonValueKind.False => "no",
            _ => node.ToString(),
        };
        try
        {
            return Condition.Parse(new(path), test, Facts.Vocabulary).Test(value, null)
                ? null
                : $"{path} is {(value is null ? "absent" : Wording.Of(value))}, not {test}.";
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }
}
