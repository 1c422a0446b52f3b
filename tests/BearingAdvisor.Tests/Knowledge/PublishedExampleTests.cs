using System.Globalization;
using System.Text.Json;
using static System.FormattableString;

namespace BearingAdvisor.Tests.Knowledge;

/// <summary>Worked examples from makers and textbooks, at the tolerance that each source's rounding supports.</summary>
public class PublishedExampleTests
{
    private static readonly Dictionary<string, JsonElement> Examples = File.ReadLines(
            Bench.Fixture("Knowledge", "published.jsonl")
        )
        .Select(line => JsonSerializer.Deserialize<JsonElement>(line))
        .ToDictionary(example => example.GetProperty("source").ToString());

    public static TheoryData<string> Sources => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Sources))]
    public void Reproduces(string source)
    {
        var example = Examples[source];
        var answer = Answer(example);
        foreach (var figure in example.GetProperty("expect").EnumerateObject())
        {
            var published = figure.Value.GetProperty("value").GetDouble();
            var tolerance = figure.Value.GetProperty("tolerance").GetDouble();
            Assert.Equal(
                published,
                answer.At("results." + figure.Name)?.GetDouble() ?? double.NaN,
                Math.Abs(published) * tolerance
            );
        }
    }

    [Fact]
    public void TheValidationPageShowsTheComputedValues()
    {
        var table = string.Concat(Examples.Values.SelectMany(TableRows));
        var fresh = Path.Combine(AppContext.BaseDirectory, "validation-table.md");
        File.WriteAllText(fresh, table);
        Assert.True(
            File.ReadAllText(Path.Combine(Bench.Repository, "docs", "validation.md"))
                .Contains(table, StringComparison.Ordinal),
            $"Replace the page's table with {fresh}."
        );
    }

    private static IEnumerable<string> TableRows(JsonElement example)
    {
        var answer = Answer(example);
        var source = example.GetProperty("source").ToString();
        foreach (var figure in example.GetProperty("expect").EnumerateObject())
        {
            var published = figure.Value.GetProperty("value").GetDouble();
            var tolerance = figure.Value.GetProperty("tolerance").GetDouble();
            var computed = answer.At("results." + figure.Name)?.GetDouble() ?? double.NaN;
            var toFourDigits = double.Parse(Invariant($"{computed:G4}"), CultureInfo.InvariantCulture);
            var deviation = computed / published - 1;
            yield return Invariant($"| {source} | `{figure.Name}` | {published:0.######} | {toFourDigits:0.######} ")
                + Invariant($"| {100 * deviation:+0.0;-0.0;0.0} | {100 * tolerance:0.#} |\n");

            // Only an example's first row names its source.
            source = "";
        }
    }

    private static Answer Answer(JsonElement example) =>
        Bench.Ask(
            example.GetProperty("consultation").ToString(),
            BearingCase.Parse(example.GetProperty("input").GetRawText())
        );
}
