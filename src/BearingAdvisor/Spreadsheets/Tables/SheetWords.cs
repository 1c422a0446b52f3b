using System.Globalization;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;
using CsvHelper;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>The lists of data/sheet-words.csv. A table is read before any catalogue is open.</summary>
internal static class SheetWords
{
    private const string Resource = "data/sheet-words.csv";

    private static readonly Dictionary<string, string[]> Lists = Load();

    private static readonly Dictionary<string, string[]> Phrases = Lists.ToDictionary(
        list => list.Key,
        list => Array.ConvertAll(list.Value, Spaced)
    );

    public static string[] Of(string list) => Lists.GetValueOrDefault(list, []);

    /// <summary>Whether the text is one of the list's phrases, whatever its letter case and punctuation.</summary>
    public static bool Is(string list, string text) => Phrases[list].Contains(Spaced(text));

    public static bool Leads(string list, string text)
    {
        var words = Spaced(text);
        return Phrases[list].Any(phrase => words.StartsWith(phrase, StringComparison.Ordinal));
    }

    public static bool StandsIn(string list, string text) => Phrases[list].Any(Spaced(text).Contains);

    // With a space on each side of each word, only whole words match.
    private static string Spaced(string text)
    {
        var letters = string.Concat(MarkingText.Fold(text).Select(one => char.IsLetterOrDigit(one) ? one : ' '));
        return $" {string.Join(' ', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
    }

    private static Dictionary<string, string[]> Load()
    {
        using var stream = typeof(Catalog).Assembly.GetManifestResourceStream(Resource)
            ?? throw new FileNotFoundException(Resource);
        using var csv = new CsvParser(new StreamReader(stream), CultureInfo.InvariantCulture);
        Dictionary<string, string[]> lists = [];
        csv.Read();
        while (csv.Read())
        {
            lists.Add(csv[0], csv[1].Split(", "));
        }

        return lists;
    }
}
