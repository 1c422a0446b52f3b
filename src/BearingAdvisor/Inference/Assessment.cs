using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Inference;

/// <summary>What the rules found about one candidate, a bearing, a liner or a lubricant.</summary>
/// <param name="name">For a lubricant, whose findings also hold a bearing.</param>
internal sealed class Assessment(Findings findings, string? name = null)
{
    private Verdict? verdict;

    public Findings Findings => findings;

    /// <summary>Where a bearing's findings include its lubricant, those before it was chosen.</summary>
    public Findings? Rated { get; init; }

    public Verdict Verdict => verdict ??= findings.Standing;

    public bool Passes => !Excluded && Verdict is Verdict.Pass or Verdict.Marginal;

    public bool Excluded => findings.Holds(CandidateTopics.Excluded);

    public Bearing Bearing => findings.Fact<Bearing>();

    /// <summary>How far it is from passing: for each check that stops it, the factor by which it misses, on a log scale.</summary>
    public double Shortfall => findings.Checks.Where(Stops).Sum(Miss);

    public double Rank(Topic aspect) => findings.Number(aspect) ?? 0;

    public string Name => name ?? findings.OptionalFact<Bearing>()?.Name ?? findings.Fact<Liner>().Name;

    /// <summary>The checks that it did not pass cleanly, worst first.</summary>
    public IEnumerable<Check> Faults =>
        findings.Verdict == Verdict.Pass
            ? []
            : findings
                .Checks.Where(check => check.Verdict == Verdict.Marginal || Stops(check))
                .OrderByDescending(check => check.Verdict);

    /// <param name="kind">bearing, liner or lubricant.</param>
    public Weighing ToWeighing(string kind, string outcome, IReadOnlyList<Ground> grounds)
    {
        if (kind != "bearing")
        {
            return new(kind, Name, findings.OptionalFact<Liner>()?.Id ?? Name, null, outcome, grounds, null);
        }

        var rowUsed = outcome == "excluded" ? null : Bearing;
        return new(kind, Name, Bearing.Designation ?? "", Wording.Name(Bearing.Type), outcome, grounds, rowUsed);
    }

    public Candidate ToCandidate(double? basicLifeH = null) =>
        new(
            Name,
            findings.Verdict,
            findings.OptionalFact<Bearing>(),
            findings.OptionalFact<Liner>(),
            basicLifeH,
            [.. Faults]
        );

    // Life goes with about the cube of the load, so its miss is scaled back to one of load. A miss with no figure is the farthest.
    private static double Miss(Check check) =>
        check is { Value: > 0 and var value, Limit: > 0 and var limit }
            ? Math.Abs(Math.Log(value / limit)) / (check.Unit == "h" ? 3 : 1)
            : 100;

    private static bool Stops(Check check) =>
        check is { Verdict: Verdict.Fail } or { Verdict: Verdict.NotChecked, Governing: true };
}
