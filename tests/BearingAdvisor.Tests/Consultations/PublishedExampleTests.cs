using System.Globalization;
using System.Text.Json;

namespace BearingAdvisor.Tests.Consultations;

/// <summary>Worked examples from makers and textbooks, at the tolerance that each source's rounding supports.</summary>
public class PublishedExampleTests
{
    private static readonly Dictionary<string, JsonElement> Examples = File.ReadLines(
            Path.Combine(AppContext.BaseDirectory, "Consultations", "published.jsonl")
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
            var (published, tolerance) = (
                figure.Value.GetProperty("value").GetDouble(),
                figure.Value.GetProperty("tolerance").GetDouble()
            );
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
        var table = string.Concat(
            Examples.SelectMany(example =>
                example
                    .Value.GetProperty("expect")
                    .EnumerateObject()
                    .Select(
                        (figure, i) =>
                        {
                            var (published, computed) = (
                                figure.Value.GetProperty("value").GetDouble(),
                                Answer(example.Value).At("results." + figure.Name)?.GetDouble()
                            );
                            return FormattableString.Invariant(
                                $"| {(i == 0 ? example.Key : "")} | `{figure.Name}` | {published:0.######} | {double.Parse(computed?.ToString("G4", CultureInfo.InvariantCulture) ?? "NaN", CultureInfo.InvariantCulture):0.######} | {100 * (computed / published - 1):+0.0;-0.0;0.0} | {100 * figure.Value.GetProperty("tolerance").GetDouble():0.#} |\n"
                            );
                        }
                    )
            )
        );
        var fresh = Path.Combine(AppContext.BaseDirectory, "validation-table.md");
        File.WriteAllText(fresh, table);
        Assert.True(
            File.ReadAllText(Path.Combine(Bench.Repository, "docs", "validation.md"))
                .Contains(table, StringComparison.Ordinal),
            $"Replace the page's table with {fresh}."
        );
    }

    private static Answer Answer(JsonElement example) =>
        Bench.Ask(
            example.GetProperty("consultation").ToString(),
            BearingCase.Parse(example.GetProperty("input").GetRawText())
        );
}
