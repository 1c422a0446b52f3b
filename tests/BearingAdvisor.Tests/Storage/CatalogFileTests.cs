using BearingAdvisor.Answers;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.Storage;

public sealed class CatalogFileTests : IDisposable
{
    private readonly ScratchFolder home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("UPDATE build SET fingerprint = 'other data'")]
    [InlineData("PRAGMA user_version = 99")]
    [InlineData("UPDATE bearings SET C_kN = C_kN * 2 WHERE designation = '6208'")]
    public void AnEditedFileIsRebuilt(string change)
    {
        home.WithCatalog();
        var before = Bearings();
        home.Execute(CatalogPath, change);
        Assert.False(CatalogSeal.IsUnbroken(CatalogPath));
        Assert.Equal(before, Bearings());
        Assert.True(CatalogSeal.IsUnbroken(CatalogPath));
    }

    [Fact]
    public void ASoundFileIsKept()
    {
        home.WithCatalog();
        var longAgo = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(CatalogPath, longAgo);
        Assert.NotEmpty(Bearings());
        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(CatalogPath));
    }

    [Fact]
    public void ADamagedFileIsReplaced()
    {
        home.WithCatalog();
        var before = Bearings();
        File.WriteAllText(CatalogPath, "not a database");
        Assert.Equal(before, Bearings());
    }

    [Fact]
    public void AnImportMakesANewFileAndLeavesARunningAdvisorItsOwn()
    {
        using var running = new Advisor(home.WithCatalog().Path);
        var catalog = running.Catalog;
        var oldFile = CatalogPath;
        Assert.Equal(0, Cli.CommandLine.Run(home.Path, "catalog import examples/own-bearings.csv").Exit);
        Assert.Equal(0, Cli.CommandLine.Run(home.Path, "catalog show WB-4085").Exit);
        Assert.Single(Directory.GetFiles(home.Path, "catalog-*.db"), file => file != oldFile);
        Assert.NotEmpty(catalog.Search(new() { Text = "6208" }));
    }

    [Fact]
    public void ABuildRemovesOutdatedCataloguesAndNothingElse()
    {
        string[] outdated = ["catalog.db", "catalog-0123abcd.db", $"catalog-0123abcd.db.{new string('a', 32)}.tmp"];
        string[] others = ["catalog-mine.db", "catalog.db.bak", "catalog.csv"];
        foreach (var name in outdated.Concat(others))
        {
            File.SetLastWriteTimeUtc(home.Write(name, ""), DateTime.UtcNow.AddDays(-1));
        }

        var draftInUse = home.Write($"catalog-0123abcd.db.{new string('b', 32)}.tmp", "");
        Bearings();
        Assert.DoesNotContain(outdated, name => File.Exists(home.File(name)));
        Assert.All(others.Select(home.File).Append(draftInUse), path => Assert.True(File.Exists(path)));
    }

    [Fact]
    public void AnUnusableHomeSaysWhatToDo()
    {
        File.WriteAllText(home.File("file"), "");
        Assert.Contains(
            "BEARING_ADVISOR_HOME",
            Assert.Throws<StorageException>(() => new Advisor(home.File("file")).Catalog).Message,
            StringComparison.Ordinal
        );
    }

    private string CatalogPath => Directory.GetFiles(home.Path, "catalog-*.db").Single();

    private string Bearings()
    {
        using var advisor = new Advisor(home.Path);
        return AnswerJson.Write(advisor.Catalog.Search(new() { Text = "6208" }));
    }
}
