namespace BearingAdvisor;

/// <summary>The observation that best separates the leading modes.</summary>
/// <param name="Favours">The mode that gains most if it is found.</param>
public sealed record NextLook(string Observation, string Description, bool NeedsDismounting, string Favours);
