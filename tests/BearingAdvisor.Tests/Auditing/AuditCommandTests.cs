using System.Text;
using System.Text.Json;
using BearingAdvisor.Tests.Cli;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>The questions to the log, as they read in a terminal.</summary>
public sealed class AuditCommandTests : IDisposable
{
    private const string Overloaded = "check 6208 --fr 20kN --rpm 1450 --required-life 20000h";
    private const string Shaft = "shaft examples/reducer-input-shaft.yaml";

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    [Fact]
    public void WhyOpensTheWorstCheckAndNamesTheOthers()
    {
        Run(Overloaded);
        var why = Run("audit why last");
        Assert.StartsWith("check.life", why, StringComparison.Ordinal);
        Assert.Single(Roots(why));
        Assert.Contains("static-safety: fail", why, StringComparison.Ordinal);
        Assert.Matches("pass: .*speed", why.Flowing());
    }

    [Theory]
    [InlineData(Shaft)]
    [InlineData("advise examples/worm-gearbox.yaml")]
    [InlineData("plain examples/plain-winch.yaml")]
    public void WhyFoldsAllButOneCheckAndLosesNone(string consultation)
    {
        var checks = JsonElement.Parse(Run(consultation + " --json")).GetProperty("checks");
        var why = Run("audit why last");
        var open = Assert.Single(Roots(why));
        Assert.InRange(why.Count(letter => letter == '\n'), 5, 150);

        var words = why[why.IndexOf("The other checks", StringComparison.Ordinal)..].Flowing().Split(' ', ',', ':');
        var unnamed = checks.EnumerateArray().Select(check => $"{check.GetProperty("id")}").Except(words);
        Assert.Contains(Assert.Single(unnamed).Split('.')[^1], open, StringComparison.Ordinal);

        var all = Roots(Run("audit why last --all")).Count;
        Assert.Equal(all, JsonElement.Parse(Run("audit why last --json")).GetArrayLength());
        Assert.True(all >= checks.GetArrayLength());
    }

    [Theory]
    [InlineData("audit why last")]
    [InlineData("audit why last --all")]
    public void AsAboveComesAfterWhatItPointsTo(string question)
    {
        Run(Overloaded);
        var why = Run(question).Flowing();
        var explained = why.IndexOf("- required_life_h", StringComparison.Ordinal);
        Assert.InRange(explained, 0, why.IndexOf("as above: required_life_h", StringComparison.Ordinal));
    }

    [Fact]
    public void AShaftsWhyNotAnswersOnceForEachSupportAndItsWorkedFiguresAreNoInput()
    {
        Run(Shaft);
        var nodes = JsonElement.Parse(Run("audit why-not last 6207 --json")).EnumerateArray();
        Assert.Equal(["a", "b"], nodes.Select(node => $"{node.GetProperty("support")}").Distinct());
        Assert.DoesNotContain("Nothing was chosen", Run("audit why-not last 6207").Flowing(), StringComparison.Ordinal);

        // This shaft records the choice of its bearings apart from their check.
        Run("shaft examples/worm-shaft.yaml");
        var why = Run("audit why last choice.facing").Flowing() + Run("audit why last --all").Flowing();
        Assert.Matches("worked out from the case: [^·]*layout.span_to_bore", why);
        var lines = why.Replace(" - ", "·", StringComparison.Ordinal);
        Assert.DoesNotMatch(@"input: [^·]*(layout\.|duty.radial_load_N)", lines);
        Assert.DoesNotContain("choice-a", why, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Overloaded, "6208", "the one that was checked - life: fail")]
    [InlineData("check 180208 --fr 1kN --rpm 900", "180208", "the one that was checked")]
    [InlineData(Overloaded, "deep-groove", "the one that was checked")]
    [InlineData("plain --fr 1kN --rpm 100 --diameter 50 --liner brof10-1", "brof10-1", "the one that was checked")]
    [InlineData("equivalents 180208", "6308", "An equivalent has the size of")]
    [InlineData("equivalents 180208", "6209", "Its bore is 45 mm")]
    [InlineData("equivalents 180208", "180208", "whose equivalents were sought")]
    [InlineData("equivalents 208", "6208", "listed as an equivalent")]
    public void WhyNotKnowsWhatWasAskedAbout(string consultation, string candidate, string says)
    {
        Run(consultation);
        Assert.Contains(says, Run($"audit why-not last {candidate}").Flowing(), StringComparison.Ordinal);
    }

    [Fact]
    public void WhyNotTakesNoBearingForAMisspeltOil()
    {
        Run("vibration --bearing 6208 --rpm 1470");
        var (exit, _, error) = CommandLine.Run(home.Path, "audit why-not last 6308");
        Assert.Equal(2, exit);
        Assert.DoesNotContain("Did you mean", error.Flowing(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnExportToAFileHasTheExactBytesAndReplacesNothingOfWorth()
    {
        Run(Overloaded + " --tag Насос");
        var export = $"audit export --out {home.File("log.jsonl")}";
        Run(export);
        var bytes = Encoding.UTF8.GetBytes(Run("audit export"));
        Assert.Equal(bytes, File.ReadAllBytes(home.File("log.jsonl")));
        Assert.Equal(2, CommandLine.Run(home.Path, $"audit export --out {home.File("audit.db")}").Exit);

        home.Execute("audit.db", "UPDATE contents SET zlib = x'00'");
        Assert.Equal(3, CommandLine.Run(home.Path, export).Exit);
        Assert.Equal(bytes, File.ReadAllBytes(home.File("log.jsonl")));
    }

    [Theory]
    [InlineData('\u202E')]
    [InlineData('\u2066')]
    [InlineData('\u200F')]
    public void ACharacterThatTurnsALineIsEscapedAndKept(char hidden)
    {
        var answer = Run($"{Overloaded} --tag Я{hidden}b --json");
        Assert.Equal($"Я{hidden}b", JsonElement.Parse(answer).GetProperty("input").GetProperty("tag").GetString());
        string[] outputs = [answer, Run("audit show last --json"), Run("audit list --json"), Run("audit export")];
        Assert.All(outputs, output => Assert.DoesNotContain(hidden, output));
        Assert.StartsWith("Intact", Run("audit verify"), StringComparison.Ordinal);
    }

    [Fact]
    public void AnOddLabelIsNoFalseAlarm()
    {
        using var advisor = new Advisor(home.Path) { Records = true };
        var seat = Bench.Case("check", "bearing: 6308");
        advisor.Check(seat with { Tag = "a\0b", Author = "x\ud800", Project = "\"😀\\" });
        Assert.Null(advisor.Audit.Verify().Problem);
        Assert.Equal("\"😀\\", advisor.Audit.Find("last").Entry.Project);
    }

    public void Dispose() => home.Dispose();

    private static List<string> Roots(string why) =>
        [.. why.Split('\n').Where(line => !line.StartsWith(' ') && line.Contains("check.", StringComparison.Ordinal))];

    private string Run(string command)
    {
        var (_, output, error) = CommandLine.Run(home.Path, command);
        Assert.Equal("", error);
        return output;
    }
}
