using BearingAdvisor.Reasoning;

namespace BearingAdvisor;

/// <summary>The outcome of a consultation, with everything that led to it.</summary>
public sealed record Answer
{
    public string Id { get; init; } = Guid.CreateVersion7().ToString("N");
    public required string Kind { get; init; }

    /// <summary>Null where there is nothing to judge, as when a marking is decoded.</summary>
    public Verdict? Verdict { get; init; }
    public required BearingCase Input { get; init; }

    /// <summary>The few sentences that decided it.</summary>
    public IReadOnlyList<string> Reasons { get; init; } = [];

    /// <summary>What to see to when ordering and fitting.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Each default that was used, and each unconfirmed figure that mattered.</summary>
    public IReadOnlyList<string> Assumptions { get; init; } = [];
    public required Results Results { get; init; }
    public IReadOnlyList<Check> Checks { get; init; } = [];
    public IReadOnlyList<TraceStep> Trace { get; init; } = [];

    public string ToJson() => AnswerJson.Write(this);

    internal static Answer From(string kind, BearingCase input, Findings findings, Results results)
    {
        List<TraceStep> trace = [.. findings.Trace];
        return new()
        {
            Kind = kind,
            Verdict = findings.Verdict,
            Input = input,
            Notes = [.. findings.Reasons("note.")],
            Assumptions = [.. trace.Where(step => step.OverruledBy is null && step.Rule.StartsWith("default.", StringComparison.Ordinal)).Select(step => step.Because)],
            Results = results,
            Checks = [.. findings.Checks],
            Trace = trace,
        };
    }
}
