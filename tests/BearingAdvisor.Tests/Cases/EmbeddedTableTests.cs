using BearingAdvisor.Cases;

namespace BearingAdvisor.Tests.Cases;

public class EmbeddedTableTests
{
    [Theory]
    [InlineData("search-settings", 2)]
    [InlineData("synthetic-oils", 1)]
    public void EachRowNamesAKnownSource(string table, int sourceColumn)
    {
        var known = Bench.Advisor.Catalog.Sources.Select(source => source.Key).ToList();
        var rows = EmbeddedTable.Read(table);

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Contains(row[sourceColumn], known));
    }
}
