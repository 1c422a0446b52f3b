using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Knowledge;

/// <summary>Runs an example from a house rule file, and sets the answer against what the example expects.</summary>
internal sealed class ExampleRunner(Consultant consultant)
{
    public List<RuleProblem> Failures(RuleExample example)
    {
        try
        {
            var kind = Spelling.OneOf("ask", example.Ask, AnswerKinds.All);
            var answer = consultant.Consult(kind, BearingCase.Parse(example.Case), findsCures: false);
            var misses = example.Expect.Select(expected => Miss(answer, expected.Key, expected.Value)).OfType<string>();
            return [.. misses.Select(miss => Problem(example, $"fails: {miss}"))];
        }
        catch (CaseException refusal)
        {
            return [Problem(example, $"is refused: {refusal.Message}")];
        }
    }

    private static RuleProblem Problem(RuleExample example, string fault) =>
        new(example.Place, $"The example {Spelling.Quote(example.Name)} {fault}", IsError: false);

    /// <summary>Null if the answer is as expected.</summary>
    private static string? Miss(Answer answer, string key, string expected) =>
        key switch
        {
            "fires" => MissOfRules(answer, expected, shouldFire: true),
            "silent" => MissOfRules(answer, expected, shouldFire: false),
            _ => MissOfValue(answer, key, expected),
        };

    private static string? MissOfRules(Answer answer, string ids, bool shouldFire)
    {
        var fired = answer.Trace.Select(step => step.Rule).ToHashSet();
        var wrong = ids.Split(", ").Where(id => fired.Contains(id) != shouldFire).ToList();
        var fault = shouldFire ? "did not fire" : "fired";
        return wrong.Count == 0 ? null : $"{Wording.Of(wrong)} {fault}.";
    }

    private static string? MissOfValue(Answer answer, string path, string test)
    {
        var value = ValueAt(answer, path);
        try
        {
            var condition = Condition.Parse(new(path), test, Facts.Vocabulary);
            if (condition.Test(value, null))
            {
                return null;
            }

            var shown = value is null ? "absent" : Wording.Of(value);
            return $"{path} is {shown}, not {test}.";
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }

    /// <summary>The value at a path into the answer's JSON, as a rule would see it.</summary>
    private static object? ValueAt(Answer answer, string path)
    {
        var node = JsonElement.Parse(answer.ToJson());
        foreach (var key in path.Split('.'))
        {
            node = node.Member(key);
        }

        return node.ValueKind switch
        {
            JsonValueKind.Undefined => null,
            JsonValueKind.Number => node.GetDouble(),
            JsonValueKind.True => "yes",
            JsonValueKind.False => "no",
            _ => node.ToString(),
        };
    }
}
