using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor;

/// <summary>Whether one bearing can take another's place.</summary>
/// <param name="Verdict">Fail if it does not fit or fails the duty, and marginal if something is lost.</param>
/// <param name="Differences">What is lost, worst first.</param>
public sealed record Substitution(Bearing Bearing, Verdict Verdict, IReadOnlyList<string> Differences);
