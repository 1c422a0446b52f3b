using Dapper;
using Microsoft.Data.Sqlite;

// Dapper.AOT writes the code for each query when this project is compiled, so a start pays nothing for it.
// A call must stand in a method, not in a property. Its row type must be public, or internal to this project, so an
// internal type of Mechanics has a stored twin here. InterceptionTests fails if a query is left to run time.
[module: DapperAot]

namespace BearingAdvisor.Storage;

/// <summary>Statements and columns that are put together at run time.</summary>
internal static class Sql
{
    /// <summary>Runs statements that take no values.</summary>
    public static void Run(this SqliteConnection database, string script) => database.Execute(script);

    /// <summary>
    /// Runs statements with the values @p0, @p1 and so on. A blob must go this way, as Dapper.AOT takes an array of
    /// bytes for a list of values.
    /// </summary>
    public static void RunWith(this SqliteConnection database, string sql, params object?[] values) =>
        database.RunForEach(sql, [values]);

    /// <summary>Prepares the statements once, and runs them with each row's values as @p0, @p1 and so on.</summary>
    public static void RunForEach(this SqliteConnection database, string sql, IEnumerable<object?[]> rows)
    {
        using var command = database.CreateCommand();
        command.CommandText = sql;
        foreach (var values in rows)
        {
            for (var i = 0; i < values.Length; i++)
            {
                if (i == command.Parameters.Count)
                {
                    command.Parameters.Add(new SqliteParameter($"@p{i}", null));
                }

                command.Parameters[i].Value = values[i] ?? DBNull.Value;
            }

            command.ExecuteNonQuery();
        }
    }

    /// <summary>Selects a column of a user's file, where a damaged or altered cell may hold any type.</summary>
    public static string TextOrNull(string column) => OfType("text", column, "NULL");

    /// <inheritdoc cref="TextOrNull"/>
    public static string TextOrEmpty(string column) => OfType("text", column, "''");

    /// <inheritdoc cref="TextOrNull"/>
    public static string BlobOrEmpty(string column) => OfType("blob", column, "x''");

    private static string OfType(string type, string column, string otherwise) =>
        $"iif(typeof({column}) = '{type}', {column}, {otherwise}) AS {column}";
}
