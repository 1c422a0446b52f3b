namespace BearingAdvisor;

/// <summary>The input cannot be used. The message names the field, the value and the cure.</summary>
public sealed class CaseException(string field, string problem) : Exception($"{field}: {problem}")
{
    public string Field { get; } = field;

    internal string Problem { get; } = problem;
}
