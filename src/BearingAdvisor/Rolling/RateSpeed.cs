using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The highest speed with each lubricant; null where none is published or can be estimated.</summary>
internal sealed record SpeedLimits(double? GreaseRpm, double? OilRpm);

internal sealed class RateSpeed()
    : Calculation<LoadFigures, SpeedLimits>(
        id: "calculate.speed-limits",
        method: "The catalogue's limits, or else K·(n·dm)/dm by GOST 20918, times "
            + "the share that cage and design leave.",
        source: "SKF-2018; NSK-E1102e; gost-20918",
        reads: "speed_share set_speed_share gost_speed_factor bearing.n_limit_rpm bearing.n_grease_rpm "
            + "bearing.n_oil_rpm limits.ndm_gost_grease limits.ndm_gost_oil"
    )
{
    protected override SpeedLimits Compute(LoadFigures load, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var share = findings.Settled(RollingTopics.SpeedShare) * (findings.Number(RollingTopics.SetSpeedShare) ?? 1);
        if (load.HasSpeedRating)
        {
            // What a bearing stands with grease it stands with oil, but not the reverse.
            var greaseRpm = bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;
            var oilRpm = bearing.OilSpeedRpm ?? bearing.LimitingSpeedRpm ?? greaseRpm;
            return new(share * greaseRpm, share * oilRpm);
        }

        var limits = findings.Fact<TypeLimits>();
        return new(
            GreaseRpm: share * EstimateByGost(limits.NdmGostGrease, bearing, findings),
            OilRpm: share * EstimateByGost(limits.NdmGostOil, bearing, findings)
        );
    }

    private static double? EstimateByGost(double? ndmLimit, Bearing bearing, Findings findings)
    {
        if (ndmLimit is not { } ndm || bearing.MeanDiameterMm is not { } meanDiameterMm)
        {
            return null;
        }

        return GostSpeed.LimitRpm(ndm, meanDiameterMm, findings.Settled(RollingTopics.GostSpeedFactor));
    }

    protected override string Explain(SpeedLimits result, Findings findings) =>
        $"The speed limit in rpm is {Wording.Of(result.GreaseRpm)} with grease and {Wording.Of(result.OilRpm)} "
        + "with oil.";
}
