namespace BearingAdvisor.Reasoning.Engine;

/// <summary>A set of places, such as those of rules in their firing order, with one bit for each.</summary>
internal static class Bits
{
    private const int BitsPerWord = 64;

    public static int WordsFor(int places) => (places + BitsPerWord - 1) / BitsPerWord;

    public static void Add(Span<ulong> set, int place) => set[place / BitsPerWord] |= BitOf(place);

    public static void AddAll(Span<ulong> set, ulong[] others)
    {
        for (var word = 0; word < others.Length; word++)
        {
            set[word] |= others[word];
        }
    }

    public static bool Holds(ReadOnlySpan<ulong> set, int place) => (set[place / BitsPerWord] & BitOf(place)) != 0;

    private static ulong BitOf(int place) => 1UL << (place % BitsPerWord);
}
