using System.Text.Json;
using BearingAdvisor.Cli.Commands;
using BearingAdvisor.Tests.Vibration;

namespace BearingAdvisor.Tests.Cli;

public class CommandLineTests
{
    // A home of its own, emptied once a run, as commands such as "audit impact" read the whole log.
    private static readonly string Home = Emptied(Path.Combine(AppContext.BaseDirectory, "cli-home"));

    public static TheoryData<string> DocumentedCommands => [.. Examples.All.Union(Manual.ExampleCommands)];

    [Theory]
    [MemberData(nameof(DocumentedCommands))]
    [InlineData("advise examples/gearbox.yaml --explain")]
    [InlineData("advise examples/gearbox.yaml --project Mill --tag G-101")]
    [InlineData("advise --radial-load 3kN --axial-load 500N --rpm 1450 --bore 40 --required-life 20000h")]
    [InlineData("advise --machine fan --fr 2kN --rpm 1450 --bore 50 --ambient-temperature 35")]
    [InlineData("advise --bore 60 --fr 14kN --rpm 300 --housing plummer-block")]
    [InlineData("equivalents 6310/C3 --substitute 6310")]
    [InlineData("diagnose motor bearing is noisy and hot since we regreased it")]
    [InlineData("diagnose hot squeal")]
    [InlineData("advise --help")]
    [InlineData("audit why last")]
    [InlineData("audit show last --explain")]
    [InlineData("rules fields")]
    [InlineData("catalog liners")]
    [InlineData("catalog lubricants")]
    [InlineData("catalog materials")]
    [InlineData("catalog sources")]
    public void RunsAndFitsEightyColumns(string command)
    {
        if (command.Split(' ')[0] is "audit" or "report" or "drawing")
        {
            Run("advise examples/gearbox.yaml");
        }

        var (exit, output, error) = Run(command);

        // The example plant has a position that fails.
        Assert.Equal((command.StartsWith("batch examples", StringComparison.Ordinal) ? 1 : 0, ""), (exit, error));
        Assert.NotEmpty(output);
        Assert.DoesNotContain(output.Split(Environment.NewLine), line =>
            WithoutFolders(line).Length > 80 || line.Contains('\e', StringComparison.Ordinal)
        );
    }

    [Fact]
    public void APathTooLongForALineStaysWholeOnItsOwn()
    {
        var file = new string('x', 90) + ".csv";
        var line = Assert.Single(
            Run($"batch examples/plant.csv --out {file} --no-audit").Output.Split(Environment.NewLine),
            line => line.Contains(file, StringComparison.Ordinal)
        );
        Assert.DoesNotContain(' ', line);
    }

    [Theory]
    [InlineData("shaft --power 5.5kW --rpm 960", "15 MPa")]
    [InlineData("equivalents 180208", "6208")]
    [InlineData("vibration --bearing 6208 --rpm 1470", "estimate")]
    public void TheSuggestedQuestionHasAnAnswerWhereThereIsNoVerdict(string command, string expected)
    {
        var (exit, output, _) = Run(Run(command).Output.Split("Try: ")[^1].Trim());
        Assert.Equal(0, exit);
        Assert.Contains(expected, output, StringComparison.Ordinal);
    }

