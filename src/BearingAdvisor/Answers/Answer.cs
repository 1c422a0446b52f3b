using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor;

/// <summary>The outcome of a consultation, with everything that led to it.</summary>
public sealed partial record Answer
{
    /// <summary>Its record in the audit log. Null when it was not recorded.</summary>
    public string? Id { get; init; }
    public required string Kind { get; init; }

    /// <summary>Null where there is nothing to judge, as when a marking is decoded.</summary>
    public Verdict? Verdict { get; init; }
    public required BearingCase Input { get; init; }

    /// <summary>The few sentences that decided it.</summary>
    public IReadOnlyList<string> Reasons
    {
        get => TextsOf(Why);
        init => Why = [.. value];
    }

    /// <summary>What to see to when ordering and fitting.</summary>
    public IReadOnlyList<string> Notes
    {
        get => TextsOf(Noted);
        init => Noted = [.. value];
    }

    /// <summary>Each default that was used, and each unconfirmed figure that mattered.</summary>
    public IReadOnlyList<string> Assumptions
    {
        get => TextsOf(Assumed);
        init => Assumed = [.. value];
    }

    public required Results Results { get; init; }
    public IReadOnlyList<Check> Checks { get; init; } = [];
    public IReadOnlyList<TraceStep> Trace { get; init; } = [];

    /// <summary>The reasons, each with its rule.</summary>
    internal IReadOnlyList<Reason> Why { get; init; } = [];

    /// <summary>The notes, each with its rule.</summary>
    internal IReadOnlyList<Reason> Noted { get; init; } = [];

    /// <summary>The assumptions, each with its rule.</summary>
    internal IReadOnlyList<Reason> Assumed { get; init; } = [];

    /// <summary>What the record keeps beside the answer. It is gathered only if asked for.</summary>
    internal Func<List<Scope>> Evidence { get; init; } = NoEvidence;

    /// <summary>Lubricants of the same kind as its own that would serve it about as well.</summary>
    internal IReadOnlyList<string> Substitutes { get; init; } = [];

    /// <summary>The keys that were given and did not count; a note says why.</summary>
    internal IReadOnlyList<string> UnusedKeys { get; init; } = [];

    internal static Func<List<Scope>> NoEvidence { get; } = () => [];

    /// <summary>The bearing, pair, liner, failure mode or fault that it is about.</summary>
    internal string? Subject =>
        Results is { A: { } a, B: { } b } ? $"{a.Bearing?.Name ?? "none"} and {b.Bearing?.Name ?? "none"}"
        : Kind == "shaft"
            ? Results.Supports?.Select(support => support.Bearing?.Bearing?.Name).OfType<string>().ToList()
                    is [_, ..] names
                    ? string.Join(" and ", names)
                : "shaft"
        : Results.Diagnosis is { } diagnosis
            ? $"{(Results.Modes is [var leader, ..] ? leader.Id : "no mode")}{(diagnosis.Urgency is { } urgency ? $", {urgency.ToUpperInvariant()}" : "")}"
        : Results.Fault
            ?? Results.Bearing?.Name
            ?? Results.Liner?.Name
            ?? (Kind == "plain" && Input.PlainKind != PlainKind.Bush ? Wording.Name(Input.PlainKind) : null);

    public string ToJson() => AnswerJson.Write(this);

    /// <summary>Keeps on record the candidates of an attempt that was given up.</summary>
    internal Answer After(Answer? abandoned) =>
        abandoned is null
            ? this
            : this with
            {
                Evidence = () =>
                    [
                        .. Evidence()
                            .Select(scope =>
                                scope with
                                {
                                    Weighed =
                                    [
                                        .. scope.Weighed,
                                        .. abandoned
                                            .Evidence()
                                            .Where(other => other.Support == scope.Support)
                                            .SelectMany(other => other.Weighed),
                                    ],
                                }
                            ),
                    ],
            };

    internal static Answer From(string kind, BearingCase input, Findings findings, Results results)
    {
        List<TraceStep> trace = [.. findings.Trace];
        return new()
        {
            Kind = kind,
            Verdict = findings.Verdict,
            Input = input,
            Noted = [.. findings.Reasons(AnswerTopics.NoteGroup)],
            Assumed =
            [
                .. trace
                    .Where(step =>
                        step.OverruledBy is null
                        && step.Rule.StartsWith(Findings.DefaultPrefix, StringComparison.Ordinal)
                    )
                    .Select(step => new Reason(step.Because, step.Rule)),
            ],
            Results = results,
            Checks = [.. findings.Checks],
            Trace = trace,
            Evidence = () => [Scope.Of(findings, [])],
        };
    }

    private static string[] TextsOf(IReadOnlyList<Reason> reasons) => [.. reasons.Select(reason => reason.Text)];
}
