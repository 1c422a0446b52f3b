using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>A bearing or liner that was weighed and not chosen.</summary>
/// <param name="Faults">The checks that it did not pass cleanly, worst first.</param>
public sealed record Candidate(
    string Name,
    Verdict Verdict,
    Bearing? Bearing,
    Liner? Liner,
    double? BasicLifeH,
    IReadOnlyList<Check> Faults
);
