using System.Text.Json;
using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>What an answer must hold, by path into its JSON, and what the rule's step in its trace must say.</summary>
internal sealed record Expectations(
    Dictionary<string, double> Figures,
    Dictionary<string, string> Texts,
    Dictionary<string, List<string>> Patterns,
    List<string> Absent,
    Dictionary<string, string> Concluded
)
{
    // A figure that is worked out by hand is written to four digits.
    private const double Tolerance = 0.001;

    public static Expectations None { get; } = new([], [], [], [], []);

    public bool IsEmpty => !ReadsAnswer && Concluded.Count == 0;

    private bool ReadsAnswer => Figures.Count + Texts.Count + Patterns.Count + Absent.Count > 0;

    public static Expectations Of(RuleCase one) => new(one.Figures, one.Expect, one.Matches, one.Absent, one.Concludes);

    public IEnumerable<string> MissesInAnswer(Answer answer)
    {
        if (!ReadsAnswer)
        {
            yield break;
        }

        var json = JsonElement.Parse(answer.ToJson());
        string TextAt(string path) => JsonPath.Find(json, path)?.ToString() ?? "";

        foreach (var (path, figure) in Figures.Where(pair => !IsNear(JsonPath.Find(json, pair.Key), pair.Value)))
        {
            yield return $"{path} is \"{TextAt(path)}\", not {figure}";
        }

        foreach (var (path, text) in Texts.Where(pair => TextAt(pair.Key) != pair.Value))
        {
            yield return $"{path} is \"{TextAt(path)}\", not {text}";
        }

        foreach (var (path, patterns) in Patterns)
        {
            foreach (var pattern in patterns.Where(pattern => !Regex.IsMatch(TextAt(path), pattern)))
            {
                yield return $"{path} does not match {pattern}: {TextAt(path)}";
            }
        }

        foreach (var path in Absent.Where(path => TextAt(path) != ""))
        {
            yield return $"{path} is \"{TextAt(path)}\", not absent";
        }
    }

    public IEnumerable<string> MissesInTrace(Answer answer, string? rule)
    {
        var step = answer.Trace.FirstOrDefault(step => step.Rule == rule);
        foreach (var (topic, expected) in Concluded)
        {
            var actual = step?.Concluded.GetValueOrDefault(topic);
            if (actual != expected)
            {
                yield return $"it concludes \"{actual}\" on {topic}, not {expected}";
            }
        }
    }

    private static bool IsNear(JsonElement? found, double figure) =>
        found is { ValueKind: JsonValueKind.Number } number
        && Math.Abs(number.GetDouble() - figure) <= Tolerance * Math.Abs(figure);
}
