using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Rolling;

/// <summary>One bearing under the duty. A running load is the lightest ISO equivalent load, before any service factor;
/// the other ratios are those of the worst step.</summary>
internal sealed record LoadFigures
{
    public required string Element { get; init; }
    public double? EquivalentLoad { get; init; }

    /// <summary>X and Y as they governed, under one steady load on a radial bearing.</summary>
    public double? RadialFactor { get; init; }
    public double? AxialFactor { get; init; }
    public double LifeExponent { get; init; }
    public double? MeanSpeedRpm { get; init; }
    public double? StaticLoad { get; init; }
    public double? BasicLifeMrev { get; init; }
    public double? BasicLifeH { get; init; }
    public double ReliabilityFactor { get; init; }

    /// <summary>At the required reliability.</summary>
    public double? LifeH { get; init; }
    public double? RequiredRating { get; init; }
    public double? StaticSafety { get; init; }
    public double? LoadToRating { get; init; }
    public double? RatingToLoad => 1 / LoadToRating;
    public double? RatingToStaticRating { get; init; }
    public double? LoadToStaticRating { get; init; }
    public double? RunningLoadToRating { get; init; }
    public double? RunningLoadToStaticRating { get; init; }
    public double? RunningRadialToRating { get; init; }
    public double? RunningRadialToStaticRating { get; init; }
    public double? AxialToStaticRating { get; init; }

    /// <summary>In some turning step Fa exceeds e·Fr, so that of two opposed rows only one is loaded.</summary>
    public bool ThrustBeyondE { get; init; }
    public double? AxialRatio { get; init; }

    [JsonPropertyName("sleeve_limit_N")]
    public double? SleeveLimitN { get; init; }
    public bool BeyondFactorTable { get; init; }
    public double? MisalignmentLimitDeg { get; init; }
    public bool HasSpeedRating { get; init; }
    public bool UniversallyMatchable { get; init; }

    /// <summary>The swing over the angle between two rolling elements.</summary>
    public double? SwingPitches { get; init; }
    public double? Dn { get; init; }
    public double? Ndm { get; init; }
    public double? MeanDiameterMm { get; init; }

    [JsonPropertyName("surface_speed_m_s")]
    public double? SurfaceSpeedMs { get; init; }
}

