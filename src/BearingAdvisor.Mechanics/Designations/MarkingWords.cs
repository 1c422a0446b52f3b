namespace BearingAdvisor.Mechanics.Designations;

/// <summary>The words round a number in a stores list, by the list of marking-words.csv that holds each.</summary>
internal sealed class MarkingWords
{
    private const string MakerList = "maker.";
    private const string TypeList = "type.";

    private readonly Dictionary<string, string> listByWord = [];

    public void Add(string list, IEnumerable<string> words)
    {
        foreach (var word in words)
        {
            listByWord[MarkingText.Fold(word)] = list == "makers" ? MakerList + word : list;
        }
    }

    public bool IsKnown(string word) => listByWord.ContainsKey(word) && !IsCount(word);

    /// <summary>What follows such a word is another part, or the machine.</summary>
    public bool StartsTail(string word) => listByWord.GetValueOrDefault(word) == "tail";

    public bool IsCount(string word) => listByWord.GetValueOrDefault(word) == "count";

    public bool IsStandard(string word) => listByWord.GetValueOrDefault(word) == "standard";

    /// <summary>The maker's usual spelling.</summary>
    public string? Maker(string word) => NameAfter(MakerList, word);

    public BearingType? Type(string word)
    {
        var name = NameAfter(TypeList, word)?.Replace("-", "", StringComparison.Ordinal);
        return name is null ? null : Enum.Parse<BearingType>(name, ignoreCase: true);
    }

    private string? NameAfter(string prefix, string word)
    {
        var list = listByWord.GetValueOrDefault(word, "");
        return list.StartsWith(prefix, StringComparison.Ordinal) ? list[prefix.Length..] : null;
    }
}
