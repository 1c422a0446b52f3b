using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The grease of a closed ball bearing, never renewed. Its lives are null beyond the chart.</summary>
/// <param name="Kind">mineral, unless the user's lubricant is synthetic.</param>
/// <param name="LifeH">L10.</param>
/// <param name="SpeedFactor">n·dm, or n·D when the outer ring turns.</param>
internal sealed record SealedGrease(
    string Kind,
    double? LifeH,
    double? ReliableLifeH,
    double PerformanceFactor,
    double SpeedFactor
)
{
    /// <summary>Where its own grease falls short: the suffix of the least better fill that would not.</summary>
    public string? BetterFill { get; init; }
    public double? BetterFactor { get; init; }
}

internal sealed class RateSealedGrease()
    : Calculation<SpeedLimits, SealedGrease>(
        id: "calculate.sealed-grease",
        method: "L10 = 31 500·2^((70 − Te)/15)·exp(−k·(A − 176 400)) h, at most 100 000, "
            + "with Te = T − 15·log₂ GPF; times the factors for load, attitude and reliability.",
        source: "SKF-2018; project-rule",
        reads: "LoadFigures film_temperature_C greasing.attitude standard_fill required_life_h duty.speed_rpm "
            + "worksite.rotating_ring duty.grease_performance_factor bearing.sealing bearing.fill table.capped_greases"
    )
{
    protected override SealedGrease? Compute(SpeedLimits speed, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var seat = findings.Fact<BearingCase>();
        var load = findings.Fact<LoadFigures>();
        var diameterMm = findings.Fact<Site>().RotatingRing == Ring.Outer ? bearing.OutsideMm : bearing.MeanDiameterMm;
        var isClosedBall =
            bearing is { IsClosed: true, IsBall: true, Type: not BearingType.InsertBall, Range: not "oven" };
        if (!isClosedBall || RunningDuty.Of(seat).IsStanding || diameterMm is null || load.LoadToRating is null)
        {
            return null;
        }

        var speedFactor = seat.Rpm * diameterMm.Value;
        var celsius = findings.Settled(RollingTopics.FilmTemperatureC);
        var attitude = findings.Settled(RollingTopics.GreasingAttitude);
        double? LifeH(double factor) =>
            attitude * CappedGrease.LifeH(speedFactor, celsius, load.LoadToRating.Value, factor);

        var ownFactor = seat.GreasePerformanceFactor ?? HeatModel.FillOf(findings).PerformanceFactor;
        var reliableLifeH = load.ReliabilityFactor * LifeH(ownFactor);
        var grease = new SealedGrease(KindOfFill(findings), LifeH(ownFactor), reliableLifeH, ownFactor, speedFactor);
        var requiredH = findings.Number(RollingTopics.RequiredLifeH);
        if (!(reliableLifeH < requiredH))
        {
            return grease;
        }

        var lasting = findings
            .Fact<Catalog>()
            .Heat.Fills.Where(fill => load.ReliabilityFactor * LifeH(fill.PerformanceFactor) >= requiredH);
        var leastBetter = lasting
            .OrderBy(fill => fill.PerformanceFactor)
            .ThenByDescending(fill => fill.Viscosity40)
            .FirstOrDefault();
        return grease with { BetterFill = leastBetter?.Grease, BetterFactor = leastBetter?.PerformanceFactor };
    }

    protected override string Explain(SealedGrease result, Findings findings) =>
        $"With a performance factor of {Wording.Number(result.PerformanceFactor)}, the L10 life in hours of the grease "
        + $"in this closed bearing is {Wording.Of(result.LifeH)}.";

    private static string KindOfFill(Findings findings)
    {
        var fill = LubricantFinder.Given(findings.Fact<Catalog>(), GivenLubrication.Of(findings));
        return fill is { Kind: "grease", BaseOil: { } baseOil } && SyntheticOils.Include(baseOil)
            ? "synthetic"
            : "mineral";
    }
}
