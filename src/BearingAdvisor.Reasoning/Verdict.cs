namespace BearingAdvisor.Reasoning;

/// <summary>
/// The outcome of a check or of a whole answer. NotChecked applies to checks only, Incomplete to answers only.
/// </summary>
public enum Verdict
{
    Pass,
    Marginal,
    NotChecked,
    Incomplete,
    Fail,
}
