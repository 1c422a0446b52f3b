using BearingAdvisor.Contacts;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using static BearingAdvisor.Tests.Contacts.Models;

namespace BearingAdvisor.Tests.Contacts;

/// <summary>Published figures that are no whole answer. Those that are stand in published.jsonl.</summary>
public class PublishedContactTests
{
    // GMN high precision ball bearings, every twelfth size.
    private static readonly GmnSize[] GmnSizes =
    [
        new(9, 26, 15, 5.45, 2.6, 10, 4.762), // S 629 C TA
        new(12, 21, 25, 1.71, 0.93, 15, 2.381), // S 61801 E TA
        new(15, 32, 25, 6.35, 3.6, 13, 4.762), // S 6002 E TA
        new(20, 32, 25, 3.45, 2.38, 18, 3.175), // S 61804 E TA
        new(25, 47, 25, 12.7, 8.8, 15, 6.35), // S 6005 E TA
        new(35, 47, 25, 3.75, 3.4, 24, 3.175), // S 61807 E TA
        new(40, 68, 25, 20.9, 17.1, 18, 7.938), // S 6008 E TA
        new(50, 80, 25, 26.5, 23.1, 19, 8.731), // S 6010 E TA
        new(60, 95, 25, 32, 31, 22, 9.525), // S 6012 E TA
        new(70, 110, 25, 46, 43.5, 21, 11.906), // S 6014 E TA
        new(85, 130, 25, 59, 60, 21, 13.494), // S 6017 E TA
        new(100, 150, 25, 74, 79, 22, 15.081), // S 6020 E TA
    ];

    // ISO 76: C0 gives 4200 MPa at the heaviest ball, which carries 5·C0/Z. The standard's f0 goes with γ.
    [Theory]
    [InlineData(0.05, 15.7)]
    [InlineData(0.1, 16.4)]
    [InlineData(0.2, 14.0)]
    [InlineData(0.3, 11.6)]
    public void TheStaticRatingOfBallsGives4200Mpa(double gamma, double f0)
    {
        const double BallMm = 10;
        var geometry = Ball.Geometry with { ElementDiameterMm = BallMm, PitchDiameterMm = BallMm / gamma };
        var heaviestN = 5 * f0 * BallMm * BallMm;

        var loads = (Ball with { Geometry = geometry }).Under(new(heaviestN * geometry.RollingElements / 4.37, 0));

        AssertNear(4200, loads.MaxStressMpa, 0.005);
    }

    // ISO 76: C0 = 44·(1 − γ)·Z·Lwe·Dw, of which the heaviest roller carries 5/Z.
    [Fact]
    public void TheStaticRatingOfRollersGives4000Mpa()
    {
        var geometry = Roller.Geometry;
        var loadPerMm = 5 * 44 * (1 - geometry.Gamma) * geometry.ElementDiameterMm;

        AssertNear(4000, Hertz.LineStressMpa(loadPerMm, geometry), 0.005);
    }

    // NSK Technical Report E728g, 5.1, for straight rollers. The standard profile adds up to 7 %.
    [Fact]
    public void TheHeaviestRollerCarriesALittleOverStribecksShare()
    {
        var loads = Roller.Under(new(14_000, 0));

        Assert.InRange(loads.MaxElementLoadN * 14 / 14_000, 4.08, 4.37);
        Assert.Equal(7, loads.LoadedElements);
    }

