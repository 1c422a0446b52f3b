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
        CountBearings();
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
        Assert.Contains("BEARING_ADVISOR_HOME", Assert.Throws<StorageException>(() => new Advisor(home.File("file")).Catalog).Message, StringComparison.Ordinal);
    }

    private int CountBearings()
    {
        using var advisor = new Advisor(home.Path);
        return advisor.Catalog.Search(new()).Count;
    }
}
