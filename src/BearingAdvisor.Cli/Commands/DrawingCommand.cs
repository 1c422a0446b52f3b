using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation.Drawings;

namespace BearingAdvisor.Cli.Commands;

internal static class DrawingCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        var id = command.AddRecordId();
        Option<string> output = new("--out")
        {
            Description = "The file to write, ending in .svg or .dxf",
            HelpName = "file",
            Required = true,
        };
        Option<string> support = new("--support")
        {
            Description = "Which seat of several: a, b, or its number along the shaft",
            HelpName = "name",
        };
        command.AddFlags(output, support);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            var write = WriterFor(path);
            using var advisor = terminal.OpenAdvisor(parsed);
            var decision = advisor.Audit.Find(parsed.GetRequiredValue(id));
            var drawing = SeatDrawing.Find(decision.Answer, parsed.GetValue(support));
            var sheet = drawing.Draw();
            OutputFile.Save("out", path, write(sheet));
            terminal.Page.Text($"Wrote {path}. It is in {sheet.Units.Name}, at full size.");
        });
    }

    private static Func<Sheet, string> WriterFor(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".svg" => SvgWriter.Write,
            ".dxf" => DxfWriter.Write,
            _ => throw new CaseException(
                "out",
                $"{Spelling.Quote(path)} ends in neither .svg nor .dxf. Name one of those."
            ),
        };
}