    // NSK E1102, table 15.7, for ε from 0.4 to 3. These grooves give the constant 0.00044 in NSK's f.
    [Theory]
    [InlineData(1.408, 0.889)]
    [InlineData(-0.859, 1.069)]
    [InlineData(-1.438, 1.098)]
    [InlineData(-2.195, 1.041)]
    [InlineData(-2.489, 0.948)]
    [InlineData(-3.877, 0.371)]
    [InlineData(-5.052, 0.159)]
    [InlineData(-7.092, 0.043)]
    public void LifeFollowsClearanceAsInNsksTable(double f, double lifeRatio)
    {
        const double RadialN = 2910;
        var geometry = Ball.Geometry with { InnerGrooveRatio = 0.515, OuterGrooveRatio = 0.52 };
        var model = Ball with { Geometry = geometry };
        var perBallN = RadialN / geometry.RollingElements;
        var clearanceMm = f * 0.00044 * Math.Pow(perBallN, 2.0 / 3) / Math.Cbrt(geometry.ElementDiameterMm);

        var life = model.Under(new(RadialN, 0) { ClearanceMm = clearanceMm }).LifeMrev();

        AssertNear(lifeRatio, life / model.Under(new(RadialN, 0)).LifeMrev(), 0.03);
    }

    // NSK E1102, 15.1: δa = 0.000077·Fa^0.9/(sin^1.9 α·Z^0.9·Lwe^0.8).
    [Theory]
    [InlineData(500)]
    [InlineData(20_000)]
    public void TaperedRollersGiveWayAsInNsksFormula(double thrustN)
    {
        var sin = Math.Sin(double.DegreesToRadians(14));
        var axialMm = 0.000077 * Math.Pow(thrustN / 17, 0.9) / (Math.Pow(sin, 1.9) * Math.Pow(12, 0.8));

        var loads = Tapered.Under(new(0, thrustN));

        AssertNear(axialMm, loads.AxialMm, 1e-5);
        AssertNear(thrustN / (0.9 * axialMm), loads.AxialStiffnessNMm, 1e-5);
    }

    // GMN high precision ball bearings, a pair of S 6208 E TA: nominally 2.85 times the preload. The contact angle
    // grows with the thrust, which raises that.
    [Fact]
    public void AnAngularPairLiftsOffNearGmnsFigure()
    {
        var liftOffN = Angular.BackToBack().Under(new(0, 10) { PreloadN = 1800 }).LiftOffN;

        Assert.InRange(liftOffN / 1800 ?? 0, 2.8, 3.2);
    }

    // The CWRU Bearing Data Center for the first two, and the tests of the ISO16281 program for the 6305.
    [Theory]
    [InlineData("6205", 9, 7.94)]
    [InlineData("6203", 8, 6.746)]
    [InlineData("6305", 7, 11.5)]
    public void TheBallsOfSkfBearingsAreEstimated(string designation, int balls, double ballMm)
    {
        var contact = Bench.Ask("check", $"bearing: {designation}, maker: SKF").Results.Contact!;

        Assert.Equal("estimated", contact.GeometryOrigin);
        Assert.Equal(balls, contact.Geometry.RollingElements);
        AssertNear(ballMm, contact.Geometry.ElementDiameterMm, 0.01);
    }

    // Over GMN's 151 sizes the count is within two for 92 %, which is eleven of these twelve.
    [Fact]
    public void TheBallsOfGmnBearingsAreEstimated()
    {
        Assert.All(GmnSizes, size => Assert.InRange(size.Estimate().ElementDiameterMm / size.BallMm, 0.97, 1.06));
        Assert.InRange(GmnSizes.Count(size => Math.Abs(size.Estimate().RollingElements - size.Balls) <= 2), 11, 12);
    }

    private sealed record GmnSize(
        double BoreMm,
        double OutsideMm,
        double AngleDeg,
        double RatingKn,
        double StaticKn,
        int Balls,
        double BallMm
    )
    {
        public InnerGeometry Estimate()
        {
            var bearing = new Bearing
            {
                Type = BearingType.AngularContactBall,
                BoreMm = BoreMm,
                OutsideMm = OutsideMm,
                ContactAngleDeg = AngleDeg,
                DynamicRatingKn = RatingKn,
                StaticRatingKn = StaticKn,
            };
            return Insides.ModelOf(bearing)!.Geometry;
        }
    }
}
