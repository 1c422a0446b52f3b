using System.Text.Json.Serialization;

namespace BearingAdvisor.Selection;

/// <summary>A shaft on two supports, as the rules for its arrangement see it.</summary>
/// <param name="AxialRatio">The thrust over the radial load of the support that it presses on.</param>
/// <param name="BothAdjusted">Of given bearings: both are single-row angular contact or tapered.</param>
/// <param name="AbleToLocate">Of given bearings: the only one that can, or the one that cannot float.</param>
internal sealed record Layout(
    double AxialRatio,
    double? SpanToBore,
    Side LessLoaded,
    bool? BothAdjusted,
    Side? AbleToLocate,
    Side? ShaftLocates,
    bool OverhungGear
)
{
    /// <summary>The support nearer to the drive, where its place is given.</summary>
    public Side? DriveEnd { get; init; }

    /// <summary>The external thrust, whichever way it acts.</summary>
    [JsonPropertyName("thrust_N")]
    public double ThrustN { get; init; }
}
