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
    internal string? Subject => AnswerSubject.Of(this);

    public string ToJson() => AnswerJson.Write(this);

    /// <summary>Keeps on record the candidates of an attempt that was given up.</summary>
    internal Answer After(Answer? abandoned)
    {
        if (abandoned is null)
        {
            return this;
        }

        return this with
        {
            Evidence = () => Evidence().ConvertAll(abandoned.AddCandidatesTo),
        };
    }

    internal static Answer From(string kind, BearingCase input, Findings findings, Results results)
    {
        List<TraceStep> trace = [.. findings.Trace];
        var defaults = trace.Where(IsStandingDefault);
        return new()
        {
            Kind = kind,
            Verdict = findings.Verdict,
            Input = input,
            Noted = [.. findings.Reasons(AnswerTopics.NoteGroup)],
            Assumed = [.. defaults.Select(step => new Reason(step.Because, step.Rule))],
            Results = results,
            Checks = [.. findings.Checks],
            Trace = trace,
            Evidence = () => [Scope.Of(findings, [])],
        };
    }

    private static bool IsStandingDefault(TraceStep step) =>
        step.OverruledBy is null && step.Rule.StartsWith(Findings.DefaultPrefix, StringComparison.Ordinal);

    private static string[] TextsOf(IReadOnlyList<Reason> reasons) => [.. reasons.Select(reason => reason.Text)];

    private Scope AddCandidatesTo(Scope scope)
    {
        var ofSameSupport = Evidence().Where(own => own.Support == scope.Support);
        return scope with { Weighed = [.. scope.Weighed, .. ofSameSupport.SelectMany(own => own.Weighed)] };
    }
}
