using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Cli;

public sealed partial class UnitsTests : IDisposable
{
    private const string Check = "check 6208 --fr 3000N --rpm 900 --required-life 10000";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    public void Dispose() => home.Dispose();

    [Fact]
    public void TheChoiceIsRememberedAndAFlagOverridesIt()
    {
        Assert.Contains("P = 674 lbf", Run($"--units inch {Check}"), StringComparison.Ordinal);
        Assert.Contains("P = 3000 N", Run(Check), StringComparison.Ordinal);
        Run("units inch");
        Assert.Contains("in inch units", Run("units"), StringComparison.Ordinal);
        Assert.Contains("1.5748×3.1496×0.7087 in", Run(Check), StringComparison.Ordinal);
        Assert.Contains("40×80×18 mm", Run($"{Check} --units metric"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check 6205 --fr 900 --rpm 1750", "Add lbf or N")]
    [InlineData("advise --fr 1kN --rpm 1750 --bore 1.5", "Add in or mm")]
    [InlineData("check 6205 --fr 1kN --rpm 1750 --operating-temperature 100", "Add °F or °C")]
    public void AnInchReaderMustGiveTheUnitOfAFlag(string command, string cure)
    {
        var refused = CommandLine.Run(home.Path, $"{command} --units inch");

        Assert.Equal(2, refused.Exit);
        var words = refused.Error.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(cure, string.Join(' ', words), StringComparison.Ordinal);
        Assert.NotEqual(2, CommandLine.Run(home.Path, $"{command} --units inch --json").Exit);
    }

    [Theory]
    [InlineData("date,velocity,temperature (F)", 2)]
    [InlineData("date,velocity (in/s),temperature", 2)]
    [InlineData("date,velocity (in/s),temperature (F)", 0)]
    [InlineData("date,velocity_mm_s,temperature_C", 0)]
    public void AnInchReaderMustGiveTheUnitsOfReadings(string header, int exit)
    {
        var rows = Enumerable.Range(1, 8).Select(day => $"2026-03-0{day},0.06,70");
        File.WriteAllLines(home.File("readings.csv"), rows.Prepend(header));

        Assert.Equal(exit, CommandLine.Run(home.Path, $"trend {home.File("readings.csv")} --units inch").Exit);
    }

    [Theory]
    [InlineData("1.5748 in", 40)]
    [InlineData("0.9843 in", 25)]
    [InlineData("1.5747 in", 39.99738)]
    public void AMetricSizeInInchesIsThatSize(string typed, double boreMm) =>
        Assert.Equal(boreMm, BearingCase.Parse($"bore: {typed}").BoreMm);

    [Fact]
    public void JsonAndTheRecordStayMetric()
    {
        Assert.Equal(Run($"{Check} --json --no-audit"), Run($"{Check} --json --no-audit --units inch"));
        Run($"{Check} --units inch");
        var record = Run("audit show last --json --units inch");
        Assert.Contains("3000 N", record, StringComparison.Ordinal);
        Assert.DoesNotContain("674 lbf", record, StringComparison.Ordinal);
    }

    [Fact]
    public void AReportAndAPlotFollowTheChoice()
    {
        var plot = Path.Combine(home.Path, "life.svg");
        Run($"{Check} --units inch --plot {plot}");
        Assert.Contains("Equivalent load P, lbf", File.ReadAllText(plot), StringComparison.Ordinal);

        Run("report last --out report.html --units inch");
        var report = File.ReadAllText(Path.Combine(home.Path, "report.html"));
        Assert.Contains("P = 674 lbf", report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("advise examples/belt-driven-fan.yaml")]
    [InlineData("plain --fa 60kN --diameter 200mm --rpm 10 --design hydrostatic-pad")]
    [InlineData("shaft examples/reducer-output-shaft.yaml")]
    [InlineData("trend examples/fan-readings.csv")]
    [InlineData("catalog liners")]
    public void NoMetricUnitIsLeft(string command)
    {
        Assert.Matches(MetricUnit(), Run(command));
        Assert.DoesNotMatch(MetricUnit(), Run($"{command} --units inch"));
    }

    [Theory]
    [InlineData("units furlong")]
    [InlineData("decode 6208 --units furlong")]
    public void OtherUnitsAreRefused(string command)
    {
        var (exit, _, error) = CommandLine.Run(home.Path, command);
        Assert.Equal((2, "error: units: \"furlong\" is not known. Choose from inch, metric."), (exit, error.Flowing()));
    }

    private string Run(string command)
    {
        var (_, output, error) = CommandLine.Run(home.Path, command);
        Assert.Equal("", error);
        return output.Flowing();
    }

    [GeneratedRegex(@" (mm|µm|°C|k?N|MPa|m/s|l/min)\b(?!/min|²)")]
    private static partial Regex MetricUnit();
}
