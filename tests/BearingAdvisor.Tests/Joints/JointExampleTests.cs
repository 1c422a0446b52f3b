using BearingAdvisor.Joints;
using BearingAdvisor.Mechanics.Joints;

namespace BearingAdvisor.Tests.Joints;

/// <summary>The worked examples of INA's catalogue 238 (2008), against the figures that it prints.</summary>
public class JointExampleTests
{
    // The print rounds each step to three or four digits.
    private const double Rounding = 0.003;
    private const double RoomCelsius = 20;

    private static readonly SlidingPair Steel = new("steel");
    private static readonly SlidingPair Fabric = new("fabric");

    [Fact]
    public void Ina238Page100SteelLinkage()
    {
        var loadN = JointDuty.EquivalentLoadN(25_000, 5000);
        AssertNear(45_180, loadN);

        JointDuty duty = new(loadN!.Value, 156_000, SphereMm: 66, SwingDeg: 35, CyclesPerMinute: 6, Celsius: 60)
        {
            Alternates = true,
        };
        AssertNear(169_920, GreasedJoint.SteelCycles(duty));
        AssertNear(12_577, Steel.LifeH(duty, regreasingIntervalH: 16));
    }

    [Fact]
    public void Ina238Page100SteelLinkageByCheck()
    {
        // SKF's joint of this size has the example's C of 156 kN. INA's later edition gives its own 157.
        var joint = Check(
            "bearing: SKF GE 50 ES, fr: 25kN, fa: 5kN, load_direction: alternating, swing: 35, swings_per_minute: 6, "
                + "regrease_interval: 16, operating_temperature: 60"
        );
        AssertNear(28.96, joint.PressureMpa);
        AssertNear(4.033, joint.SpeedMmS);
        AssertNear(12_577, joint.LifeH);
    }

    [Fact]
    public void Ina238Page101BronzeIndexer()
    {
        const double shareInMotion = 0.25;
        var loadN = JointDuty.MeanOfPulsating(16_000, 30_000);
        JointDuty duty = new(loadN, 47_500, SphereMm: 42.9, SwingDeg: 45, CyclesPerMinute: 20, RoomCelsius);
        var movingLifeH = new SlidingPair("bronze").LifeH(duty, regreasingIntervalH: 40 * shareInMotion);

        AssertNear(25.31, duty.PressureMpa(GreasedJoint.BronzeRatedMpa));
        AssertNear(151_993, GreasedJoint.BronzeCycles(duty));
        AssertNear(4685, JointDuty.LifeOfCycleH([(shareInMotion, movingLifeH)]));
    }

    // Three of the six printed lives lie 2 to 4.5 % above what the catalogue's own formulas give.
    [Theory]
    [InlineData(50, 48_408, 0.02)]
    [InlineData(5, 1324, 0.04)]
    public void Ina238Page102BothEndsOfACylinder(double swingDeg, double printedH, double tolerance)
    {
        double? LifeH(double loadN, double cyclesPerMinute)
        {
            JointDuty duty = new(loadN, 400_000, SphereMm: 105, swingDeg, cyclesPerMinute, Celsius: 180)
            {
                Alternates = true,
            };
            return Steel.LifeH(duty, regreasingIntervalH: 24);
        }

        var lifeH = JointDuty.LifeOfCycleH([
            (0.45, LifeH(53_000, 5)),
            (0.3, LifeH(88_000, 3)),
            (0.25, LifeH(120_000, 2)),
        ]);
        AssertNear(printedH, lifeH, tolerance);
    }

    [Fact]
    public void Ina238Page149HydraulicRodEndByCheck()
    {
        // The catalogue lacks GIHR-K 70 DO. This rod end has the same C and sphere, in another housing.
        var joint = Check(
            "bearing: SKF SI 70 ES-2RS, fr: 160kN, load_direction: alternating, swing: 25, swings_per_minute: 6, "
                + "regrease_interval: 8"
        );
        AssertNear(50.79, joint.PressureMpa);
        AssertNear(4.02, joint.SpeedMmS);
        AssertNear(31_824.0 / (60 * 6), joint.FirstFillLifeH);
        AssertNear(1013, joint.LifeH);
    }

    [Fact]
    public void Ina238Page71CompositeByCheck()
    {
        // SKF's joint of this size has the example's C of 51 kN. INA's later edition gives its own 51.1.
        var joint = Check(
            "bearing: SKF GE 25 C, fr: 16kN, fa: 1.2kN, swing: 27, swings_per_minute: 12, operating_temperature: 100"
        );
        AssertNear(19_700, joint.EquivalentLoadN);
        AssertNear(38.63, joint.PressureMpa);
        AssertNear(3.35, joint.SpeedMmS);
        AssertNear(5316, joint.LifeH);
    }

    [Fact]
    public void Ina238Page70FabricByCheck()
    {
        // C is 2685 kN in the example, and rounded to 2690 in the later edition.
        var joint = Check(
            "bearing: INA GE120-UK-2RS, fr: 389kN, least_radial_load: 33kN, load_direction: pulsating, swing: 48, "
                + "swings_per_minute: 7.5, operating_temperature: 45"
        );
        AssertNear(276_050, joint.EquivalentLoadN);
        AssertNear(30.8, joint.PressureMpa);
        AssertNear(16.76, joint.SpeedMmS);
        AssertNear(6424, joint.LifeH);
    }

    [Fact]
    public void Ina238Page130FabricRodEnd()
    {
        var loadN = JointDuty.MeanOfPulsating(22_000, 75_000);
        JointDuty steady = new(loadN, 277_000, SphereMm: 53, SwingDeg: 47, CyclesPerMinute: 5.4, Celsius: 110);

        AssertNear(59.86, steady.PressureMpa(DryJoint.FabricRatedMpa));
        AssertNear(7_655_720, DryJoint.FabricCycles(steady));
        AssertNear(16_440, Fabric.LifeH(steady with { Pulsates = true }, regreasingIntervalH: null));
    }

    [Fact]
    public void Ina238Page73FabricBushAsAJointScaled()
    {
        // No consultation rates this bush. Its formula is the joint's, with 10 for 14 and a factor for Rz = 1.6 µm.
        var bushToJoint = 10.0 / 14 * 1.357 * Math.Pow(0.737, 1.6);
        JointDuty steady = new(120_000, 1_080_000, SphereMm: 60, SwingDeg: 30, CyclesPerMinute: 6, RoomCelsius);
        var alternatingH = Fabric.LifeH(steady with { Alternates = true }, regreasingIntervalH: null);

        AssertNear(13_371_841, bushToJoint * DryJoint.FabricCycles(steady));
        AssertNear(19_092, bushToJoint * alternatingH);
    }

    private static JointFigures Check(string keys)
    {
        var answer = Bench.Advisor.Check(BearingCase.Parse($"{{{keys}}}"));
        return Assert.IsType<JointFigures>(answer.Results.Joint);
    }

    private static void AssertNear(double printed, double? actual, double tolerance = Rounding) =>
        Assert.Equal(printed, Assert.NotNull(actual), tolerance * printed);
}
