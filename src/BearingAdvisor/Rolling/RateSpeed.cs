using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

internal sealed record SpeedLimits(double? GreaseRpm, double? OilRpm);

internal sealed class RateSpeed()
    : Calculation<LoadFigures, SpeedLimits>(
        "calculate.speed-limits",
        "The catalogue's limits, or else K·(n·dm)/dm by GOST 20918, times the share that cage and design leave.",
        "SKF-2018; NSK-E1102e; gost-20918",
        "speed_share set_speed_share gost_speed_factor bearing.n_limit_rpm bearing.n_grease_rpm bearing.n_oil_rpm limits.ndm_gost_grease limits.ndm_gost_oil"
    )
{
    protected override SpeedLimits Compute(LoadFigures load, Findings findings)
    {
        var (bearing, limits, share) = (
            findings.Fact<Bearing>(),
            findings.Fact<TypeLimits>(),
            findings.Settled(RollingTopics.SpeedShare) * (findings.Number(RollingTopics.SetSpeedShare) ?? 1)
        );
        if (load.HasSpeedRating)
        {
            // What a bearing stands with grease it stands with oil, but not the reverse.
            var grease = bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;
            return new(share * grease, share * (bearing.OilSpeedRpm ?? bearing.LimitingSpeedRpm ?? grease));
        }

        double? Estimate(double? ndm) =>
            ndm is { } limit && bearing.MeanDiameterMm is { } mean
                ? share * GostSpeed.LimitRpm(limit, mean, findings.Settled(RollingTopics.GostSpeedFactor))
                : null;
        return new(Estimate(limits.NdmGostGrease), Estimate(limits.NdmGostOil));
    }

    protected override string Explain(SpeedLimits result, Findings findings) =>
        $"The speed limit in rpm is {Wording.Of(result.GreaseRpm)} with grease and {Wording.Of(result.OilRpm)} with oil.";
}
