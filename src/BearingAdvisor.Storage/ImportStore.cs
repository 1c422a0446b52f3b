using System.Text.Json;
using BearingAdvisor.Storage.Audit;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <param name="Kind">bearings, liners, greases, steels or stock.</param>
/// <param name="Hash">The SHA-256 of its rows as stored.</param>
internal sealed record Import(string Name, string Kind, string File, string Time, int Rows, string Hash)
{
    public string Source => $"import {Name} ({File}, {Time[..10]})";
}

/// <summary>The user's own catalogue rows, in imports.db. The catalogue is built from them, never the other way round.</summary>
internal sealed class ImportStore(string home)
{
    // A change is a new migration at the end. The rows are a JSON array of objects of texts, under the names that an export has.
    private static readonly string[] Migrations =
    [
        "CREATE TABLE imports (name TEXT PRIMARY KEY COLLATE NOCASE, kind TEXT NOT NULL, file TEXT NOT NULL, time TEXT NOT NULL, count INTEGER NOT NULL, hash TEXT NOT NULL, json BLOB NOT NULL);",
    ];

    private readonly UserFile file = new(
        home,
        "imports.db",
        0x42414449,
        Migrations,
        "list of imports",
        "Nothing was changed."
    );

    /// <summary>Oldest first.</summary>
    public List<Import> List() => System.IO.File.Exists(file.Path) ? file.Read(List) : [];

    public List<Dictionary<string, string?>> RowsOf(Import import) => file.Read(database => RowsOf(database, import));

    /// <summary>Every import with its rows, as they were at one moment.</summary>
    public List<(Import Import, List<Dictionary<string, string?>> Rows)> All() =>
        !System.IO.File.Exists(file.Path)
            ? []
            : file.Read(database =>
            {
                database.Run("SAVEPOINT reading");
                return List(database).ConvertAll(import => (import, RowsOf(database, import)));
            });

    /// <summary>All or nothing. It takes the place of an import of the same name.</summary>
    public void Put(string name, string kind, string fileName, List<Dictionary<string, string?>> rows) =>
        file.Write(database =>
        {
            var json = JsonSerializer.SerializeToUtf8Bytes(rows);
            database.Run(
                "INSERT OR REPLACE INTO imports VALUES (@p0, @p1, @p2, strftime('%Y-%m-%dT%H:%M:%SZ'), @p3, @p4, @p5)",
                name,
                kind,
                fileName,
                rows.Count,
                Packing.Hash(json),
                json
            );
            return true;
        });

    public void Remove(Import import) =>
        file.Write(database =>
        {
            database.Run("DELETE FROM imports WHERE name = @p0", import.Name);
            return true;
        });

    private static List<Import> List(SqliteConnection database) =>
        database.Rows("SELECT name, kind, file, time, count, hash FROM imports ORDER BY rowid", row => new Import(
            row.GetString(0),
            row.GetString(1),
            row.GetString(2),
            row.GetString(3),
            row.GetInt32(4),
            row.GetString(5)
        ));

    private static List<Dictionary<string, string?>> RowsOf(SqliteConnection database, Import import) =>
        database.Rows("SELECT json FROM imports WHERE name = @p0", row => row[0] as byte[], import.Name) is [{ } json]
        && Packing.Hash(json) == import.Hash
            ? JsonSerializer.Deserialize<List<Dictionary<string, string?>>>(json) ?? []
            : throw new InvalidDataException($"The import {import.Name} does not match its hash.");
}
