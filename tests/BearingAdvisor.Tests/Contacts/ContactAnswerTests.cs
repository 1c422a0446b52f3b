using BearingAdvisor.Presentation.Plots;
using BearingAdvisor.Reasoning;
using OxyPlot.Annotations;
using static BearingAdvisor.Tests.Contacts.Models;

namespace BearingAdvisor.Tests.Contacts;

public class ContactAnswerTests
{
    internal const string RigidSet =
        "bearing: {type: angular-contact-ball, d_mm: 40, D_mm: 80, B_mm: 36, C_kN: 56.9, C0_kN: 48.8, "
        + "contact_angle_deg: 25, arrangement: back-to-back}";

    internal const string TaperedSet =
        "bearing: {type: tapered-roller, d_mm: 40, D_mm: 80, B_mm: 40, C_kN: 105, C0_kN: 136, e: 0.37, "
        + "Y1: 1.8, Y2: 2.7, Y0: 1.8, arrangement: back-to-back}";

    private const string DeepGroove = "type: deep-groove-ball, d_mm: 40, D_mm: 80, B_mm: 18, C_kN: 29, C0_kN: 18";
    private const string Cylindrical = "type: cylindrical-roller, d_mm: 40, D_mm: 80, B_mm: 18, C_kN: 55, C0_kN: 55";

    [Fact]
    public void ASpringRaisesTheEquivalentLoadAndTheHeat()
    {
        const string Seat = "bearing: 6208, maker: SKF, fr: 500, rpm: 3000";
        var bare = Bench.Ask("check", Seat).Results;

        var sprung = Bench.Ask("check", $"{Seat}, preload: 400").Results;

        var pushed = Bench.Ask("check", $"{Seat}, fa: 400").Results;
        Assert.Equal(pushed.EquivalentLoadN, sprung.EquivalentLoadN);
        Assert.True(sprung.EquivalentLoadN > bare.EquivalentLoadN);
        Assert.True(sprung.Thermal!.PowerW > bare.Thermal!.PowerW);
        Assert.True(sprung.Thermal.BalanceC > bare.Thermal.BalanceC);
        Assert.Equal("spring", sprung.Preload!.Kind);
        Assert.True(sprung.Preload.PowerW > 0);
        AssertNear(sprung.Preload.LifeShare!.Value, sprung.BasicLifeH / bare.BasicLifeH, 1e-3);
    }

    [Theory]
    [InlineData(RigidSet, 2.83, 3.2)]
    [InlineData(TaperedSet, 2.15, 2.17)]
    public void ARigidPreloadStiffensASetAndCostsLifeAndHeat(string set, double leastLiftOff, double mostLiftOff)
    {
        var light = Bench.Ask("check", $"{set}, fa: 100, preload: 500").Results;

        var heavy = Bench.Ask("check", $"{set}, fa: 100, preload: 1800").Results;

        Assert.Equal("rigid", heavy.Preload!.Kind);
        Assert.InRange(heavy.Contact!.LiftOffN / 1800 ?? 0, leastLiftOff, mostLiftOff);
        Assert.True(heavy.Contact.AxialStiffnessNUm > light.Contact!.AxialStiffnessNUm);
        Assert.True(heavy.Contact.LifeFactor < light.Contact.LifeFactor);
        Assert.True(heavy.Thermal!.PowerW > light.Thermal!.PowerW);
    }

    [Theory]
    [InlineData("30208", 2.15, 2.17)]
    [InlineData("7208 BEP", 2.83, 3)]
    public void TwoOpposedBearingsShareTheirPreload(string designation, double leastLiftOff, double mostLiftOff)
    {
        var results = PairUnder(designation, thrustN: 0);

        AssertNear(2000, results.A!.AxialLoadN, 0.01);
        AssertNear(2000, results.B!.AxialLoadN, 0.01);
        Assert.InRange(results.Preload!.LiftOffN / 2000 ?? 0, leastLiftOff, mostLiftOff);
    }

    [Theory]
    [InlineData("30208")]
    [InlineData("7208 BEP")]
    public void AThrustRelievesOneBearingUntilItLiftsOff(string designation)
    {
        var liftOffN = (int)PairUnder(designation, thrustN: 0).Preload!.LiftOffN!.Value;

        var (relievedN, pressedN) = ThrustsN(PairUnder(designation, thrustN: liftOffN / 2));
        var (freeN, aloneN) = ThrustsN(PairUnder(designation, thrustN: liftOffN + 500));

        AssertNear(liftOffN / 2, pressedN - relievedN, 0.001);
        Assert.InRange(relievedN, 600, 1100);
        AssertNear(liftOffN + 500, aloneN - freeN, 0.001);

        // What the radial load induces is all that is left.
        Assert.InRange(freeN, 0, 150);
    }

