using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Tests.Rules.Runner;

/// <summary>What a trial asks of its rule: to fire, to be silent, or to give this verdict.</summary>
internal enum Wanted
{
    Fires,
    Silent,
    Pass,
    Marginal,
    Fail,
}

/// <param name="Fired">The ids of the rules that the answer shows.</param>
/// <param name="Scopes">The values that the rules saw; kept only where the rule is to be silent.</param>
internal sealed record TrialResult(
    IReadOnlyList<string> MissesInAnswer,
    IReadOnlyList<string> MissesInTrace,
    IReadOnlySet<string> Fired,
    IReadOnlyList<Scope> Scopes
)
{
    public IEnumerable<string> Misses => MissesInAnswer.Concat(MissesInTrace);
}

/// <summary>One consultation and what must come of it.</summary>
internal sealed class Trial(string file, string name, string ask, Func<BearingCase> bind, string? rule, Wanted wanted)
{
    private readonly Lazy<BearingCase> input = new(bind);
    private TrialResult? result;
    private object? gate;

    public string File => file;

    public string Name => name;

    public string Ask => ask;

    public BearingCase Input => input.Value;

    public string? Rule => rule;

    public Wanted Wanted => wanted;

    public Expectations Expectations { get; init; } = Expectations.None;

    /// <summary>Under the built-in rules. It is worked out once, however many tests ask.</summary>
    public TrialResult Result =>
        LazyInitializer.EnsureInitialized(ref result, ref gate, () => Run(Bench.Advisor.Known));

    public TrialResult Run(KnowledgeBase known)
    {
        try
        {
            var answer = ask == "screen" ? Screen(known) : new Consultant(known).Consult(ask, Input, findsCures: false);
            return Judge(answer);
        }
        catch (Exception fault)
        {
            // One broken trial must not hide the others of its file.
            return new([$"it ends in {fault.GetType().Name}: {fault.Message}"], [], new HashSet<string>(), []);
        }
    }

    // A bearing that screening marks down loses, so no consultation shows the trace of that session.
    private Answer Screen(KnowledgeBase known)
    {
        var bearing = Bench.Ask("check", $"bearing: '{Input.Designation}'").Results.Bearing!;
        var duty = Input with { Designation = null, BoreMm = bearing.BoreMm };
        var findings = GeneralStages.DutyOf(known, duty);
        findings = known.Rules.Run(GeneralStages.Seat, findings);
        findings = known.Rules.Run(RollingStages.Duty, findings);
        findings = known.Rules.Run(RollingStages.Screening, findings, bearing, known.Catalog.LimitsOf(bearing));
        return Answer.From(ask, duty, findings, new());
    }

    private TrialResult Judge(Answer answer)
    {
        var ofModes = (answer.Results.Modes ?? []).SelectMany(mode => mode.For.Concat(mode.Against));
        var ofConditions = (answer.Results.Conditions ?? []).SelectMany(condition => condition.For);
        var evidence = ofModes.Concat(ofConditions);
        HashSet<string> fired = [.. answer.Trace.Select(step => step.Rule), .. evidence.Select(item => item.Rule)];
        List<string> misses = [.. Expectations.MissesInAnswer(answer)];
        if (MissOfRule(answer, fired) is { } miss)
        {
            misses.Add(miss);
        }

        var scopes = wanted == Wanted.Silent ? answer.Evidence() : [];
        return new(misses, [.. Expectations.MissesInTrace(answer, rule)], fired, scopes);
    }

    private string? MissOfRule(Answer answer, HashSet<string> fired) =>
        wanted switch
        {
            _ when rule is null => null,
            Wanted.Fires => fired.Contains(rule) ? null : "it does not fire",
            Wanted.Silent => fired.Contains(rule) ? "it fires" : null,
            _ => MissOfVerdict(answer),
        };

    private string? MissOfVerdict(Answer answer)
    {
        var worst = answer.Checks.Where(check => check.Rule == rule).Max(check => (Verdict?)check.Verdict);
        return worst == Enum.Parse<Verdict>(wanted.ToString()) ? null : $"its verdict is \"{worst}\", not {wanted}";
    }
}
