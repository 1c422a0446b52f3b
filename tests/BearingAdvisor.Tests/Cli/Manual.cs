using System.Globalization;
using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Cli;

/// <summary>Reads the commands that the pages in docs/ show.</summary>
internal static class Manual
{
    /// <summary>A command of a guide, with what the guide says that it does.</summary>
    public sealed record Step(string Command, int Exit, string[] Excerpts);

    public static IEnumerable<string> ExampleCommands => Captures(Page("examples.md"), @"\| `(.+)` \|\n");

    public static List<Step> StepsOf(string guide)
    {
        var blocks = Captures(Page(guide), "(?s)```console\n(.*?)```");
        var transcripts = string.Concat(blocks).Split("$ bearing-advisor ", StringSplitOptions.RemoveEmptyEntries);
        return [.. transcripts.Select(ReadStep)];
    }

    private static Step ReadStep(string transcript)
    {
        const string ExitLine = @"\(exit code (\d)\)\n";
        var commandAndOutput = transcript.Split('\n', 2);
        var output = commandAndOutput[1];
        var exit = Captures(output, ExitLine).SingleOrDefault("0");
        var excerpts = Regex.Replace(output, ExitLine, "").Split("…\n", StringSplitOptions.RemoveEmptyEntries);
        return new(commandAndOutput[0], int.Parse(exit, CultureInfo.InvariantCulture), excerpts);
    }

    private static string Page(string name) =>
        File.ReadAllText(Path.Combine(Bench.Repository, "docs", name)).ReplaceLineEndings("\n");

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);
}