    [Fact]
    public void AShaftGivesWayOnItsBearingsBesideTheRigidFigures()
    {
        var results = ShaftOn("{x: 10, bearing: 6208}, {x: 190, bearing: 6208}");

        var sprung = results.OnBearings!;
        var seat = results.Supports![0].Bearing!.Contact!;
        AssertNear(1000 * seat.RadialStiffnessNUm, sprung.StiffnessNMm[0], 1e-6);
        AssertNear(1000, sprung.RadialLoadsN[0], 0.06);
        AssertNear(seat.RadialDeflectionUm / 1000, sprung.DeflectionMaxMm - results.DeflectionMaxMm, 0.1);
        Assert.True(sprung.FirstCriticalRpm < results.FirstCriticalRpm);
    }

    [Fact]
    public void AGivenStiffnessStillCounts()
    {
        var stiff = ShaftOn("{x: 10, bearing: 6208}, {x: 190, bearing: 6208}");

        var soft = ShaftOn("{x: 10, bearing: 6208, stiffness_N_mm: 5000}, {x: 190, bearing: 6208}");

        Assert.Equal(5000, soft.OnBearings!.StiffnessNMm[0]);
        Assert.True(soft.FirstCriticalRpm < stiff.OnBearings!.FirstCriticalRpm);
        Assert.True(soft.OnBearings.FirstCriticalRpm <= soft.FirstCriticalRpm);
        AssertNear(soft.OnBearings.RadialLoadsN[0] / 5000, soft.OnBearings.DeflectionMaxMm, 0.1);
    }

    [Fact]
    public void ASolveWithNoBalanceSaysSoAndDoesNotPass()
    {
        const string Seat = "bearing: 7208 BEP, fa: 1500";
        Assert.Equal(Verdict.Pass, Bench.Ask("check", Seat).Verdict);

        // The thrust at the pitch radius can hold 45 N·m at the most.
        var answer = Bench.Ask("check", $"{Seat}, moment_Nm: 500");

        Assert.Null(answer.Results.Contact);
        Assert.NotEqual(Verdict.Pass, answer.Verdict);
        Assert.Contains("did not converge", answer.ToJson(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(DeepGroove, "rolling_elements: 2", "rolling_elements")]
    [InlineData(DeepGroove, "rolling_elements: 30, element_diameter_mm: 12", "do not fit")]
    [InlineData(DeepGroove, "element_diameter_mm: 25", "element_diameter_mm")]
    [InlineData(DeepGroove, "pitch_diameter_mm: 90", "pitch_diameter_mm")]
    [InlineData(DeepGroove, "inner_groove_ratio: 0.5", "inner_groove_ratio")]
    [InlineData(DeepGroove, "element_length_mm: 10", "a ball has no length")]
    [InlineData(Cylindrical, "element_length_mm: 30", "element_length_mm")]
    public void AnImpossibleInsideIsRefused(string bearing, string inside, string words) =>
        Refusal.Says(words, () => Bench.Ask("check", $"bearing: {{{bearing}, {inside}}}"));

    [Fact]
    public void AMomentAndAMisalignmentAreRefusedTogether() =>
        Refusal.Says("Keep one", () => Bench.Ask("check", "bearing: 6208, moment_Nm: 5, misalignment_deg: 0.1"));

    [Theory]
    [InlineData("6208")]
    [InlineData("NU 208 ECP")]
    public void BothPlotsAreDrawnWithTheGroupMarked(string designation)
    {
        var results = Bench.Ask("check", $"bearing: {designation}, fr: 3000").Results;

        var svg = LifePlot.Svg(results);

        Assert.Contains("Load round the ring", svg, StringComparison.Ordinal);
        Assert.Contains("Life against operating clearance", svg, StringComparison.Ordinal);
        var band = Assert.Single(ClearancePlot.Panel(results)!.Annotations.OfType<RectangleAnnotation>());
        Assert.Equal(results.Clearance!.Group, band.Text);
        Assert.InRange(results.Contact!.OperatingClearanceUm!.Value, band.MinimumX, band.MaximumX);
    }

    private static Results PairUnder(string designation, int thrustN)
    {
        var support = $"{{bearing: {designation}, fr: 100}}";
        return Bench
            .Ask("check", $"fr: null, a: {support}, b: {support}, external_axial: {thrustN}, preload: 2000")
            .Results;
    }

    private static (double Lower, double Higher) ThrustsN(Results pair)
    {
        double[] thrustsN = [pair.A!.AxialLoadN!.Value, pair.B!.AxialLoadN!.Value];
        return (thrustsN.Min(), thrustsN.Max());
    }

    private static Results ShaftOn(string supports) =>
        Bench.Ask("shaft", $"supports: [{supports}], disks: [{{x: 100, mass_kg: 5}}]").Results;
}
