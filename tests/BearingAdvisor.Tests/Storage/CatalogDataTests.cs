using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Tests.Storage;

public class CatalogDataTests
{
    private static readonly IReadOnlyList<Bearing> Bearings = Bench.Advisor.Catalog.Search(new());

    [Fact]
    public void HoldsEveryRow()
    {
        Assert.Equal(26648, Bearings.Count);
        Assert.Equal(Enum.GetValues<BearingType>(), Bearings.Select(row => row.Type).Distinct().Order());
        Assert.Equal(50, Bench.Advisor.Catalog.Liners.Count);
        Assert.Contains(Bench.Advisor.Catalog.Materials, material => material.Name == "ШХ15");
    }

    [Fact]
    public void SizesAndRatingsArePlausible() =>
        AssertNone(row =>
        {
            var hasWrongSize = row.BoreMm is not > 0 || row.OutsideMm <= row.BoreMm || row.WidthMm <= 0;

            // A joint's dynamic rating is set by wear, and may lie further below its static one.
            var mostRatio = row.Type == BearingType.SphericalPlain ? 10 : 8;
            var ratio = row.StaticRatingKn / row.DynamicRatingKn;
            return hasWrongSize
                || ratio <= 0.15
                || ratio > mostRatio
                || row.FatigueLimitKn >= row.StaticRatingKn
                || row.GreaseSpeedRpm > row.OilSpeedRpm;
        });

    [Fact]
    public void OnlyInsertsAndJointsLackASizeOrAStaticRating() =>
        AssertNone(row =>
            row.Type is not (BearingType.InsertBall or BearingType.SphericalPlain)
            && row.OutsideMm + row.WidthMm + row.StaticRatingKn is null
        );

    [Fact]
    public void OnlyInsertsJointsAndOvenBearingsLackADynamicRating() =>
        AssertNone(row =>
            row.Type is not (BearingType.InsertBall or BearingType.SphericalPlain)
            && row is { DynamicRatingKn: null, Range: not "oven" }
        );

    // These two cones have numbers of one digit, and are found by their exact designations.
    [Fact]
    public void DesignationsAgreeWithType() =>
        Assert.Equal(
            ["Timken 4A/6", "Timken 4C/6"],
            Bearings.Where(row => MarkingOf(row)?.Kind.Type != row.Type).Select(row => row.Name).Order()
        );

    // Inch and miniature numbers tell no bore, and the code of these two designs is that of a ring which they lack.
    [Fact]
    public void DesignationsAgreeWithBore() =>
        AssertNone(row =>
        {
            var coded = MarkingOf(row)?.BoreMm;
            if (coded is null)
            {
                return row.DimensionSeries is not null && row.Type != BearingType.InsertBall;
            }

            var namesItsShaft = row.Type == BearingType.InsertBall && coded == row.ShaftMm;
            return row.Design is not ("ringless" or "double-direction") && coded != row.BoreMm && !namesItsShaft;
        });

    [Fact]
    public void DesignationsAgreeWithSealing() =>
        AssertNone(row =>
        {
            // An insert is closed whether its designation says so or not.
            var marked = MarkingOf(row)?.Sealing ?? "open";
            return row.Type == BearingType.InsertBall ? row.Sealing == "open" : marked != row.Sealing;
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

    private static Marking? MarkingOf(Bearing row) => Bench.Advisor.Catalog.Markings.ReadRow(row);

    private static void AssertNone(Func<Bearing, bool> wrong) =>
        Assert.Empty(Bearings.Where(wrong).Select(row => row.Name));
}
