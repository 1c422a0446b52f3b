using BearingAdvisor.Mechanics;

namespace BearingAdvisor;

/// <summary>One way of reading a marking.</summary>
public sealed record Reading(
    DesignationSystem System,
    BearingType Type,
    string? Design,
    double BoreMm,
    bool InCatalogue,
    IReadOnlyList<MarkingPart> Parts
);
