using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Something that a table may have a column for.</summary>
/// <param name="Name">With its unit, as in JSON.</param>
/// <param name="Dimension">Null for a text.</param>
/// <param name="Words">Its other headers, without units.</param>
internal sealed record Column(string Name, Dimension? Dimension, IReadOnlyList<string> Words)
{
    /// <summary>The name without its unit.</summary>
    public string Stem { get; init; } = Name;

    /// <summary>What a number in the base unit is divided by to be stored: 1000 for a rating kept in kN.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>While a table lacks this column, an unread one of the same dimension is refused.</summary>
    public bool Vital { get; init; } = true;

    /// <summary>Headers that mean it only in a table with no plainer one, the likeliest first.</summary>
    public IReadOnlyList<string> LooseWords { get; init; } = [];

    public static string[] WordsFor(string stem) => SheetWords.Of("header." + stem);

    /// <summary>The keys of a case, or of a part of one, that a single cell can give.</summary>
    public static List<Column> Of(IEnumerable<Key> keys) => [.. keys.Where(FitsInCell).Select(For)];

    private static bool FitsInCell(Key key) =>
        key.About is { InFileOnly: false } && key.Name is not ("bearing" or "liner");

    private static Column For(Key key)
    {
        Dimension? dimension = key.Type == typeof(double) ? key.Dimension : null;
        return new(key.Name, dimension, WordsFor(key.Stem))
        {
            Stem = key.Stem,
            Vital = key.Stem is "radial_load" or "axial_load" or "speed" or "operating_temperature",
        };
    }
}
