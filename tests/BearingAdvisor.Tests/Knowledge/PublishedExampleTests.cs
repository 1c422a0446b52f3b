using System.Globalization;
using static System.FormattableString;

namespace BearingAdvisor.Tests.Knowledge;

/// <summary>Worked examples from makers and textbooks, at the tolerance that each source's rounding supports.</summary>
public class PublishedExampleTests
{
    private static readonly Dictionary<string, WorkedExample> Examples = WorkedExample.ReadAll(
        Bench.Fixture("Knowledge", "published.jsonl")
    );

    public static TheoryData<string> Sources => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Sources))]
    public void Reproduces(string source) => Examples[source].AssertReproduced();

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

    private static IEnumerable<string> TableRows(WorkedExample example)
    {
        var source = example.Source;
        foreach (var (name, published, computed, tolerance) in example.Compute())
        {
            var toFourDigits = double.Parse(Invariant($"{computed:G4}"), CultureInfo.InvariantCulture);
            var deviation = computed / published - 1;
            yield return Invariant($"| {source} | `{name}` | {published:0.######} | {toFourDigits:0.######} ")
                + Invariant($"| {100 * deviation:+0.0;-0.0;0.0} | {100 * tolerance:0.#} |\n");

            // Only an example's first row names its source.
            source = "";
        }
    }
}
