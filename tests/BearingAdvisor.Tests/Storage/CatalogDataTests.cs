using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Tests.Storage;

public class CatalogDataTests
{
    private static readonly IReadOnlyList<Bearing> Bearings = Bench.Advisor.Catalog.Search(new());

    [Fact]
    public void HoldsEveryRow()
    {
        Assert.Equal(9138, Bearings.Count);
        Assert.Equal(Enum.GetValues<BearingType>(), Bearings.Select(row => row.Type).Distinct().Order());
        Assert.Equal(50, Bench.Advisor.Catalog.Liners.Count);
        Assert.Contains(Bench.Advisor.Catalog.Materials, material => material.Name == "ШХ15");
    }

    [Fact]
    public void SizesAndRatingsArePlausible() =>
        AssertNone(row =>
        {
            var hasSize = row.BoreMm > 0 && row.OutsideMm > row.BoreMm && row.WidthMm > 0;
            var ratingsAgree = row.StaticRatingKn / row.DynamicRatingKn is > 0.15 and < 8;
            return !hasSize
                || !ratingsAgree
                || row.FatigueLimitKn >= row.StaticRatingKn
                || row.GreaseSpeedRpm > row.OilSpeedRpm;
        });

    [Fact]
    public void DesignationsAgreeWithTypeAndBore() =>
        AssertNone(row =>
            Bench.Advisor.Catalog.Markings.ReadRow(row) is not { } marking
            || marking.Kind.Type != row.Type
            || (row.Design != "ringless" && marking.BoreMm != row.BoreMm)
        );

    [Fact]
    public void DesignationsAgreeWithSealing() =>
        AssertNone(row =>
        {
            var marking = Bench.Advisor.Catalog.Markings.ReadRow(row);
            var closure = marking?.Effect("closure") ?? "open";
            return closure.Replace("light-", "", StringComparison.Ordinal) != row.Sealing;
        });

    [Fact]
    public void TaperedFactorsAgreeWithEachOther() =>
        AssertNone(row => row.Type == BearingType.TaperedRoller && row.E * row.Y is not (> 0.54 and < 0.66));

    [Fact]
    public void EveryRowNamesAKnownSource()
    {
        Assert.Empty(
            Bearings
                .SelectMany(row => row.Source!.Split(';'))
                .Except(Bench.Advisor.Catalog.Sources.Select(source => source.Key))
        );
        Assert.All(Bench.Advisor.Catalog.Liners, liner => Assert.NotEmpty(liner.Source!));
    }

    private static void AssertNone(Func<Bearing, bool> wrong) =>
        Assert.Empty(Bearings.Where(wrong).Select(row => row.Name));
}
