using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Selection;

/// <summary>How two opposed bearings are set against each other: with a preload, or with end play.</summary>
internal sealed class SetPair()
    : Calculation<PairThrust, Preload>(
        id: "calculate.pair-setting",
        method: "A preload is the light one, or what keeps both bearings in contact under the thrust. End play is "
            + "α·ΔT·(Σ dm/(2·tan α) ± span), with plus for face to face.",
        source: "SKF-2018; gmn-bearings; project-rule",
        reads: "advised_preload. advised_end_play. facing duty.preload_N duty.span_mm"
    )
{
    protected override Preload? Compute(PairThrust thrust, Findings findings)
    {
        var pair = findings.Fact<Pair>();
        if (findings.Fact<BearingCase>().PreloadN is > 0 and var givenN)
        {
            return Rigid(pair, givenN, thrust, findings) with { IsGiven = true };
        }

        var weaker = pair.A.DynamicRatingKn < pair.B.DynamicRatingKn ? pair.A : pair.B;
        return PreloadSize.RigidN(weaker, Math.Abs(pair.External), findings) is { } advisedN
            ? Rigid(pair, advisedN, thrust, findings)
            : EndPlay(pair, findings);
    }

    protected override string Explain(Preload result, Findings findings) =>
        result.EndPlayUm is { } playUm
            ? $"Warming takes up {Number(playUm)} µm of end play."
            : $"A preload of {Of(result.ForceN)} N lifts off at {Of(result.LiftOffN)} N, "
                + $"and leaves {Of(result.LifeShare)} of the life.";

    private static Preload Rigid(Pair pair, double forceN, PairThrust thrust, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var duty = RunningDuty.Of(findings);
        var preloaded = new PreloadedPair(pair, forceN);
        var with = preloaded.Thrusts(thrust.InducedA, thrust.InducedB, duty.ThrustReverses);
        var without = new PreloadedPair(pair, 0).Thrusts(thrust.InducedA, thrust.InducedB, duty.ThrustReverses);

        double? MomentNmm(PairThrust loads) =>
            BearingFriction.EstimateNmm(pair.A, catalog, pair.RadialA, loads.AxialA)
            + BearingFriction.EstimateNmm(pair.B, catalog, pair.RadialB, loads.AxialB);

        double?[] lifeShares =
        [
            PreloadSize.LifeShare(pair.A, pair.RadialA, without.AxialA, with.AxialA, catalog),
            PreloadSize.LifeShare(pair.B, pair.RadialB, without.AxialB, with.AxialB, catalog),
        ];
        var addedNmm = MomentNmm(with) - MomentNmm(without);
        return new()
        {
            Kind = "rigid",
            ForceN = forceN,
            LiftOffN = preloaded.LiftOffN(),
            AxialStiffnessNUm = preloaded.AxialStiffnessNMm() / 1000,
            LifeShare = lifeShares.Min(),
            PowerW = addedNmm is null ? null : Friction.PowerW(addedNmm.Value, duty.Rpm),
        };
    }

    private static Preload? EndPlay(Pair pair, Findings findings)
    {
        if (
            findings.Number(ContactTopics.ShaftWarmerK) is not { } warmerK
            || Insides.ModelOf(pair.A) is not { } a
            || Insides.ModelOf(pair.B) is not { } b
            || SignedSpanMm(pair.A, findings) is not { } spanMm
        )
        {
            return null;
        }

        return new()
        {
            Kind = "end-play",
            EndPlayUm = RigidPreload.ThermalEndPlayUm(a.Geometry, b.Geometry, spanMm, warmerK),
        };
    }

    // A span that is not given is taken at its worst: long face to face, and nil back to back.
    private static double? SignedSpanMm(Bearing bearing, Findings findings)
    {
        var spanMm = findings.Fact<BearingCase>().SpanMm;
        return findings.Text(SelectionTopics.Facing) == "face-to-face"
            ? spanMm ?? findings.Number(ContactTopics.SpanInBores) * bearing.BoreMm
            : -spanMm ?? 0;
    }
}
