using System.Text.Json.Serialization;

namespace BearingAdvisor.Rolling;

/// <summary>
/// One bearing under the duty. A running load is the lightest ISO equivalent load, before any service factor. The other
/// ratios are those of the worst step.
/// </summary>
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

    /// <summary>By how much the load could grow before the life falls to the required one.</summary>
    public double? LoadReserve { get; init; }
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

    /// <summary>With a spring's preload.</summary>
    [JsonPropertyName("thrust_N")]
    public double ThrustN { get; init; }

    /// <summary>In some turning step Fa exceeds e·Fr, so that of two opposed rows only one is loaded.</summary>
    public bool ThrustBeyondE { get; init; }
    public double? AxialRatio { get; init; }

    [JsonPropertyName("sleeve_limit_N")]
    public double? SleeveLimitN { get; init; }

    /// <summary>By the maker's own formula, where the catalogue has its factor kr.</summary>
    [JsonPropertyName("minimum_load_N")]
    public double? MinimumLoadN { get; init; }

    [JsonPropertyName("lightest_radial_N")]
    public double LightestRadialN { get; init; }

    [JsonPropertyName("lightest_running_N")]
    public double? LightestRunningN { get; init; }

    /// <summary>How far a given shaft lies from the one that the bearing fits.</summary>
    public double? ShaftMisfitMm { get; init; }

    /// <summary>Where no row is the bearing that was named, what stands in: closure, open or counterpart.</summary>
    public string? StandIn { get; init; }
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
