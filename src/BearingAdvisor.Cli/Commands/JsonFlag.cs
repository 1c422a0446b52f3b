using System.CommandLine;
using System.Text.Json;

namespace BearingAdvisor.Cli.Commands;

internal static class JsonFlag
{
    public static Option<bool> AddTo(Command command)
    {
        Option<bool> json = new("--json") { Description = "Print one JSON document" };
        command.Options.Add(json);
        return json;
    }

    /// <summary>Makes the command look something up and print it, as text or as JSON.</summary>
    public static Command Printing<T>(this Command command, Terminal terminal, Func<Advisor, ParseResult, T> find, Action<Output.Page, T> write)
        where T : notnull
    {
        var json = AddTo(command);
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor();
            var found = find(advisor, parsed);
            if (parsed.GetValue(json))
            {
                terminal.Out.WriteLine(JsonSerializer.Serialize(found, typeof(T), AnswerJson.Readable));
            }
            else
            {
                write(terminal.Page, found);
            }
        });
        return command;
    }
}
