using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>A notch at a place.</summary>
public sealed record Notch
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Kind", Required = true)]
    public NotchType? Type { get; init; }

    [Key("Of a groove, thread or spline", Dimension.Length, Min = 0.01)]
    public double? DepthMm { get; init; }

    [Key("At the root of a groove", Dimension.Length, Min = 0.01)]
    public double? RadiusMm { get; init; }

    [Key("Of a cross hole", Dimension.Length, Min = 0.01)]
    public double? HoleMm { get; init; }
}
