using BearingAdvisor.Storage;

namespace BearingAdvisor.Cases;

/// <summary>The lists of data/input-words.csv: other words for yes and no, for choices and for units.</summary>
internal static class InputWords
{
    private const string Resource = "data/input-words.csv";

    private static readonly Dictionary<string, string[]> Lists = Load();

    public static string[] Of(string list) => Lists.GetValueOrDefault(list, []);

    // Nearly every run reads this file, and loading a CSV library for it would slow the start.
    // Each row is list,"word, word",source, with the words always in quotes.
    private static Dictionary<string, string[]> Load()
    {
        using var stream = typeof(Catalog).Assembly.GetManifestResourceStream(Resource)
            ?? throw new FileNotFoundException(Resource);
        using var reader = new StreamReader(stream);
        Dictionary<string, string[]> lists = [];

        // The first line is the header.
        reader.ReadLine();
        while (reader.ReadLine() is { } row)
        {
            var openingQuote = row.IndexOf('"', StringComparison.Ordinal);
            var list = row[..(openingQuote - 1)];
            var words = row[(openingQuote + 1)..row.LastIndexOf('"')];
            lists.Add(list, words.Replace("\"\"", "\"", StringComparison.Ordinal).Split(", "));
        }

        return lists;
    }
}
