using System.Text.Json.Serialization;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

// Of a whole shaft, its first size or one section.
public sealed partial record Results
{
    /// <summary>Unrounded; then rounded up to Ra40, and to a bearing bore in BoreMm.</summary>
    [JsonPropertyName("d_min_mm")]
    public double? LeastDiameterMm { get; init; }

    [JsonPropertyName("d_preferred_mm")]
    public double? PreferredDiameterMm { get; init; }
    public Steel? Steel { get; init; }
    public IReadOnlyList<SupportFigures>? Supports { get; init; }
    public IReadOnlyList<Station>? Stations { get; init; }
    public IReadOnlyList<GearFigures>? Gears { get; init; }
    public IReadOnlyList<SectionFigures>? Sections { get; init; }
    public IReadOnlyList<KeyFigures>? Keys { get; init; }

    /// <summary>The one that was given, or the one with the least safety.</summary>
    public SectionFigures? Section { get; init; }

    [JsonPropertyName("M_max_Nm")]
    public double? MomentMaxNm { get; init; }
    public double? DeflectionMaxMm { get; init; }
    public double? TwistDeg { get; init; }
    public double? FirstCriticalRpm { get; init; }
    public IReadOnlyList<double>? BendingCriticalsRpm { get; init; }

    /// <summary>With the bearings' own stiffness; the figures above have only what is given.</summary>
    public ShaftOnBearings? OnBearings { get; init; }
    public IReadOnlyList<double>? TorsionalCriticalsRpm { get; init; }
    public IReadOnlyList<DiagramPoint>? Diagram { get; init; }
}
