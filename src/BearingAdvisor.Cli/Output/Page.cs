using System.Globalization;
using System.Text;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Output;

/// <summary>Text wrapped to 80 columns. All of it passes here, so a user's text cannot steer the terminal.</summary>
internal sealed class Page(TextWriter writer, bool coloured)
{
    public const int Width = 80;

    private const int ColumnGap = 2;

    /// <summary>Null for a metric reader.</summary>
    public InchText? Inches { get; init; }

    /// <summary>The same page, for text that is not put into the reader's units.</summary>
    public Page Verbatim => new(writer, coloured);

    /// <summary>The same page, with a converter that knows its subject's own names and figures.</summary>
    /// <param name="inches">It is called only for an inch reader.</param>
    public Page Using(Func<InchText> inches) => Inches is null ? this : new(writer, coloured) { Inches = inches() };

    public void Text(string text) => Item("", text);

    public void Heading(string text)
    {
        writer.WriteLine();
        Item("", text, TextStyle.Bold);
    }

    public void Headline(Verdict? verdict, string text)
    {
        var lead = verdict is null ? "" : $"{Wording.Of(verdict).ToUpperInvariant()}  ";
        var style = verdict switch
        {
            null => TextStyle.Bold,
            Verdict.Pass => TextStyle.Green,
            Verdict.Fail => TextStyle.Red,
            _ => TextStyle.Yellow,
        };
        Item(lead, text, style);
    }

    public void Bullets(string heading, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Heading(heading);
        }

        foreach (var item in items)
        {
            Item("  - ", item);
        }
    }

    /// <summary>Aligned columns, of which the last wraps.</summary>
    public void Table(IEnumerable<string[]> rows)
    {
        var all = InReadersUnits(rows);
        var paddedColumns = all.Count == 0 ? 0 : all[0].Length - 1;
        int WidthOf(int column) => all.Max(row => row[column].Length) + ColumnGap;
        var widths = Enumerable.Range(0, paddedColumns).Select(WidthOf).ToList();
        foreach (var row in all)
        {
            var padded = widths.Select((width, column) => row[column].PadRight(width));
            WriteWrapped("  " + string.Concat(padded), row[^1], style: null);
        }
    }

    /// <summary>A title, then two columns that both wrap.</summary>
    public void Columns(IEnumerable<string[]> rows)
    {
        const int TitleWidth = 12;
        const int ColumnWidth = (Width - TitleWidth) / 2;
        foreach (var row in InReadersUnits(rows))
        {
            var left = Wrap(row[1], ColumnWidth - ColumnGap);
            var right = Wrap(row[2], ColumnWidth);
            for (var i = 0; i < Math.Max(left.Count, right.Count); i++)
            {
                var title = i == 0 ? "  " + row[0] : "";
                var line =
                    $"{title, -TitleWidth}{left.ElementAtOrDefault(i), -ColumnWidth}{right.ElementAtOrDefault(i)}";
                WriteLine(line, style: null);
            }
        }
    }

    /// <summary>A lead, then text that wraps beneath its own start.</summary>
    public void Item(string lead, string text, string? style = null) =>
        WriteWrapped(lead, Inches?.Convert(text) ?? text, style);

    private List<string[]> InReadersUnits(IEnumerable<string[]> rows) =>
        Inches is null ? [.. rows] : Inches.Convert([.. rows]);

    private void WriteWrapped(string lead, string text, string? style)
    {
        foreach (var (index, line) in Wrap(text, Width - lead.Length).Index())
        {
            WriteLine((index == 0 ? lead : new(' ', lead.Length)) + line, style);
        }
    }

    private static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        var line = new StringBuilder();
        foreach (var word in Naming.Unbreakable(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + word.Length > width)
            {
                lines.Add(line.ToString());
                line.Clear();
            }

            line.Append(word).Append(' ');
        }

        return [.. lines, line.ToString()];
    }

    private static char Printable(char letter)
    {
        // A no-break space has done its job once the text is wrapped.
        if (letter == '\u00a0')
        {
            return ' ';
        }

        return char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format ? '?' : letter;
    }

    private void WriteLine(string line, string? style)
    {
        var safe = string.Concat(line.Select(Printable)).TrimEnd();
        writer.WriteLine(coloured && style is not null ? $"\e[{style}m{safe}\e[0m" : safe);
    }
}
