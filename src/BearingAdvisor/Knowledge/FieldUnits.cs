using BearingAdvisor.Storage;

namespace BearingAdvisor.Knowledge;

/// <summary>
/// The unit of a field, which its name ends in. The first row of data/field-units.csv that fits counts.
/// </summary>
internal static class FieldUnits
{
    private static readonly List<Ending> Endings =
    [
        .. EmbeddedCsv.Rows("field-units").Select(row => new Ending(row["ending"]!, row["unit"]!)),
    ];

    /// <summary>Null for words, and for a ratio or a count.</summary>
    public static string? Of(string name)
    {
        // The speed factor n·dm may stand anywhere in a name.
        if (name.Contains("ndm", StringComparison.Ordinal))
        {
            return "mm/min";
        }

        return Endings.Find(ending => name.EndsWith(ending.Text, StringComparison.Ordinal))?.Unit;
    }

    private sealed record Ending(string Text, string Unit);
}
