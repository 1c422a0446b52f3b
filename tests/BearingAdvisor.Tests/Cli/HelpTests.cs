namespace BearingAdvisor.Tests.Cli;

public sealed class HelpTests : IDisposable
{
    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void TheHelpOfEveryCommandFitsOneScreen()
    {
        var commands = CommandsUnder("").ToList();
        Assert.Contains("audit why", commands);
        Assert.All(commands.Append(""), command =>
        {
            var lines = Lines($"{command} --help");
            Assert.InRange(lines.Length, 5, 30);
            Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
            Assert.Contains(lines, line => line.StartsWith("  bearing-advisor ", StringComparison.Ordinal));
            Assert.Contains("--help-all", lines[^1], StringComparison.Ordinal);
        });
    }

    [Fact]
    public void TheRestOfTheFlagsAreListedBySubject()
    {
        Assert.DoesNotContain(Lines("advise --help"), IsOilFlow);
        var underHeading = Lines("advise --help-all")
            .SkipWhile(line => line != "Heat and cooling:")
            .TakeWhile(line => line.Length > 0);
        Assert.Contains(underHeading, IsOilFlow);
    }

    private static bool IsOilFlow(string line) => line.StartsWith("  --oil-flow ", StringComparison.Ordinal);

    private IEnumerable<string> CommandsUnder(string parent)
    {
        var section = Lines($"{parent} --help").SkipWhile(line => line != "Commands:").Skip(1);
        var rows = section.TakeWhile(line => line.Length > 0).Where(line => line[2] != ' ');
        var commands = rows.Select(row => $"{parent} {row.Trim().Split(' ')[0]}".Trim());
        return commands.SelectMany(command => CommandsUnder(command).Prepend(command));
    }

    private string[] Lines(string command)
    {
        var (exit, output, error) = CommandLine.Run(home.Path, command.Trim());
        Assert.Equal((0, ""), (exit, error));
        return output.TrimEnd().Split(Environment.NewLine);
    }
}
