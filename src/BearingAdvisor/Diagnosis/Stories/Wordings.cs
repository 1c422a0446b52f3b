namespace BearingAdvisor.Diagnosis;

/// <summary>
/// Ways to say one thing, divided by "|". Each is a run of words, and a word that ends in "*" is a stem.
/// </summary>
internal sealed class Wordings(IEnumerable<string> ways)
{
    private readonly string[][] longestFirst =
    [
        .. ways.Select(way => way.Split(' ')).OrderByDescending(run => run.Length),
    ];

    public bool Has(string word) => Array.Exists(longestFirst, run => run is [var only] && Fits(only, word));

    /// <summary>The places of the words of each occurrence.</summary>
    public IEnumerable<int[]> In(List<StoryWord> words)
    {
        for (var start = 0; start < words.Count; start++)
        {
            if (Array.Find(longestFirst, run => StartsAt(run, words, start)) is { } found)
            {
                yield return [.. Enumerable.Range(start, found.Length)];
            }
        }
    }

    private static bool StartsAt(string[] run, List<StoryWord> words, int start)
    {
        var end = start + run.Length;
        if (end > words.Count || words[end - 1].Sentence != words[start].Sentence)
        {
            return false;
        }

        for (var i = 0; i < run.Length; i++)
        {
            if (!Fits(run[i], words[start + i].Text))
            {
                return false;
            }
        }

        return true;
    }

    private static bool Fits(string pattern, string word) =>
        pattern[^1] == '*' ? word.AsSpan().StartsWith(pattern.AsSpan(..^1)) : word == pattern;
}
