using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Web;

namespace BearingAdvisor.Cli.Commands;

internal static class ReportCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        var id = command.AddRecordId();
        Option<string> output = new("--out")
        {
            Description = "The HTML file to write",
            HelpName = "file",
            Required = true,
        };
        Option<bool> noAppendix = new("--no-appendix")
        {
            Description = "Leave out the calculations and the list of every rule that fired",
        };
        command.AddFlags(output, noAppendix);
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(output);
            Requirements.Require(
                Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm",
                "out",
                $"{Spelling.Quote(path)} does not end in .html. Name an HTML file; a browser prints it to PDF."
            );
            using var advisor = terminal.OpenAdvisor(parsed);
            var decision = advisor.Audit.Find(parsed.GetRequiredValue(id));
            OutputFile.Save("out", path, Report.Of(decision, hasAppendix: !parsed.GetValue(noAppendix)));
            terminal.Page.Text($"Wrote {path}. Open it in a browser to read or print it.");
        });
    }
}
