using System.CommandLine;

namespace BearingAdvisor.Cli.Commands;

/// <summary>What the definitions of all commands share.</summary>
internal static class CommandParts
{
    public static Option<bool> AddJsonFlag(this Command command)
    {
        Option<bool> json = new("--json") { Description = "Print one JSON document" };
        command.Options.Add(json);
        return json;
    }

    public static Argument<string> AddRecordId(this Command command)
    {
        Argument<string> id = new("id") { Description = "The record's id, its first digits, or last" };
        command.Add(id);
        return id;
    }

    public static bool IsFlag(string word) => word.StartsWith("--", StringComparison.Ordinal);

    public static void AddFlags(this Command command, params List<Option> flags) => flags.ForEach(command.Add);

    public static void Offer(this Command parent, List<Command> subcommands) => subcommands.ForEach(parent.Add);

    /// <summary>Makes the command look something up and print it, as text or as JSON.</summary>
    /// <param name="holds">When false, the exit code is 1.</param>
    public static Command Printing<T>(
        this Command command,
        Terminal terminal,
        Func<Advisor, ParseResult, T> find,
        Action<Output.Page, T> write,
        Func<T, bool>? holds = null
    )
        where T : notnull
    {
        var json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed);
            var found = find(advisor, parsed);
            terminal.Print(parsed.GetValue(json), found, page => write(page, found));
            return ExitCode.Of(holds is null || holds(found));
        });
        return command;
    }
}
