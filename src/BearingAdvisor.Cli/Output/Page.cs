using System.Globalization;
using System.Text;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Output;

/// <summary>Text wrapped to 80 columns. Everything passes through here, so a user's text cannot steer the terminal.</summary>
internal sealed class Page(TextWriter writer, bool coloured)
{
    public const int Width = 80;

    public void Text(string text) => Item("", text);

    public void Heading(string text)
    {
        writer.WriteLine();
        Item("", text, "1");
    }

    public void Headline(Verdict? verdict, string text) =>
        Item(
            verdict is null ? "" : $"{Wording.Of(verdict).ToUpperInvariant()}  ",
            text,
            verdict switch
            {
                null => "1",
                Verdict.Pass => "1;32",
                Verdict.Fail => "1;31",
                _ => "1;33",
            }
        );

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
        var all = rows.ToList();
        var widths = Enumerable
            .Range(0, all.Count == 0 ? 0 : all[0].Length - 1)
            .Select(column => all.Max(row => row[column].Length) + 2)
            .ToList();
        foreach (var row in all)
        {
            Item("  " + string.Concat(widths.Select((width, column) => row[column].PadRight(width))), row[^1]);
        }
    }

    /// <summary>A title, then two columns that both wrap.</summary>
    public void Columns(IEnumerable<string[]> rows)
    {
        const int Title = 12,
            Column = (Width - Title) / 2;
        foreach (var row in rows)
        {
            var (left, right) = (Wrap(row[1], Column - 2), Wrap(row[2], Column));
            for (var i = 0; i < Math.Max(left.Count, right.Count); i++)
            {
                WriteLine(
                    $"{(i == 0 ? "  " + row[0] : ""), -Title}{left.ElementAtOrDefault(i), -Column}{right.ElementAtOrDefault(i)}",
                    null
                );
            }
        }
    }

    /// <summary>A lead, then text that wraps beneath its own start.</summary>
    public void Item(string lead, string text, string? style = null)
    {
        foreach (var (index, line) in Wrap(text, Width - lead.Length).Index())
        {
            WriteLine((index == 0 ? lead : new(' ', lead.Length)) + line, style);
        }
    }

    private static List<string> Wrap(string text, int width)
    {
        var (lines, line) = (new List<string>(), new StringBuilder());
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

    private void WriteLine(string line, string? style)
    {
        var safe = string.Concat(
                line.Select(letter =>
                    letter == '\u00a0' ? ' '
                    : char.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.Format ? '?'
                    : letter
                )
            )
            .TrimEnd();
        writer.WriteLine(coloured && style is not null ? $"\e[{style}m{safe}\e[0m" : safe);
    }
}
