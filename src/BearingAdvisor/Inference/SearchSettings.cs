using System.Globalization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Inference;

/// <summary>How far searches and cures go, from data/search-settings.csv, which also explains each setting.</summary>
internal static class SearchSettings
{
    private static readonly List<string[]> Rows = EmbeddedTable.Read("search-settings");

    public static int Count(string setting) => int.Parse(ValuesOf(setting), CultureInfo.InvariantCulture);

    public static double Number(string setting) => Parse(ValuesOf(setting));

    public static string[] Words(string setting) => ValuesOf(setting).Split(' ');

    public static double[] Numbers(string setting) => Array.ConvertAll(ValuesOf(setting).Split(' '), Parse);

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static string ValuesOf(string setting)
    {
        var row = Rows.Find(cells => cells[0] == setting)
            ?? throw new KeyNotFoundException($"data/search-settings.csv lacks {setting}.");
        return row[1];
    }
}
