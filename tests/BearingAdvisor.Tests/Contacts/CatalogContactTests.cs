using BearingAdvisor.Contacts;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using CsCheck;

namespace BearingAdvisor.Tests.Contacts;

/// <summary>A sample of each type and design in the catalogue, with its estimated inside.</summary>
public class CatalogContactTests
{
    private const int DrawsOfEachKind = 12;

    private static readonly IReadOnlyList<Bearing> Bearings = Bench.Advisor.Catalog.Search(new());

    private static readonly List<ContactModel> Sample =
    [
        .. Bearings
            .Where(RowLayout.HasModel)
            .GroupBy(bearing => (bearing.Type, bearing.Design))
            .SelectMany(kind => Seeded.Draw(Gen.OneOfConst([.. kind]), DrawsOfEachKind))
            .Select(Insides.ModelOf)
            .OfType<ContactModel>(),
    ];

    [Fact]
    public void TheEstimatedElementsHaveRoomInTheBearing()
    {
        Assert.InRange(Sample.Count, 150, 1000);
        Assert.All(Sample, model =>
        {
            var (bearing, geometry) = model;
            var sectionMm = (bearing.OutsideMm - bearing.BoreMm) / 2;
            var rowsMm = RowLayout.Rows(bearing) * (geometry.ElementLengthMm ?? geometry.ElementDiameterMm);
            Assert.False(geometry.ElementDiameterMm > sectionMm, $"{bearing.Name} is too thin for {geometry}.");
            Assert.False(rowsMm > bearing.WidthMm, $"{bearing.Name} is too narrow for {geometry}.");
        });
    }

    // In the usual proportions the first three would stand out of their rings, and the last would overlap.
    [Theory]
    [InlineData("Koyo", "16026")]
    [InlineData("SKF", "K 25x35x30")]
    [InlineData("Timken", "HH258232/HH258210")]
    [InlineData("SKF", "NJG 2314 VH")]
    public void UnusualProportionsStillGetElementsThatFit(string maker, string designation)
    {
        var bearing = Bearings.First(row => row.Maker == maker && row.Designation == designation);

        var geometry = Insides.ModelOf(bearing)!.Geometry;

        Assert.InRange(geometry.ElementLengthMm ?? geometry.ElementDiameterMm, 1, bearing.WidthMm!.Value);
    }

    [Fact]
    public void AnF0ThatNoCountFitsIsLeftOut()
    {
        var bearing = Bearings.First(row => row.Designation == "W 627/5-2Z");

        var geometry = Insides.ModelOf(bearing)!.Geometry;

        Assert.Equal(Insides.ModelOf(bearing with { F0 = null })!.Geometry, geometry);
        Assert.InRange(geometry.RollingElements, 5, 20);
    }

    // The loads are shares of C0.
    [Theory]
    [InlineData(1e-4, 0, 0.03, 0.001)]
    [InlineData(1, 0, -0.01, 0.0005)]
    [InlineData(0.1, 0.2, 0.02, 0.002)]
    public void EachFindsItsBalance(double radialShare, double axialShare, double clearanceMm, double tiltRad) =>
        Assert.All(Sample, model =>
        {
            var staticN = 1000 * model.Bearing.StaticRatingKn ?? 0;
            var radialN = radialShare * staticN;
            var inducedN = 1.26 * radialN * model.Geometry.Sin / model.Geometry.Cos;
            var axialN = Math.Max(axialShare * staticN, inducedN);

            var loads = model.Under(new(radialN, axialN) { ClearanceMm = clearanceMm, TiltRad = tiltRad });

            Assert.InRange(loads.MaxStressMpa, 1, 10_000);
            Assert.InRange(loads.RadialStiffnessNMm, 1, 1e9);

            // An oven bearing has no dynamic rating, and so no life.
            Assert.Equal(model.Bearing.DynamicRatingKn is not null, loads.LifeMrev() is > 0 and < double.MaxValue);
        });
}
