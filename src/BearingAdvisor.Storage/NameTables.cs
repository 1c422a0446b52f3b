using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>A trade or workshop name of a liner, a steel or an oil.</summary>
/// <param name="StandsFor">Null where the catalogue has nothing that may be taken for it; the remark says why.</param>
internal sealed record EverydayName(string Kind, string Name, string? StandsFor, string? Remark);

/// <summary>What a user may name, though the advisor never offers it.</summary>
internal sealed class NameTables(Catalog catalog)
{
    public IReadOnlyList<EverydayName> All => field ??= catalog.Rows(ReadNames);

    public IReadOnlyList<Lubricant> SaeOils => field ??= catalog.Rows(ReadSaeOils);

    public EverydayName? Find(string kind, string typed)
    {
        var key = MarkingText.Key(typed);
        return All.FirstOrDefault(name => name.Kind == kind && MarkingText.Key(name.Name) == key);
    }

    private static IEnumerable<EverydayName> ReadNames(SqliteConnection database) =>
        database.Query<EverydayName>("SELECT * FROM everyday_names");

    private static IEnumerable<Lubricant> ReadSaeOils(SqliteConnection database) =>
        database.Query<Lubricant>(
            """
            SELECT name, 'oil' AS Kind, standard AS Maker, false AS Gost, v40_mm2s AS Viscosity40,
                v100_mm2s AS Viscosity100, viscosity_index, source
            FROM sae_oils ORDER BY rowid
            """
        );
}
