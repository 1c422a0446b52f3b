namespace BearingAdvisor;

/// <summary>The input cannot be used. The message names the field, the value and the cure.</summary>
public sealed class CaseException(string field, string problem) : Exception($"{field}: {problem}")
{
    public string Field { get; } = field;

    internal string Problem { get; } = problem;

    /// <summary>The figures of a value that is out of range, for a reader of other units.</summary>
    internal Cases.OutOfRange? Range { get; init; }
}
