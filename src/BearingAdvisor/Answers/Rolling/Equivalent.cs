using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor;

/// <summary>A bearing of the same type and size.</summary>
/// <param name="Verdict">Under the duty, if one was given.</param>
public sealed record Equivalent(
    Bearing Bearing,
    IReadOnlyList<string> Differences,
    Verdict? Verdict,
    double? BasicLifeH,
    IReadOnlyList<Check> Faults
);