internal sealed class RateLoad()
    : Calculation<Bearing, LoadFigures>(
        "calculate.load",
        "P = (X·V·Fr + Y·Fa)·K_B·K_T; L10 = (C/P)^p; life = a1·L10; s0 = C0/P0.",
        "iso-281; iso-76",
        "life_speed_rpm load_factor temperature_factor rotation_factor reliability_percent required_life_h duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty "
            + "bearing.type bearing.d_mm bearing.D_mm bearing.C_kN bearing.C0_kN bearing.f0 bearing.e bearing.Y bearing.Y0 bearing.Y1 bearing.Y2 bearing.contact_angle_deg limits.misalignment_arcmin table.load_factors"
    )
{
    protected override LoadFigures Compute(Bearing bearing, Findings findings)
    {
        var (duty, loads) = (findings.Fact<BearingCase>(), findings.Fact<Catalog>().Loads);
        var (rating, staticRating, exponent) = (
            1000 * bearing.DynamicRatingKn,
            1000 * bearing.StaticRatingKn,
            RatingLife.Exponent(bearing)
        );
        var steps = duty.Steps;

        // A step at rest tires nothing, and counts only for static safety.
        List<DutyStep> turning = [.. steps.Where(step => duty.Rpm == 0 || step.Rpm > 0)];
        var running = Each(turning, step => loads.Dynamic(bearing, step.RadialLoadN, step.AxialLoadN))?.Min();
        var lightestRadial = turning.Min(step => step.RadialLoadN);
        var factored = Each(turning, step => FactoredLoad(step, bearing, findings));
        var turns = Each(turning, step => step.Share * step.Rpm) ?? [];
        var meanRpm = turns.Sum() / steps.Sum(step => step.Share ?? 0);
        var load = factored is null
            ? null
            : Positive(meanRpm > 0 ? RatingLife.MeanLoad(factored, turns, exponent) : factored.Max());
        var reliability = RatingLife.ReliabilityFactor(findings.Settled(RollingTopics.ReliabilityPercent));
        double? revolutions = rating is { } c && load is { } p ? RatingLife.MillionRevolutions(c, p, exponent) : null;
        double? HoursAt(double rpm) => revolutions is { } million && rpm > 0 ? RatingLife.Hours(million, rpm) : null;
        var staticLoad = Positive(Each(steps, step => loads.Static(bearing, step.RadialLoadN, step.AxialLoadN))?.Max());
        var governing =
            duty.Duty is not null || bearing.IsThrust ? null
            : duty.Axial == 0 ? (1, 0)
            : loads
                .Factors(bearing, duty.Axial)
                ?.Governing(findings.Settled(RollingTopics.RotationFactor) * duty.Radial, duty.Axial);
        return new()
        {
            RadialFactor = governing?.X,
            AxialFactor = governing?.Y,
            LifeExponent = exponent,
            MeanSpeedRpm = meanRpm,
            StaticLoad = staticLoad,
            Element = bearing.IsBall ? "ball" : "roller",
            EquivalentLoad = load,
            BasicLifeMrev = revolutions,
            BasicLifeH = HoursAt(meanRpm),
            ReliabilityFactor = reliability,
            LifeH =
                reliability
                * HoursAt(duty.Rpm > 0 ? meanRpm * findings.Settled(RollingTopics.LifeSpeedRpm) / duty.Rpm : 0),
            RequiredRating =
                load is { } carried && findings.Number(RollingTopics.RequiredLifeH) is { } hours && meanRpm > 0
                    ? RatingLife.RequiredRatingN(carried, meanRpm, hours, reliability, exponent)
                    : null,
            StaticSafety = staticRating / staticLoad,
            LoadToRating = Positive(factored?.Max()) / rating,
            RatingToStaticRating = rating / staticRating,
            LoadToStaticRating = factored?.Max() / staticRating,
            RunningLoadToRating = running / rating,
            RunningLoadToStaticRating = running / staticRating,
            RunningRadialToRating = lightestRadial / rating,
            RunningRadialToStaticRating = lightestRadial / staticRating,
            ThrustBeyondE = turning.Exists(step => HasThrustBeyondE(step, bearing, loads)),
            AxialToStaticRating = duty.Axial / staticRating,
            AxialRatio = Each(steps.Where(step => step.RadialLoadN > 0), step => step.AxialLoadN / step.RadialLoadN)
                is [_, ..] ratios
                ? ratios.Min()
                : null,
            SleeveLimitN = AdapterSleeve.AxialLimitN(bearing),
            BeyondFactorTable = duty.Axial > 0 && loads.Factors(bearing, duty.Axial)?.BeyondTable == true,
            MisalignmentLimitDeg = findings.Fact<TypeLimits>().MisalignmentArcmin / 60,
            HasSpeedRating = (bearing.LimitingSpeedRpm ?? bearing.GreaseSpeedRpm ?? bearing.OilSpeedRpm) is not null,
            UniversallyMatchable = MatchedSet.IsUniversal(bearing),
            SwingPitches = duty.SwingDeg * duty.RollingElements / 360,
            Dn = bearing.BoreMm * duty.Rpm,
            MeanDiameterMm = bearing.MeanDiameterMm,
            Ndm = bearing.MeanDiameterMm * duty.Rpm,
            SurfaceSpeedMs = bearing.BoreMm is { } bore ? Shaft.SurfaceSpeed(bore, duty.Rpm) : null,
        };
    }

    protected override string Explain(LoadFigures result, Findings findings)
    {
        var (duty, bearing) = (findings.Fact<BearingCase>(), findings.Fact<Bearing>());
        var factors =
            duty.Axial > 0 && findings.Fact<Catalog>().Loads.Factors(bearing, duty.Axial) is { } used
                ? $" (e = {Number(used.E)}, above which X = {Number(used.X)} and Y = {Number(used.Y)})"
                : "";
        return $"{(duty.Duty is null ? "Under" : "As the mean of a cycle that peaks at")} Fr = {Number(duty.Radial)} N and Fa = {Number(duty.Axial)} N{factors}, P is {Of(result.EquivalentLoad)} N. "
            + $"With C = {Of(bearing.DynamicRatingKn)} kN, L10 is {Of(result.BasicLifeMrev)} million revolutions; "
            + $"with C0 = {Of(bearing.StaticRatingKn)} kN, s0 is {Of(result.StaticSafety)}.";
    }

    public static double? FactoredLoad(DutyStep step, Bearing bearing, Findings findings) =>
        findings.Settled(RollingTopics.LoadFactor)
        * findings.Settled(RollingTopics.TemperatureFactor)
        * findings
            .Fact<Catalog>()
            .Loads.Dynamic(bearing, findings.Settled(RollingTopics.RotationFactor) * step.RadialLoadN, step.AxialLoadN);

    private static bool HasThrustBeyondE(DutyStep step, Bearing bearing, EquivalentLoad loads) =>
        step.AxialLoadN > 0 && step.AxialLoadN > loads.Factors(bearing, step.AxialLoadN)?.E * step.RadialLoadN;

    /// <summary>A figure for each step, or null if any is unknown.</summary>
    private static List<double>? Each(IEnumerable<DutyStep> steps, Func<DutyStep, double?> figure)
    {
        List<double> figures = [];
        foreach (var step in steps)
        {
            if (figure(step) is not { } known)
            {
                return null;
            }

            figures.Add(known);
        }

        return figures;
    }

    private static double? Positive(double? value) => value > 0 ? value : null;
}
