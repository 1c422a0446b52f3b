using System.Text;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cases;

/// <summary>
/// Reads a small table of data/ that needs no catalogue. Nearly every run reads one, and loading a CSV library for it
/// would slow the start. A cell may be in quotes, but may not span lines.
/// </summary>
internal static class EmbeddedTable
{
    /// <summary>The cells of each row under the header.</summary>
    public static List<string[]> Read(string name)
    {
        var path = $"data/{name}.csv";
        var stream = typeof(Catalog).Assembly.GetManifestResourceStream(path) ?? throw new FileNotFoundException(path);
        using var text = new StreamReader(stream);
        var columns = CellsOf(text.ReadLine() ?? "").Length;

        List<string[]> rows = [];
        while (text.ReadLine() is { } line)
        {
            var cells = CellsOf(line);
            if (cells.Length != columns)
            {
                throw new FormatException($"{path}: {line} must have {columns} cells. Quote a cell with a comma.");
            }

            rows.Add(cells);
        }

        return rows;
    }

    private static string[] CellsOf(string line)
    {
        List<string> cells = [];
        StringBuilder cell = new();
        var isQuoted = false;
        for (var at = 0; at < line.Length; at++)
        {
            if (isQuoted && line.AsSpan(at).StartsWith("\"\""))
            {
                cell.Append('"');
                at++;
            }
            else if (line[at] == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (line[at] == ',' && !isQuoted)
            {
                cells.Add(cell.ToString());
                cell.Clear();
            }
            else
            {
                cell.Append(line[at]);
            }
        }

        return [.. cells, cell.ToString()];
    }
}
