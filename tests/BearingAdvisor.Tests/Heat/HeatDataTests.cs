using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;
using Dapper;

namespace BearingAdvisor.Tests.Heat;

public class HeatDataTests
{
    private static readonly Catalog Catalog = Bench.Advisor.Catalog;

    [Theory]
    [InlineData("friction_skf", 57)]
    [InlineData("friction_seals", 11)]
    [InlineData("capped_greases", 10)]
    public void EveryRowIsLoadedAndNamesKnownSources(string table, int count)
    {
        var sources = Texts($"SELECT source FROM {table}");
        Assert.Equal(count, sources.Count);
        Assert.Empty(sources.SelectMany(keys => keys.Split(';')).Except(Catalog.Sources.Select(source => source.Key)));
    }

    // An empty cell makes its comparison null, which counts as a fault.
    [Theory]
    [InlineData("friction_skf", "R1 BETWEEN 1e-7 AND 1e-5 AND S1 BETWEEN 1e-3 AND 0.2 AND Kz BETWEEN 3 AND 7")]
    [InlineData("friction_skf", "type IN (SELECT type FROM friction)")]
    [InlineData("friction_skf", "type LIKE 'thrust-%' OR S2 > 0")]
    [InlineData("friction_skf", "type LIKE '%cylindrical-roller' OR type = 'thrust-ball' OR R2 > 0")]
    [InlineData("friction_skf", "type NOT IN ('angular-contact-ball', 'self-aligning-ball') OR min(R3, S3) > 0")]
    [InlineData("friction_skf", "type NOT LIKE '%spherical-roller' OR min(R3, R4, S2, S3, S4) > 0")]
    [InlineData("friction_skf", "type <> 'thrust-spherical-roller' OR S5 > 0")]
    [InlineData("friction_seals", "type IN (SELECT type FROM friction_skf)")]
    [InlineData("friction_seals", "D_over_mm >= 0 AND D_over_mm < coalesce(D_to_mm, 1e9)")]
    [InlineData("friction_seals", "beta BETWEEN 0 AND 2.25 AND KS1 BETWEEN 0 AND 0.1 AND KS2 BETWEEN 0 AND 50")]
    [InlineData("friction_seals", "ds_share BETWEEN 0.1 AND 0.5")]
    [InlineData("capped_greases", "v100_mm2s > 2 AND v40_mm2s / v100_mm2s BETWEEN 3 AND 12")]
    [InlineData("capped_greases", "performance_factor IN (1, 2, 4)")]
    public void EveryRowIsPlausible(string table, string condition) =>
        Assert.Empty(Texts($"SELECT 'row ' || rowid FROM {table} WHERE ({condition}) IS NOT TRUE"));

    [Fact]
    public void NoSeriesHasTwoRows()
    {
        var rows = Texts(
            "SELECT printf('%s %s %s|%s', type, design, letter, dimension_series) FROM friction_skf ORDER BY rowid"
        );
        var keys = rows.Select(row => row.Split('|'))
            .SelectMany(cells => cells[1].Split(' ').Select(series => $"{cells[0]} {series}"))
            .ToList();
        Assert.Equal(keys.Distinct(), keys);
    }

    [Fact]
    public void TheSizesOfOneSealDoNotOverlap() =>
        Assert.Empty(
            Texts(
                """
                SELECT a.seal FROM friction_seals a JOIN friction_seals b USING (type, seal)
                WHERE a.rowid <> b.rowid AND a.D_over_mm <= b.D_over_mm AND b.D_over_mm < coalesce(a.D_to_mm, 1e9)
                """
            )
        );

    [Fact]
    public void EveryDeepGrooveBearingWithRubbingSealsHasTheirFriction()
    {
        var rubbing = Catalog
            .Search(new())
            .Where(row => row is { Type: BearingType.DeepGrooveBall, Sealing: "seal-2", ContactSeals: not false })
            .ToList();
        Assert.NotEmpty(rubbing);
        Assert.Empty(rubbing.Where(row => Catalog.Heat.SealsOf(row) is not { Ks1: > 0 }).Select(row => row.Name));
    }

    private static List<string> Texts(string query) => Catalog.Rows(database => database.Query<string>(query));
}
