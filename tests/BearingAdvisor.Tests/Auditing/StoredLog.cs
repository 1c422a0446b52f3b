using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>A copy of a committed audit log, in a home of its own.</summary>
internal sealed class StoredLog : IDisposable
{
    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();

    public StoredLog(string fixture)
    {
        File.Copy(Bench.Fixture("Auditing", fixture), home.File("audit.db"));
        Advisor = new(home.Path) { Records = true };
    }

    public Advisor Advisor { get; }

    public List<T> Query<T>(string sql)
    {
        using var database = new SqliteConnection($"Data Source={home.File("audit.db")};Pooling=false");
        return [.. database.Query<T>(sql)];
    }

    public void Dispose()
    {
        Advisor.Dispose();
        home.Dispose();
    }
}
