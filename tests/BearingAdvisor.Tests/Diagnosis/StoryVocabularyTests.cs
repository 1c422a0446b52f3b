using BearingAdvisor.Cases;
using BearingAdvisor.Diagnosis;

namespace BearingAdvisor.Tests.Diagnosis;

public class StoryVocabularyTests
{
    private static readonly List<string[]> Phrases = [.. EmbeddedTable.Read("story-phrases")];
    private static readonly List<string[]> Groups = [.. EmbeddedTable.Read("story-words")];

    private static HashSet<string> Signs => [.. Bench.Advisor.Catalog.Observations.Select(sign => sign.Id)];

    [Fact]
    public void EveryPhraseNamesARealSign() =>
        Assert.Subset(Signs, StoryVocabulary.Phrases.Select(phrase => phrase.Sign).OfType<string>().ToHashSet());

    [Fact]
    public void EveryGroupThatAPhraseNamesExists()
    {
        var named = Phrases.SelectMany(Parts).SelectMany(Ways).Where(way => way.StartsWith('@'));
        Assert.Subset(Groups.Select(group => "@" + group[0]).ToHashSet(), named.ToHashSet());
    }

    [Fact]
    public void EveryRowNamesAKnownSource()
    {
        var sources = Bench.Advisor.Catalog.Sources.Select(source => source.Key).ToHashSet();
        Assert.Subset(sources, Phrases.Concat(Groups).Select(row => row[2]).ToHashSet());
    }

    // A description is matched in lower case, with no marks and no "ё".
    [Fact]
    public void EveryWordIsSpeltAsADescriptionIsRead()
    {
        var ways = Phrases.Concat(Groups).SelectMany(Parts).SelectMany(Ways).Where(way => !way.StartsWith('@'));
        var words = ways.SelectMany(way => way.Split(' ')).Select(word => word.TrimEnd('*')).Distinct();
        var neverMatched = words.Where(word => StoryWord.Split(word).FirstOrDefault()?.Text != word);
        Assert.Equal("", string.Join(", ", neverMatched.Select(word => $"'{word}'")));
    }

    [Theory]
    [InlineData('a', 'z')]
    [InlineData('а', 'я')]
    public void EverySignHasAWholePhraseInEachAlphabet(char first, char last)
    {
        bool IsInAlphabet(string way) => way.Any(letter => letter >= first && letter <= last);
        bool CanBeSaid(string part) => Ways(part).SelectMany(Expanded).Any(IsInAlphabet);

        var covered = Phrases.Where(row => Parts(row).All(CanBeSaid)).Select(row => row[0]);
        Assert.Equal("", string.Join(", ", Signs.Except(covered)));
    }

    private static string[] Parts(string[] row) => row[1].Split(" + ");

    private static string[] Ways(string part) => part.Split('|');

    private static string[] Expanded(string way) =>
        way.StartsWith('@') ? Ways(Groups.Single(group => group[0] == way[1..])[1]) : [way];
}
