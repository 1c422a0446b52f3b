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
        using StringWriter output = new(),
            error = new();
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(input));
        string[] arguments =
        [
            .. command
                .Split(' ')
                .Select(word =>
                    word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Combine(Bench.Repository, word)
                    : Path.GetExtension(word) is ".csv" or ".xlsx" or ".html" ? Path.Combine(home, word)
                    : word
                ),
        ];
        return (
            App.Run(arguments, new Terminal(stream, output, error, coloured, home) { Interactive = interactive }),
            output.ToString(),
            error.ToString()
        );
    }

    /// <summary>Without its line breaks.</summary>
    public static string Flowing(this string text) =>
        string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
