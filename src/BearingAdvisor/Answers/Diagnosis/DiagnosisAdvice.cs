namespace BearingAdvisor;

/// <summary>What follows from the ranking.</summary>
/// <param name="Thin">The evidence does not single out one mode.</param>
/// <param name="Inconclusive">So thin that the first mode should not be acted on.</param>
/// <param name="EarlierDamage">The ids of the modes that may have led to the first one.</param>
/// <param name="RootCauses">
/// The ids of the observations that are causes of the first mode, or of the earlier damage.
/// </param>
/// <param name="Signs">The ids of all that counted as seen, whether given or drawn from readings and checks.</param>
public sealed record DiagnosisAdvice(
    string? Urgency,
    bool Thin,
    bool Inconclusive,
    IReadOnlyList<string> EarlierDamage,
    IReadOnlyList<string> RootCauses,
    NextLook? Next,
    IReadOnlyList<string> Signs
)
{
    /// <summary>The first two modes have the same score.</summary>
    public bool Tie { get; init; }

    /// <summary>The first of the conditions accounts for the signs better than any mode.</summary>
    public bool ConditionLeads { get; init; }

    /// <summary>What to do whatever the cause, before any of its remedies.</summary>
    public string? FirstAction { get; init; }
}
