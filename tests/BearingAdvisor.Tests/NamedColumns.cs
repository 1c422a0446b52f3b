namespace BearingAdvisor.Tests;

/// <summary>Reads a table of cells between bars. The first line after the comments names the columns.</summary>
internal static class NamedColumns
{
    public static List<Dictionary<string, string>> Read(string path)
    {
        var lines = File.ReadLines(path).Where(line => !line.StartsWith('#')).Select(CellsOf).ToList();
        var names = lines[0];
        return [.. lines.Skip(1).Select(cells => names.Zip(cells).ToDictionary())];
    }

    private static string[] CellsOf(string line) => line.Split('|', StringSplitOptions.TrimEntries);
}
