using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Inference;

/// <summary>What the rules found about one candidate, a bearing, a liner or a lubricant.</summary>
/// <param name="name">For a lubricant, whose findings also hold a bearing.</param>
internal sealed class Assessment(Findings findings, string? name = null)
{
    // Life goes with about the cube of the load.
    private const double LifeExponent = 3;

    // Larger than any miss that has a figure.
    private const double UnmeasuredMiss = 100;

    private Verdict? verdict;

    public Findings Findings => findings;

    /// <summary>Where a bearing's findings include its lubricant, those before it was chosen.</summary>
    public Findings? Rated { get; init; }

    public Verdict Verdict => verdict ??= findings.Standing;

    public bool Passes => !Excluded && Verdict is Verdict.Pass or Verdict.Marginal;

    public bool Excluded => findings.Holds(CandidateTopics.Excluded);

    public Bearing Bearing => findings.Fact<Bearing>();

    /// <summary>How far it is from passing: the sum of the logarithms of the factors by which it misses.</summary>
    public double Shortfall => findings.Faults.Where(check => check.Verdict != Verdict.Marginal).Sum(Miss);

    public double Rank(Topic aspect) => findings.Number(aspect) ?? 0;

    public string Name => name ?? findings.OptionalFact<Bearing>()?.Name ?? findings.Fact<Liner>().Name;

    /// <summary>The checks that it did not pass cleanly, worst first.</summary>
    public IEnumerable<Check> Faults => findings.Faults.OrderByDescending(check => check.Verdict);

    /// <param name="kind">bearing, liner or lubricant.</param>
    public Weighing ToWeighing(string kind, string outcome, IReadOnlyList<Ground> grounds)
    {
        if (kind != "bearing")
        {
            var id = findings.OptionalFact<Liner>()?.Id ?? Name;
            return new(kind, Name, id, null, outcome, grounds, null);
        }

        var rowUsed = outcome == "excluded" ? null : Bearing;
        return new(kind, Name, Bearing.Designation ?? "", Wording.Name(Bearing.Type), outcome, grounds, rowUsed);
    }

    public Candidate ToCandidate(double? basicLifeH = null)
    {
        var bearing = findings.OptionalFact<Bearing>();
        var liner = findings.OptionalFact<Liner>();
        return new(Name, findings.Verdict, bearing, liner, basicLifeH, [.. Faults]);
    }

    private static double Miss(Check check)
    {
        if (check is not { Value: > 0, Limit: > 0 })
        {
            return UnmeasuredMiss;
        }

        // A miss in life is scaled back to one in load, so that it compares with the others.
        var miss = Math.Abs(Math.Log(check.Value.Value / check.Limit.Value));
        var isLife = check.Unit == "h";
        return isLife ? miss / LifeExponent : miss;
    }
}
