using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>How a rolling bearing is to be lubricated, and with what.</summary>
/// <param name="DnMethod">By the course's d·n table.</param>
/// <param name="Method">After the bearing's own limits.</param>
/// <param name="Changeover">From the grease now in use: same, compatible, test or incompatible.</param>
public sealed record LubricationAdvice(
    string? DnMethod,
    string Method,
    string? Advice,
    string? Product,
    Lubricant? Specification,
    string? RunnerUp,
    string? Changeover
);
