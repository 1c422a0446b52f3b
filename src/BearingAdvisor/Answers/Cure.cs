using BearingAdvisor.Reasoning;

namespace BearingAdvisor;

/// <summary>One change to a failing case that was run and found to hold.</summary>
/// <param name="Input">The case with the change made, which can be given again.</param>
public sealed record Cure(string Kind, string Change, Verdict Verdict, BearingCase Input);
