using System.Text.Json;
using BearingAdvisor.Storage.Audit;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <param name="Kind">bearings, liners, greases, steels or stock.</param>
/// <param name="Hash">The SHA-256 of its rows as stored.</param>
internal sealed record Import(string Name, string Kind, string File, string Time, int Rows, string Hash)
{
    private const int DateLength = 10;

    public string Source => $"import {Name} ({File}, {Time[..DateLength]})";

    internal bool IsStock => Kind == "stock";
}

internal sealed record ImportContent(Import Import, List<Dictionary<string, string?>> Rows);

/// <summary>
/// The user's own catalogue rows, in imports.db. The catalogue is built from them, never the other way round.
/// </summary>
internal sealed class ImportStore(string home)
{
    // "BADI" in ASCII.
    private const int ApplicationId = 0x42414449;

    // A change is a new migration at the end.
    // The rows are a JSON array of objects of texts, under the names that an export has.
    private static readonly string[] Migrations =
    [
        "CREATE TABLE imports (name TEXT PRIMARY KEY COLLATE NOCASE, kind TEXT NOT NULL, file TEXT NOT NULL, "
            + "time TEXT NOT NULL, count INTEGER NOT NULL, hash TEXT NOT NULL, json BLOB NOT NULL);",
    ];

    private readonly UserFile file = new(
        home,
        "imports.db",
        ApplicationId,
        Migrations,
        "list of imports",
        "Nothing was changed."
    );

    /// <summary>Oldest first.</summary>
    public List<Import> List() => file.Exists ? file.Read(List) : [];

    public List<Dictionary<string, string?>> RowsOf(Import import) => file.Read(database => RowsOf(database, import));

    /// <summary>Every import with its rows, as they were at one moment.</summary>
    public List<ImportContent> All() => file.Exists ? file.Read(All) : [];

    /// <summary>All or nothing. It takes the place of an import of the same name.</summary>
    public void Put(string name, string kind, string fileName, List<Dictionary<string, string?>> rows)
    {
        const string Insert = """
            INSERT OR REPLACE INTO imports VALUES (@p0, @p1, @p2, strftime('%Y-%m-%dT%H:%M:%SZ'), @p3, @p4, @p5)
            """;
        var json = JsonSerializer.SerializeToUtf8Bytes(rows);
        file.Write(database =>
        {
            database.RunWith(Insert, name, kind, fileName, rows.Count, Packing.Hash(json), json);
            return true;
        });
    }

    public void Remove(Import import) =>
        file.Write(database => database.Execute("DELETE FROM imports WHERE name = @Name", new { import.Name }));

    // The casts make a cell of another type readable, so that a damaged import can still be listed and removed.
    private static List<Import> List(SqliteConnection database)
    {
        const string Query = """
            SELECT CAST(name AS TEXT) AS name, CAST(kind AS TEXT) AS kind, CAST(file AS TEXT) AS file,
                CAST(time AS TEXT) AS time, CAST(count AS INTEGER) AS rows, CAST(hash AS TEXT) AS hash
            FROM imports ORDER BY rowid
            """;
        return [.. database.Query<Import>(Query)];
    }

    private static List<ImportContent> All(SqliteConnection database)
    {
        database.Run("SAVEPOINT reading");
        return List(database).ConvertAll(import => new ImportContent(import, RowsOf(database, import)));
    }

    private static List<Dictionary<string, string?>> RowsOf(SqliteConnection database, Import import)
    {
        const string Query = "SELECT json FROM imports WHERE name = @Name AND typeof(json) = 'blob'";
        var json = database.ExecuteScalar<byte[]>(Query, new { import.Name });
        if (json is null || Packing.Hash(json) != import.Hash)
        {
            throw new InvalidDataException($"The import {import.Name} does not match its hash.");
        }

        return JsonSerializer.Deserialize<List<Dictionary<string, string?>>>(json) ?? [];
    }
}
