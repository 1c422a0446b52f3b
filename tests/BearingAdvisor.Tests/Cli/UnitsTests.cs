using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Cli;

public sealed partial class UnitsTests : IDisposable
{
    private const string Check = "check 6208 --fr 3000 --rpm 900 --required-life 10000";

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
    [InlineData("plain --fa 60kN --diameter 200 --rpm 10 --design hydrostatic-pad")]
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
