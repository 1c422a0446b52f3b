using BearingAdvisor.Mechanics.Contact;
using static BearingAdvisor.Tests.Contacts.Models;

namespace BearingAdvisor.Tests.Contacts;

/// <summary>Values from a separate calculation with the same formulas. No published figure confirms them.</summary>
public class CalculatedContactTests
{
    private static readonly Dictionary<string, WorkedExample> Examples = WorkedExample.ReadAll(
        Bench.Fixture("Contacts", "calculated.jsonl")
    );

    public static TheoryData<string> Sources => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Sources))]
    public void Reproduces(string source) => Examples[source].AssertReproduced();

    [Fact]
    public void A6208UnderCombinedLoad()
    {
        const double Rounding = 0.003;

        var loads = Ball.Under(new(3000, 1000) { ClearanceMm = 0.01 });

        AssertNear(15.09, 1000 * loads.RadialMm, Rounding);
        AssertNear(135.4, 1000 * loads.AxialMm, Rounding);
        AssertNear(1329, loads.MaxElementLoadN, Rounding);
        AssertNear(2149, loads.MaxStressMpa, Rounding);
        AssertNear(174.8, loads.RadialStiffnessNMm / 1000, Rounding);
        AssertNear(26.4, loads.AxialStiffnessNMm / 1000, Rounding);
        AssertNear(20.2, loads.MomentNmm / 1000, Rounding);
        AssertNear(909, loads.LifeMrev(), Rounding);
    }

    [Fact]
    public void TheSpringConstantOfA6208sBall()
    {
        const double DepthMm = 0.01;
        var row = new BallRow(Ball.Geometry, clearanceMm: 0);

        var loadN = row.ElementLoadN(new(DepthMm, 0, 0), row.Places[0]);

        AssertNear(335_056, loadN / Math.Pow(DepthMm, 1.5), 1e-4);
    }

    // Sjövall's integrals for ε of 0.3, 0.5, 1, 2 and 5: Qmax = Fr/(Jr·Z·cos α) = Fa/(Ja·Z·sin α).
    [Theory]
    [InlineData(0.2050, 0.2327)]
    [InlineData(0.2448, 0.3080)]
    [InlineData(0.2525, 0.4798)]
    [InlineData(0.1343, 0.7289)]
    [InlineData(0.0549, 0.8899)]
    public void TheHeaviestTaperedRollerFollowsTheLoadIntegrals(double radialIntegral, double axialIntegral)
    {
        const double HeaviestN = 2000;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(14));

        var loads = Tapered.Under(new(HeaviestN * 17 * radialIntegral * cos, HeaviestN * 17 * axialIntegral * sin));

        AssertNear(HeaviestN, loads.MaxElementLoadN, 0.02);
    }

    [Fact]
    public void ATaperedPairLiftsOffAt216TimesItsPreload() =>
        AssertNear(2160, Tapered.BackToBack().Under(new(0, 0) { PreloadN = 1000 }).LiftOffN, 0.001);
}
