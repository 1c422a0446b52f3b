using System.Diagnostics;
using BearingAdvisor.Storage;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Tests.Storage;

public sealed class CatalogFileTests : IDisposable
{
    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("DELETE FROM bearings; UPDATE build SET fingerprint = 'other data'", 9138)]
    [InlineData("DELETE FROM bearings; PRAGMA user_version = 99", 9138)]
    [InlineData("DELETE FROM bearings", 0)]
    public void IsRebuiltOnlyWhenDataOrSchemaDiffer(string change, int bearings)
    {
        new Advisor(home.Path).Dispose();
        using (var database = new SqliteConnection($"Data Source={home.File("catalog.db")};Pooling=False"))
        {
            Assert.Equal(CatalogSchema.Version, database.ExecuteScalar<int>("PRAGMA user_version"));
            database.Execute(change);
        }

        Assert.Equal(bearings, CountBearings());
    }

    [Fact]
    public void ADamagedFileIsReplaced()
    {
        File.WriteAllText(home.File("catalog.db"), "not a database");
        Assert.Equal(9138, CountBearings());
    }

    [Fact]
    public void AnUnusableHomeSaysWhatToDo()
    {
        File.WriteAllText(home.File("file"), "");
        Assert.Contains("BEARING_ADVISOR_HOME", Assert.Throws<StorageException>(() => new Advisor(home.File("file"))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task SeveralProcessesMayStartAtOnce()
    {
        var outputs = await Task.WhenAll(Enumerable.Range(0, 6).Select(async _ =>
        {
            var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "bearing-advisor.dll"), "catalog", "search"]) { RedirectStandardOutput = true };
            start.Environment["BEARING_ADVISOR_HOME"] = home.Path;
            using var process = Process.Start(start)!;
            var output = await process.StandardOutput.ReadToEndAsync();
            await process.WaitForExitAsync();
            return output;
        }));
        Assert.All(outputs, output => Assert.Contains("of 9138", output, StringComparison.Ordinal));
        Assert.Equal([home.File("catalog.db")], Directory.GetFiles(home.Path));
    }

    private int CountBearings()
    {
        using var advisor = new Advisor(home.Path);
        return advisor.Catalog.Search(new()).Count;
    }
}
