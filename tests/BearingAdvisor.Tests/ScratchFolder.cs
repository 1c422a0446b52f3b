using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Tests;

internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("bearing-advisor-").FullName;

    public string File(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Spares a test building the catalogue anew.</summary>
    public ScratchFolder WithCatalog()
    {
        // Opening the catalogue builds its file, if no test has done so yet.
        Assert.NotNull(Bench.Advisor.Catalog);
        foreach (var built in new DirectoryInfo(Bench.Home).GetFiles("catalog-*.db"))
        {
            built.CopyTo(File(built.Name));
        }

        return this;
    }

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(File(name)) ?? Path);
        System.IO.File.WriteAllText(File(name), text);
        return File(name);
    }

    public SqliteConnection Open(string database)
    {
        var connection = new SqliteConnection($"Data Source={File(database)};Pooling=False");
        connection.Open();
        return connection;
    }

    public void Execute(string database, string sql)
    {
        using var connection = Open(database);
        connection.Execute(sql);
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
