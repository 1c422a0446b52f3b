using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Two opposed bearings and their loads in newtons. A positive external force presses on b.</summary>
internal sealed record Pair(Bearing A, double RadialA, Bearing B, double RadialB, double External);

/// <summary>The thrust that its radial load induces in each bearing, and the thrust that each then carries.</summary>
internal sealed record PairThrust(
    [property: JsonPropertyName("in_a_N")] double InducedA,
    [property: JsonPropertyName("in_b_N")] double InducedB,
    [property: JsonPropertyName("axial_a_N")] double AxialA,
    [property: JsonPropertyName("axial_b_N")] double AxialB
);

internal sealed class ShareThrust()
    : Calculation<Pair, PairThrust>(
        id: RuleId,
        method: "Induced thrust S = k·Fr/Y (tapered) or e·Fr (ball); Fa_b = max(S_b, S_a + Ka); Fa_a = Fa_b − Ka. "
            + "A preload adds to both until their axial movements equal its own. "
            + "Of a reversing thrust each takes the worse direction.",
        source: "SKF-2018; mospolytech",
        reads: "induced_axial_factor duty.a duty.b duty.external_axial_N duty.axial_direction duty.preload_N "
            + "table.load_factors"
    )
{
    private const string RuleId = "calculate.pair-thrust";

    // At 12° and 15° e grows slowly with the thrust that it induces; this many rounds settle it far below any printed
    // digit.
    private const int Rounds = 20;

    protected override PairThrust Compute(Pair pair, Findings findings)
    {
        var reverses = RunningDuty.Of(findings).ThrustReverses;
        var withoutPreload = new PreloadedPair(pair, 0);
        var thrust = new PairThrust(0, 0, 0, 0);
        for (var round = 0; round < Rounds; round++)
        {
            var inducedA = InducedN(pair.A, pair.RadialA, thrust.AxialA, findings);
            var inducedB = InducedN(pair.B, pair.RadialB, thrust.AxialB, findings);
            thrust = withoutPreload.Thrusts(inducedA, inducedB, reverses);
        }

        return findings.Fact<BearingCase>().PreloadN is { } preloadN
            ? new PreloadedPair(pair, preloadN).Thrusts(thrust.InducedA, thrust.InducedB, reverses)
            : thrust;
    }

    private static double InducedN(Bearing bearing, double radialN, double axialN, Findings findings)
    {
        var factors = findings.Fact<Catalog>().Loads.Factors(bearing, axialN)
            ?? throw new InvalidOperationException("A pair's bearings need load factors.");
        return OpposedPair.InducedN(bearing, factors, radialN, findings.Settled(SelectionTopics.InducedAxialFactor));
    }

    protected override string Explain(PairThrust result, Findings findings) => Describe(result);

    public static Reason ReasonFor(PairThrust thrust) => new(Describe(thrust), RuleId);

    private static string Describe(PairThrust thrust) =>
        $"The radial loads induce {Wording.Number(thrust.InducedA)} N of thrust in a and "
        + $"{Wording.Number(thrust.InducedB)} N in b. "
        + $"With the external force and any preload, a carries {Wording.Number(thrust.AxialA)} N and b "
        + $"{Wording.Number(thrust.AxialB)} N.";
}
