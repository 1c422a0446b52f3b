namespace BearingAdvisor.Mechanics.Designations;

/// <param name="AppliesTo">The kinds of bearing on which the code has this meaning; empty for all others.</param>
internal sealed record CodeRow(
    DesignationSystem System,
    string Position,
    string Code,
    string? Maker,
    string Meaning,
    string? Effect,
    string Source,
    IReadOnlyList<string> AppliesTo
);
