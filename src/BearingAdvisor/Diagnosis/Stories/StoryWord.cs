using System.Text.RegularExpressions;

namespace BearingAdvisor.Diagnosis;

/// <summary>One word of a description, in lower case, with its place.</summary>
internal sealed partial record StoryWord(string Text, int Sentence, int Clause)
{
    /// <summary>A clause ends at a comma or a colon, and before a word such as "but".</summary>
    public static List<StoryWord> Split(string story)
    {
        List<StoryWord> words = [];
        var sentence = 0;
        var clause = 0;
        foreach (Match token in Token().Matches(Plain(story)))
        {
            var endsSentence = token.Groups["stop"].Success;
            var isMark = endsSentence || token.Groups["pause"].Success;
            sentence += endsSentence ? 1 : 0;
            clause += isMark || StoryVocabulary.Group("turn").Has(token.Value) ? 1 : 0;
            if (!isMark)
            {
                words.Add(new(token.Value, sentence, clause));
            }
        }

        return words;
    }

    private static string Plain(string story)
    {
        var lower = story.ToLowerInvariant().Replace('ё', 'е').Replace('’', '\'').Replace('ʼ', '\'').Replace('×', 'x');
        var spelt = lower
            .Replace("won't", "will not", StringComparison.Ordinal)
            .Replace("can't", "can not", StringComparison.Ordinal)
            .Replace("cannot", "can not", StringComparison.Ordinal);
        return Contraction().Replace(spelt, "$1 not").Replace("'", "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\b(is|are|was|were|do|does|did|has|have|had|would|could|should)n'?t\b")]
    private static partial Regex Contraction();

    [GeneratedRegex(@"\d+[.,]\d+x?|[\p{L}\d]+|(?<stop>[.!?;\n])|(?<pause>[,:()—–]| - )")]
    private static partial Regex Token();
}
