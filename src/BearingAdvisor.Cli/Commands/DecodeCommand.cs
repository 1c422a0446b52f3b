using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Presentation;

namespace BearingAdvisor.Cli.Commands;

internal static class DecodeCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        Argument<string[]> marking = new("marking")
        {
            Description = "As on the ring or the box",
            Arity = ArgumentArity.OneOrMore,
        };
        command.Add(marking);
        command.Printing(
            terminal,
            (advisor, parsed) => advisor.Decode(string.Join(' ', parsed.GetRequiredValue(marking))),
            Write
        );
    }

    private static void Write(Page page, Answer answer)
    {
        var readings = Naming.WorthShowing(answer.Results.Readings ?? []);
        page.Verbatim.Text(
            readings.Count > 1
                ? $"{answer.Input.Designation} can be read in both systems."
                : $"{answer.Input.Designation}"
        );
        foreach (var reading in readings)
        {
            page.Heading(Naming.Title(reading));
            page.Table(Naming.Rows(reading));
        }
    }
}
