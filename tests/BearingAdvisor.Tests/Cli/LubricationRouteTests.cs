using System.Text.Json;

namespace BearingAdvisor.Tests.Cli;

public sealed class LubricationRouteTests : IDisposable
{
    private const string List =
        "tag,bearing,rpm,machine\n<b>M1,6311,1800,\nM2,6205-2RS,1450,\nG1,6308,1450,gearbox\n"
        + "S1,6205-2RS,20000,\nX1,,900,\n";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    [Fact]
    public void AListWithNoLoadsIsPlannedByIntervalAndNeverPasses()
    {
        home.Write("in.csv", List);
        var (exit, output, _) = Run("batch in.csv --out out.csv --route route.html --json");
        var summary = JsonElement.Parse(output);
        var rounds = summary.GetProperty("route").EnumerateArray().Select(InWords);
        Assert.Equal(1, exit);
        Assert.False(summary.GetProperty("counts").TryGetProperty("pass", out _));
        Assert.Equal(
            [
                "See to these first: S1 X1",
                "Every 6 months (4380 h): <b>M1",
                "Change the oil every 6 months: G1",
                "Closed: do not regrease: M2",
            ],
            rounds
        );
        Assert.StartsWith(
            "<b>M1,6311,1800,,planned,6311,,",
            File.ReadAllLines(home.File("out.csv"))[1],
            StringComparison.Ordinal
        );
        Assert.Matches("&lt;b&gt;M1(?s:.*)17.4.g", File.ReadAllText(home.File("route.html")));
    }

    [Fact]
    public void ASoundListWithNoLoadsEndsWell()
    {
        home.Write("in.csv", "tag,bearing,rpm\nM1,6311,1800\n");
        var (exit, output, _) = Run("batch in.csv --out out.xlsx");
        Assert.Equal(0, exit);
        Assert.Matches("1 row: 1 planned.*no loads.*Every 6 months", output.Flowing());
    }

    [Fact]
    public void AnEmptyCellInAColumnOfLoadsIsNotAssumed()
    {
        home.Write("in.csv", "tag,bearing,fr_kN,rpm\nM1,6311,,1800\nM2,6311,2,1800\n");
        Assert.Contains(
            "fr_kN: it is empty",
            Run("batch in.csv --out out.csv").Output.Flowing(),
            StringComparison.Ordinal
        );
        Assert.Equal(2, Run("batch in.csv --out out.csv --route route.html").Exit);
    }

    [Fact]
    public void ALubricationIsRecordedReplayedAndExplainedWithoutALife()
    {
        Assert.Equal(0, Run("lubricate 6311 --rpm 1800").Exit);
        Assert.True(JsonElement.Parse(Run("audit replay last --json").Output).GetProperty("same").GetBoolean());
        Assert.Equal(0, Run("audit why last").Exit);
        Assert.Equal(0, Run("audit why last lubrication").Exit);
        Assert.Equal(0, Run("report last --out report.html").Exit);
        Assert.DoesNotContain("badge pass", File.ReadAllText(home.File("report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void AHouseCheckOnTheLoadIsNotMadeOnAnAssumedOne()
    {
        Directory.CreateDirectory(home.File("rules"));
        home.Write(
            "rules/own.yaml",
            """
            - id: house.safety
              then: {check.own-safety: {value: load.static_safety, at_least: 50}}
              because: It has {load.static_safety}.
              source: Standard 1
            """
        );
        Assert.Equal(0, Run("lubricate 6311 --rpm 1800").Exit);
        Assert.Equal(1, Run("lubricate 6311 --rpm 1800 --fr 3kN").Exit);
    }

    public void Dispose() => home.Dispose();

    private static string InWords(JsonElement round)
    {
        var tags = round.GetProperty("stops").EnumerateArray().Select(stop => stop.GetProperty("tag").GetString());
        return $"{round.GetProperty("name").GetString()}: {string.Join(' ', tags)}";
    }

    private (int Exit, string Output, string Error) Run(string command) => CommandLine.Run(home.Path, command);
}
