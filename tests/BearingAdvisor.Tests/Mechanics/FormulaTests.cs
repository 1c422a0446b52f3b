using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Tests.Mechanics;

public class FormulaTests
{
    // ISO 281:2007, which prints two digits.
    [Theory]
    [InlineData(90, 1)]
    [InlineData(95, 0.64)]
    [InlineData(97, 0.47)]
    [InlineData(99, 0.25)]
    public void ReliabilityFactorMatchesTheStandard(double percent, double factor) =>
        Assert.Equal(factor, RatingLife.ReliabilityFactor(percent), 0.005);

    // Worked from the formulas, not published.
    [Theory]
    [InlineData("6208", 3000, 1000, 3367.6, 3000)]
    [InlineData("QJ 208 MA", 1000, 2000, 2740, 2160)]
    [InlineData("3208 A", 2000, 1000, 2780, 2660)]
    [InlineData("7208 BEP", 1000, 2000, 1490, 1020)]
    [InlineData("1208 ETN9", 1000, 500, 2900, 2400)]
    [InlineData("NJ 208 ECP", 1000, 400, 1160, 1000)]
    [InlineData("NJ 2208 ECP", 1000, 400, 1080, 1000)]
    [InlineData("29412 E", 1000, 4000, 5300, 6900)]
    public void EquivalentLoadsFollowTheDesign(
        string designation,
        double radial,
        double axial,
        double dynamicLoad,
        double staticLoad
    )
    {
        var catalog = Bench.Advisor.Catalog;
        var bearing = catalog
            .Search(new() { Text = designation, Maker = "SKF" })
            .Single(row => row.Designation == designation);
        Assert.Equal(dynamicLoad, catalog.Loads.Dynamic(bearing, radial, axial) ?? 0, 0.1);
        Assert.Equal(staticLoad, catalog.Loads.Static(bearing, radial, axial) ?? 0, 0.1);
    }

    [Theory]
    [InlineData(100, 3219.9)]
    [InlineData(3000, 472.2)]
    public void FlangesAreLimitedByStrengthThenByHeat(double rpm, double newtons)
    {
        var bearing = new Bearing
        {
            Type = BearingType.CylindricalRoller,
            DimensionSeries = "02",
            BoreMm = 40,
            OutsideMm = 80,
            WidthMm = 18,
            StaticRatingKn = 53,
        };
        Assert.Equal(newtons, FlangeCapacity.Newtons(bearing, 10_000, rpm, oil: false, shareOfRadial: 0.5) ?? 0, 0.1);
    }

    // The worked examples of ASTM D2270.
    [Theory]
    [InlineData(73.30, 8.86, 92)]
    [InlineData(22.83, 5.05, 156)]
    [InlineData(53.47, 7.80, 111)]
    public void ViscosityIndexMatchesTheStandard(double at40, double at100, double index) =>
        Assert.Equal(index, Math.Round(Bench.Advisor.Catalog.ViscosityIndex().Of(at40, at100)));
}
