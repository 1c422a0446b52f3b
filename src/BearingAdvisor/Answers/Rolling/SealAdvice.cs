namespace BearingAdvisor;

/// <summary>The seal of a rolling bearing.</summary>
/// <param name="Guard">A second seal outside the first.</param>
/// <param name="Counterface">What the seal needs of the shaft.</param>
public sealed record SealAdvice(
    IReadOnlyList<string> DnOptions,
    string? Choice,
    string? Material,
    string? Guard,
    string? Counterface
);
