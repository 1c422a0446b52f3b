namespace BearingAdvisor;

/// <summary>A failure mode, and how well it accounts for the signs.</summary>
/// <param name="Score">A sum of points, not a probability.</param>
/// <param name="Urgency">stop, soon or plan.</param>
/// <param name="Causes">The usual root causes; those that the history bears out are among the evidence.</param>
public sealed record ModeScore(
    string Id,
    string Name,
    string NameRu,
    string NameUk,
    string? Clause,
    double Score,
    IReadOnlyList<Evidence> For,
    IReadOnlyList<Evidence> Against,
    string? Urgency,
    IReadOnlyList<string> Causes,
    IReadOnlyList<string> Actions
);

/// <param name="Observation">Null for a combination of signs, or a finding of the design checks.</param>
public sealed record Evidence(string? Observation, string Because, double Points, string Rule);

/// <summary>What follows from the ranking.</summary>
/// <param name="Thin">The evidence does not single out one mode.</param>
/// <param name="Inconclusive">So thin that the first mode should not be acted on.</param>
/// <param name="EarlierDamage">The ids of the modes that may have led to the first one.</param>
/// <param name="RootCauses">The ids of the observations that are causes of the first mode, or of the earlier damage.</param>
/// <param name="Signs">The ids of all that counted as seen, whether given or drawn from readings and checks.</param>
public sealed record DiagnosisAdvice(
    string? Urgency,
    bool Thin,
    bool Inconclusive,
    IReadOnlyList<string> EarlierDamage,
    IReadOnlyList<string> RootCauses,
    NextLook? Next,
    IReadOnlyList<string> Signs
);

/// <summary>The observation that best separates the leading modes.</summary>
/// <param name="Favours">The mode that gains most if it is found.</param>
public sealed record NextLook(string Observation, string Description, bool NeedsDismounting, string Favours);