    [Fact]
    public void TheReadmeShowsTheRealAnswer()
    {
        var opening = Run("advise examples/gearbox.yaml").Output.ReplaceLineEndings("\n").Split("\n\nChecks")[0];
        Assert.Contains(
            opening,
            File.ReadAllText(Path.Combine(Bench.Repository, "README.md")),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("check 6205 --fr 4kN --rpm 1500 --required-life 1e4", 1, "FAIL")]
    [InlineData("check 6205 --fr 1kN --rpm 1500", 1, "INCOMPLETE")]
    [InlineData("check 6205 --fr 4 kN --rpm 1500 --required-life 1e4", 1, "4000 N")]
    [InlineData("check 6205 --fr=4 kN --rpm 1500 --required-life 1e4", 1, "4000 N")]
    [InlineData("check NU 208 ECP --fr 4kN --rpm 1500 --required-life 1e4", 0, "SKF NU 208 ECP")]
    [InlineData("check 6308 examples/check-fan.yaml --fr 2kN", 0, "NSK 6308")]
    [InlineData("advise --fr 400kN --rpm 3000 --bore 20", 1, "nearest miss")]
    [InlineData("advise --radial-lod 3kN", 2, "Did you mean --radial-load?")]
    [InlineData("advise --temperature 70", 2, "--operating-temperature")]
    [InlineData("advise --temp 70", 2, "--operating-temperature")]
    [InlineData("advise --life 9000", 2, "Did you mean --required-life?")]
    [InlineData("advise --load 3kN", 2, "Did you mean --radial-load or --axial-load")]
    [InlineData("advise --fr 3kN --rpm -5 --bore 20", 2, "speed_rpm")]
    [InlineData("advise missing.yaml", 2, "cannot be opened")]
    [InlineData("advise --split examples/gearbox.yaml", 0, "Plain bearing")]
    [InlineData("advise --split false examples/gearbox.yaml", 0, "SKF 6308")]
    [InlineData("check 22212 E --duty examples/conveyor-drum.csv --machine conveyor", 0, "SKF 22212 E")]
    [InlineData("check 6208 --duty missing.csv", 2, "path of a CSV")]
    [InlineData("audit list --from yesterday", 2, "2026-01-31")]
    [InlineData("audit show 12", 2, "too short")]
    [InlineData("audit impact", 2, "--rules")]
    [InlineData("--rules examples/house-rules check 208 --fr 1kN --rpm 900 --machine fan", 1, "only from SKF and NSK")]
    [InlineData("advise examples/gearbox.yaml --rules missing", 2, "cannot be opened")]
    [InlineData("advize", 2, "Did you mean advise?")]
    [InlineData("rules show type.combined", 2, "type.combined-load")]
    [InlineData("decode \e[31mred", 2, "?[31mred")]
    public void ExitsWithTheVerdict(string command, int exit, string says)
    {
        var run = Run(command);
        Assert.Equal(exit, run.Exit);
        Assert.Contains(says, exit == 2 ? run.Error : run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void JsonIsOneDocumentWhoseInputCanBeAskedAgain()
    {
        var first = JsonSerializer.Deserialize<JsonElement>(Run("advise examples/gearbox.yaml --json").Output);
        var again = JsonSerializer.Deserialize<JsonElement>(
            Run("advise - --json", first.GetProperty("input").GetRawText()).Output
        );
        Assert.Equal(first.GetProperty("results").GetRawText(), again.GetProperty("results").GetRawText());
    }

    [Fact]
    public void TheRecordShowsTheAnswerAsFirstGivenAndNoAuditLeavesNone()
    {
        var given = Run("check examples/wheel-hub.yaml --json --tag hub").Output;
        Assert.DoesNotContain(
            "\n  \"id\"",
            Run("check examples/check-fan.yaml --json --no-audit").Output,
            StringComparison.Ordinal
        );
        Assert.Equal(given, Run("audit show last --json").Output);
        Assert.Equal(
            JsonElement.Parse(given).GetProperty("id").GetString(),
            JsonElement.Parse(Run("audit list --tag HUB --json").Output)[0].GetProperty("id").GetString()
        );
    }

    [Fact]
    public void TheInterviewAsksWhatSeparatesTheLeadersAndRecordsOnlyTheEnd()
    {
        var output = Run(
            "diagnose --tag interview",
            "r\ny\nbrinneling\nbrinelling\n\ny\nq\n",
            interactive: true
        ).Output;
        Assert.Contains("Did you mean brinelling", output, StringComparison.Ordinal);
        Assert.Contains("grinding marks are rubbed away?", output, StringComparison.Ordinal);
        Assert.Matches("SOON Press only on the ring .* Overload deformation", output.Flowing());
        Assert.Equal(1, JsonElement.Parse(Run("audit list --tag interview --json").Output).GetArrayLength());
        Assert.Equal(2, Run("diagnose").Exit);
    }

    [Fact]
    public void ARecordingBesideItsCaseIsAnalysedAndPlotted()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.File("fan.wav"), Signals.Sound(1).Knocking(Signals.Outer).Wav());
        var caseFile = folder.Write("fan.yaml", "{recording: fan.wav, bearing: SKF 6205, rpm: 1800}");
        var output = Run($"vibration {caseFile} --plot {folder.File("fan.svg")}").Output;
        Assert.StartsWith("Defect line: outer race", output, StringComparison.Ordinal);
        Assert.DoesNotContain(output.Split(Environment.NewLine), line => line.Length > 80);
        Assert.Equal("svg", System.Xml.Linq.XElement.Load(folder.File("fan.svg")).Name.LocalName);
    }

    [Fact]
    public void ColoursOnlyWhenAsked() =>
        Assert.StartsWith(
            "\e[1;32mPASS",
            Run("advise examples/gearbox.yaml", coloured: true).Output,
            StringComparison.Ordinal
        );

    // A path is never broken within a word, and its length depends on where the checkout lies.
    private static string WithoutFolders(string line) =>
        $"{Home} {Bench.Repository}"
            .Split(' ')
            .Where(part => part.Contains(Path.DirectorySeparatorChar, StringComparison.Ordinal))
            .Aggregate(line, (rest, part) => rest.Replace(part, "", StringComparison.Ordinal));

    private static string Emptied(string home)
    {
        File.Delete(Path.Combine(Directory.CreateDirectory(home).FullName, "audit.db"));
        return home;
    }

    private static (int Exit, string Output, string Error) Run(
        string command,
        string input = "",
        bool coloured = false,
        bool interactive = false
    ) => CommandLine.Run(Home, command, input, coloured, interactive);
}
