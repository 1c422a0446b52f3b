using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Queries with the values @p0, @p1 and so on. Dapper binds a dictionary without generating code, which would cost more than the query.</summary>
internal static class Sql
{
    public static void Run(this SqliteConnection database, string sql, params object?[] values) =>
        database.Execute(sql, Bind(values));

    /// <summary>Prepares the statements once.</summary>
    public static void RunForEach(this SqliteConnection database, string sql, IEnumerable<object?[]> rows)
    {
        using var command = database.CreateCommand();
        command.CommandText = sql;
        foreach (var values in rows)
        {
            for (var i = 0; i < values.Length; i++)
            {
                (
                    i < command.Parameters.Count
                        ? command.Parameters[i]
                        : command.Parameters.Add(new SqliteParameter($"@p{i}", null))
                ).Value = values[i] ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
        }
    }

    public static List<T> Rows<T>(
        this SqliteConnection database,
        string sql,
        Func<IDataRecord, T> map,
        params object?[] values
    ) => Catalog.Read(database, sql, map, Bind(values));

    private static Dictionary<string, object?> Bind(object?[] values)
    {
        Dictionary<string, object?> named = [];
        Array.ForEach(values, value => named.Add($"p{named.Count}", value));
        return named;
    }
}
