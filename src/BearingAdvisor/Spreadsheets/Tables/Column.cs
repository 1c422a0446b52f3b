using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>Something that a table may have a column for.</summary>
/// <param name="Name">With its unit, as in JSON.</param>
/// <param name="Dimension">Null for a text.</param>
/// <param name="Words">Its other headers, without units, divided by commas.</param>
internal sealed record Column(string Name, Dimension? Dimension, string Words)
{
    /// <summary>The name without its unit.</summary>
    public string Stem { get; init; } = Name;

    /// <summary>A cell's number, in the first unit of its dimension, over what is stored.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>While a table lacks it, a column in a unit of its kind is not passed over unasked.</summary>
    public bool Vital { get; init; } = true;

    /// <summary>Headers that mean it only in a table with no plainer one, the likeliest first.</summary>
    public IReadOnlyList<string> LooseWords { get; init; } = [];

    public static string WordsFor(string stem) => string.Join(", ", SheetWords.Of("header." + stem));

    /// <summary>The keys of a case, or of a part of one, that a single cell can give.</summary>
    public static List<Column> Of(IEnumerable<Key> keys) =>
        [
            .. keys.Where(key => key.About is { InFileOnly: false } && key.Name is not ("bearing" or "liner"))
                .Select(key => new Column(
                    key.Name,
                    key.Type == typeof(double) ? key.Dimension : null,
                    WordsFor(key.Stem)
                )
                {
                    Stem = key.Stem,
                    Vital = key.Stem is "radial_load" or "axial_load" or "speed" or "operating_temperature",
                }),
        ];
}
