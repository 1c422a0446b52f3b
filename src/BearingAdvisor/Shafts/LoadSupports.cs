using System.Text.Json.Serialization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>The drive and rotor of a case for advice, whose supports' loads are wanted.</summary>
internal sealed record GivenRotor(BearingCase Seat);

/// <summary>What a drive and a rotor put on two supports.</summary>
internal sealed record RotorLoads(
    [property: JsonPropertyName("pull_N")] double PullN,
    [property: JsonPropertyName("weight_N")] double WeightN,
    [property: JsonPropertyName("unbalance_N")] double UnbalanceN,
    [property: JsonPropertyName("on_a_N")] double OnAN,
    [property: JsonPropertyName("on_b_N")] double OnBN
)
{
    /// <summary>The largest share of a support's load that turns with the shaft.</summary>
    public double TurningShare { get; init; }

    /// <summary>Where pull and weight act against each other.</summary>
    [JsonPropertyName("least_on_a_N")]
    public double LeastOnAN { get; init; }

    [JsonPropertyName("least_on_b_N")]
    public double LeastOnBN { get; init; }
}

internal sealed class LoadSupports()
    : Calculation<GivenRotor, RotorLoads>(
        id: RuleId,
        method: "Solves the shaft for the drive's pull, the rotor's weight and its unbalance U·ω², one at a time, "
            + "and adds the reactions in full.",
        source: "NSK-E1102e; project-rule",
        reads: "pull."
    )
{
    public const string RuleId = "calculate.rotor-loads";

    // The reactions on two supports do not depend on the shaft's stiffness.
    private const double AnyModulusMpa = 210_000;
    private const double AnyDiameterMm = 50;

    public static string Describe(RotorLoads loads) =>
        $"The drive pulls with {Wording.Number(loads.PullN)} N, the rotor weighs {Wording.Number(loads.WeightN)} N and "
        + $"its unbalance adds {Wording.Number(loads.UnbalanceN)} N. Across the shaft, that puts "
        + $"{Wording.Number(loads.OnAN)} N on a and {Wording.Number(loads.OnBN)} N on b.";

    protected override RotorLoads Compute(GivenRotor given, Findings findings)
    {
        var seat = given.Seat;
        var shaft = GivenShaft.Of(findings.Fact<BearingCase>());
        var pullN = shaft.Gears.Sum(drive => new DriveLoads(shaft, findings).Forces(drive).Radial);
        var massKg = seat.RotorMassKg ?? 0;
        var weightN = massKg * Units.Gravity;
        var unbalanceGMm = seat.UnbalanceGMm ?? Unbalance.OfGradeGMm(seat.BalanceGrade ?? 0, massKg, seat.Rpm);
        var unbalanceN = Unbalance.ForceN(unbalanceGMm, seat.Rpm);

        var spanMm = Guaranteed.Value(seat.SpanMm);
        var ofDrive = ReactionsToUnitLoad(seat.DriveXMm ?? 0, spanMm, findings);
        var ofRotor = ReactionsToUnitLoad(seat.RotorXMm ?? 0, spanMm, findings);
        var radialWeightN = shaft.IsVertical ? 0 : weightN;
        var rotorN = unbalanceN + radialWeightN;
        double LoadN(int support) => pullN * ofDrive[support] + rotorN * ofRotor[support];
        double TurningShare(int support) => LoadN(support) > 0 ? unbalanceN * ofRotor[support] / LoadN(support) : 0;

        // Over a turn, a standing and a turning load together never average less than the larger of them.
        double LeastN(int support)
        {
            var standingN = Math.Abs(pullN * ofDrive[support] - radialWeightN * ofRotor[support]);
            return Math.Max(standingN, unbalanceN * ofRotor[support]);
        }

        return new(pullN, weightN, unbalanceN, LoadN(0), LoadN(1))
        {
            LeastOnAN = LeastN(0),
            LeastOnBN = LeastN(1),
            TurningShare = Math.Max(TurningShare(0), TurningShare(1)),
        };
    }

    protected override string Explain(RotorLoads result, Findings findings) => Describe(result);

    private static double[] ReactionsToUnitLoad(double fromAMm, double spanMm, Findings rules)
    {
        var aMm = Math.Max(0, -fromAMm);
        var bMm = aMm + spanMm;
        var loadMm = aMm + fromAMm;
        BearingCase beam = new()
        {
            Segments = [new() { LengthMm = Math.Max(bMm, loadMm), DiameterMm = AnyDiameterMm }],
            Supports = [new() { XMm = aMm }, new() { XMm = bMm }],
            Loads = [new() { XMm = loadMm, UpN = 1 }],
        };
        var model = new ShaftModel(GivenShaft.Of(beam), [aMm, bMm], [aMm, bMm, loadMm], AnyModulusMpa);
        var state = new ShaftState(model, rules, takesThrust: _ => 0);
        return [state.Reaction(0), state.Reaction(1)];
    }
}
