using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

internal sealed record Pair(Bearing A, double RadialA, Bearing B, double RadialB, double External);

internal sealed record PairThrust(
    [property: JsonPropertyName("in_a_N")] double InducedA,
    [property: JsonPropertyName("in_b_N")] double InducedB,
    [property: JsonPropertyName("axial_a_N")] double AxialA,
    [property: JsonPropertyName("axial_b_N")] double AxialB
);

internal sealed class ShareThrust()
    : Calculation<Pair, PairThrust>(
        RuleId,
        "Induced thrust S = k·Fr/Y (tapered) or e·Fr (ball); Fa_b = max(S_b, S_a + Ka); Fa_a = Fa_b − Ka. Of a reversing thrust each takes the worse direction.",
        "SKF-2018; mospolytech",
        "induced_axial_factor duty.a duty.b duty.external_axial_N duty.axial_direction table.load_factors"
    )
{
    private const string RuleId = "calculate.pair-thrust";

    // At 12° and 15° e grows slowly with the thrust that it induces; this many rounds settle it far below any printed digit.
    private const int Rounds = 20;

    protected override PairThrust Compute(Pair pair, Findings findings)
    {
        var (loads, factor) = (findings.Fact<Catalog>().Loads, findings.Settled(SelectionTopics.InducedAxialFactor));
        double Induced(Bearing bearing, double radial, double axial) =>
            OpposedPair.InducedN(
                bearing,
                loads.Factors(bearing, axial)
                    ?? throw new InvalidOperationException("A pair's bearings need load factors."),
                radial,
                factor
            );
        var reverses = findings.Fact<BearingCase>().AxialDirection == AxialDirection.Both;
        var thrust = new PairThrust(0, 0, 0, 0);
        for (var round = 0; round < Rounds; round++)
        {
            var (inducedA, inducedB) = (
                Induced(pair.A, pair.RadialA, thrust.AxialA),
                Induced(pair.B, pair.RadialB, thrust.AxialB)
            );
            var (axialA, axialB) = OpposedPair.AxialLoadsN(inducedA, inducedB, pair.External);
            var (backA, backB) = reverses ? OpposedPair.AxialLoadsN(inducedA, inducedB, -pair.External) : (0, 0);
            thrust = new(inducedA, inducedB, Math.Max(axialA, backA), Math.Max(axialB, backB));
        }

        return thrust;
    }

    protected override string Explain(PairThrust result, Findings findings) => Describe(result);

    public static Reason ReasonFor(PairThrust thrust) => new(Describe(thrust), RuleId);

    private static string Describe(PairThrust thrust) =>
        $"The radial loads induce {Wording.Number(thrust.InducedA)} N of thrust in a and {Wording.Number(thrust.InducedB)} N in b. "
        + $"With the external force, a carries {Wording.Number(thrust.AxialA)} N and b {Wording.Number(thrust.AxialB)} N.";
}
