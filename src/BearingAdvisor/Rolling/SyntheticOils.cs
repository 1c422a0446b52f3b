using BearingAdvisor.Cases;

namespace BearingAdvisor.Rolling;

/// <summary>The base oils that data/synthetic-oils.csv counts as synthetic.</summary>
internal static class SyntheticOils
{
    private static readonly List<string> Names = EmbeddedTable.Read("synthetic-oils").ConvertAll(row => row[0]);

    /// <summary>A blend, written as PAO+ester, is synthetic only if each of its parts is.</summary>
    public static bool Include(string baseOil) =>
        Array.TrueForAll(baseOil.Split('+'), part => Names.Contains(part, StringComparer.OrdinalIgnoreCase));
}
