using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Storage;

/// <summary>Narrows the catalogue. What is null does not narrow.</summary>
public sealed record BearingFilter
{
    /// <summary>Part of a designation, in any case and spacing.</summary>
    public string? Text { get; init; }
    public string? Maker { get; init; }
    public BearingType? Type { get; init; }
    public string? Sealing { get; init; }
    public double? BoreMm { get; init; }
    public double? MaxOutsideMm { get; init; }
    public double? MaxWidthMm { get; init; }
    public double? MinRatingKn { get; init; }
}
