namespace BearingAdvisor.Diagnosis;

/// <summary>The fault of the machine that fits the signs best.</summary>
internal sealed record LeadingCondition(string Id, double Score);
