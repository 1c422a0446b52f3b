using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Finds the catalogue's own entries whose place an import takes.</summary>
internal sealed class BuiltInEntries(Catalog catalog)
{
    /// <summary>A row that names a built-in entry gets that entry's spelling, and so takes its place.</summary>
    /// <returns>The entries that are replaced, in words.</returns>
    public List<string> ReplaceWith(ImportKind kind, List<Dictionary<string, string?>> rows)
    {
        var byIdentity = EntriesOf(kind).DistinctBy(entry => entry.Identity).ToDictionary(entry => entry.Identity);
        List<string> replaced = [];
        foreach (var row in rows)
        {
            if (byIdentity.TryGetValue(kind.IdentityOf(row), out var entry))
            {
                row[entry.Column] = entry.Spelling;
                var comparison = kind == ImportKind.Bearings ? $" against your {row["C_kN"]} and {row["C0_kN"]}" : "";
                replaced.Add(entry.Description + comparison);
            }
        }

        return replaced;
    }

    private static BuiltIn Of(Bearing bearing)
    {
        var identity = ImportKind.BearingIdentity(bearing.Maker, bearing.Designation);
        var ratings = $"C {Wording.Of(bearing.DynamicRatingKn)} and C0 {Wording.Of(bearing.StaticRatingKn)} kN";
        return new(identity, "designation", bearing.Designation, $"{bearing.Name}, which has {ratings}");
    }

    private static BuiltIn Of(Lubricant grease) => new(MarkingText.Key(grease.Name), "name", grease.Name, grease.Name);

    private static BuiltIn Of(Liner liner) => new(MarkingText.Key(liner.Id), "id", liner.Id, liner.Name);

    private IEnumerable<BuiltIn> EntriesOf(ImportKind kind) =>
        kind.Name switch
        {
            "bearings" => catalog.Search(new()).Where(bearing => bearing.Import is null).Select(Of),
            "greases" => catalog.Lubricants.Where(grease => grease.Import is null).Select(Of),
            "liners" => catalog.Liners.Where(liner => liner.Import is null).Select(Of),
            _ => [],
        };

    /// <param name="Column">The column that names the entry, which the catalogue spells as in Spelling.</param>
    private sealed record BuiltIn(string Identity, string Column, string? Spelling, string Description);
}
