using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Presenting;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

internal static class DecodeCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        Argument<string[]> marking = new("marking") { Description = "As on the ring or the box", Arity = ArgumentArity.OneOrMore };
        command.Add(marking);
        command.Printing(terminal, (advisor, parsed) => advisor.Decode(string.Join(' ', parsed.GetRequiredValue(marking))), Write);
    }

    private static void Write(Page page, Answer answer)
    {
        // A reading that leaves codes unexplained is noise beside one that explains them all.
        var all = answer.Results.Readings ?? [];
        var readings = all.Where((reading, i) => i == 0 || reading.InCatalogue || reading.Parts.All(part => part.Meaning is not null)).ToList();
        page.Text(readings.Count > 1 ? $"{answer.Input.Designation} can be read in both systems." : $"{answer.Input.Designation}");
        foreach (var reading in readings)
        {
            page.Heading($"{reading.System.ToString().ToUpperInvariant()}: {Naming.Words(reading.Type)}, bore {Wording.Number(reading.BoreMm)} mm{(reading.InCatalogue ? "" : " (not in the catalogue)")}");
            page.Table(reading.Parts.Select(part => new[] { part.Code, part.Position.Replace('-', ' '), part.Meaning ?? "not in the code tables" }));
        }
    }
}
