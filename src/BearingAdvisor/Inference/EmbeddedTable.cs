using BearingAdvisor.Storage;

namespace BearingAdvisor.Inference;

/// <summary>
/// Reads a small table of data/ that needs no catalogue. No cell may be quoted or hold a comma: lines are simply split,
/// which spares each <c>advise</c> the loading of a CSV library.
/// </summary>
internal static class EmbeddedTable
{
    /// <summary>The cells of each row under the header.</summary>
    public static List<string[]> Read(string name)
    {
        var path = $"data/{name}.csv";
        var stream = typeof(Catalog).Assembly.GetManifestResourceStream(path) ?? throw new FileNotFoundException(path);
        using var text = new StreamReader(stream);
        var columns = text.ReadLine()?.Split(',').Length;

        List<string[]> rows = [];
        while (text.ReadLine() is { } line)
        {
            var cells = line.Split(',');
            if (cells.Length != columns)
            {
                throw new FormatException($"{path}: \"{line}\" must have {columns} cells. Remove any comma in a cell.");
            }

            rows.Add(cells);
        }

        return rows;
    }
}
