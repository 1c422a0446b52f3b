using BearingAdvisor.Storage;

namespace BearingAdvisor.Auditing;

/// <summary>Everyday words for what several topics settle together, from data/why-words.csv.</summary>
internal static class WhyWords
{
    /// <summary>By word, its topics. One that ends in a dot or a hyphen stands for all that start so.</summary>
    public static IReadOnlyDictionary<string, string[]> Topics { get; } =
        EmbeddedCsv.Rows("why-words").ToDictionary(row => row["word"]!, row => row["topics"]!.Split(' '));
}
