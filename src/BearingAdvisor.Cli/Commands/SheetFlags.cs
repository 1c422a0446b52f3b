using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The flags that settle what a file leaves open.</summary>
internal sealed class SheetFlags
{
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = $"Of the file, if it is misread ({string.Join(", ", TextDecoding.Names)})",
        HelpName = "name",
    };
    private readonly Option<string> decimalSign = new("--decimal")
    {
        Description = "The file's decimal sign, which settles 1,250 (point, comma)",
        HelpName = "sign",
    };
    private readonly Option<string> loadUnit = new("--load-unit")
    {
        Description = "For a table's loads whose header names no unit",
        HelpName = "unit",
    };
    private readonly Option<string> sheet = new("--sheet")
    {
        Description = "Which sheet of a workbook",
        HelpName = "name",
    };
    private readonly Option<string[]> columns = new("--column")
    {
        Description = "What a column holds, by header or number: \"Load=radial_load_kN\", \"3=keep\"",
        HelpName = "col=key",
    };

    public SheetFlags(Command command) => command.AddFlags(encoding, decimalSign, loadUnit, sheet, columns);

    public SheetOptions Read(ParseResult parsed) =>
        SheetOptions.Parse(
            parsed.GetValue(encoding),
            parsed.GetValue(decimalSign),
            parsed.GetValue(loadUnit),
            parsed.GetValue(sheet),
            parsed.GetValue(columns) ?? []
        );
}
