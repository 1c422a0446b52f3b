using System.Text.Json;

namespace BearingAdvisor.Tests.Consultations;

/// <summary>Worked examples from makers and textbooks, at the tolerance that each source's rounding supports.</summary>
public class PublishedExampleTests
{
    private static readonly Dictionary<string, JsonElement> Examples = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Consultations", "published.jsonl"))
        .Select(line => JsonSerializer.Deserialize<JsonElement>(line)).ToDictionary(example => example.GetProperty("source").ToString());

    public static TheoryData<string> Sources => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Sources))]
    public void Reproduces(string source)
    {
        var example = Examples[source];
        var answer = Bench.Ask(example.GetProperty("consultation").ToString(), BearingCase.Parse(example.GetProperty("input").GetRawText()));
        foreach (var figure in example.GetProperty("expect").EnumerateObject())
        {
            var (published, tolerance) = (figure.Value.GetProperty("value").GetDouble(), figure.Value.GetProperty("tolerance").GetDouble());
            Assert.Equal(published, answer.At("results." + figure.Name)?.GetDouble() ?? double.NaN, published * tolerance);
        }
    }
}
