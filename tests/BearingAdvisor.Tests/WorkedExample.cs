using System.Text.Json;

namespace BearingAdvisor.Tests;

/// <summary>A case and the figures that it should give, as one line of a fixture holds them.</summary>
internal sealed class WorkedExample(JsonElement line)
{
    public string Source => line.GetProperty("source").ToString();

    /// <returns>The examples by their source.</returns>
    public static Dictionary<string, WorkedExample> ReadAll(string path) =>
        File.ReadLines(path)
            .Select(text => new WorkedExample(JsonElement.Parse(text)))
            .ToDictionary(example => example.Source);

    public IEnumerable<Figure> Compute()
    {
        var seat = BearingCase.Parse(line.GetProperty("input").GetRawText());
        var answer = Bench.Ask(line.GetProperty("consultation").ToString(), seat);
        foreach (var figure in line.GetProperty("expect").EnumerateObject())
        {
            yield return new(
                figure.Name,
                Expected: figure.Value.GetProperty("value").GetDouble(),
                Computed: answer.At("results." + figure.Name)?.GetDouble() ?? double.NaN,
                Tolerance: figure.Value.GetProperty("tolerance").GetDouble()
            );
        }
    }

    public void AssertReproduced() =>
        Assert.All(Compute(), figure =>
            Assert.Equal(figure.Expected, figure.Computed, Math.Abs(figure.Expected) * figure.Tolerance)
        );

    /// <param name="Tolerance">A share of the expected value.</param>
    internal sealed record Figure(string Name, double Expected, double Computed, double Tolerance);
}
