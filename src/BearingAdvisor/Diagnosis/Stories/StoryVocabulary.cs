using BearingAdvisor.Cases;

namespace BearingAdvisor.Diagnosis;

/// <summary>A phrase for an observation. All its parts must stand near each other, in any order.</summary>
/// <param name="Sign">Null for words that only look like a sign, as those of "chilled water pump" do.</param>
/// <param name="IsSeen">False where the phrase itself denies the sign.</param>
internal sealed record SignPhrase(string? Sign, bool IsSeen, Wordings[] Parts);

/// <summary>data/story-phrases.csv, in which "@name" stands for a group of data/story-words.csv.</summary>
internal static class StoryVocabulary
{
    private const string NoSign = "-";
    private const string Denied = "not:";

    private static readonly Dictionary<string, string[]> WaysByGroup = EmbeddedTable
        .Read("story-words")
        .ToDictionary(row => row[0], row => row[1].Split('|'));

    private static readonly Dictionary<string, Wordings> Groups = WaysByGroup.ToDictionary(
        group => group.Key,
        group => new Wordings(group.Value)
    );

    public static IReadOnlyList<SignPhrase> Phrases { get; } = EmbeddedTable.Read("story-phrases").ConvertAll(PhraseOf);

    public static Wordings Group(string name) => Groups[name];

    private static SignPhrase PhraseOf(string[] row)
    {
        var isDenied = row[0].StartsWith(Denied, StringComparison.Ordinal);
        var sign = isDenied ? row[0][Denied.Length..] : row[0];
        var parts = row[1].Split(" + ").Select(part => new Wordings(part.Split('|').SelectMany(Expanded)));
        return new(sign == NoSign ? null : sign, !isDenied, [.. parts]);
    }

    private static string[] Expanded(string way) => way.StartsWith('@') ? WaysByGroup[way[1..]] : [way];
}
