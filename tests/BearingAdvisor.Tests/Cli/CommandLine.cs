using System.Text;
using BearingAdvisor.Cli;

namespace BearingAdvisor.Tests.Cli;

internal static class CommandLine
{
    /// <summary>Examples are those of the repository, and any other table is in the home.</summary>
    public static (int Exit, string Output, string Error) Run(
        string home,
        string command,
        string input = "",
        bool coloured = false,
        bool interactive = false
    )
    {
        using StringWriter output = new();
        using StringWriter error = new();
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(input));
        var terminal = new Terminal(stream, output, error, coloured, home) { Interactive = interactive };
        var exit = App.Run([.. command.Split(' ').Select(word => WithFolder(word, home))], terminal);
        return (exit, output.ToString(), error.ToString());
    }

    /// <summary>Without its line breaks.</summary>
    public static string Flowing(this string text) =>
        string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private static string WithFolder(string word, string home)
    {
        if (word.StartsWith("examples/", StringComparison.Ordinal))
        {
            return Path.Combine(Bench.Repository, word);
        }

        return Path.GetExtension(word) is ".csv" or ".xlsx" or ".html" or ".svg" or ".dxf" or ".jsonl"
            ? Path.Combine(home, word)
            : word;
    }
}
