using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Advising;

/// <summary>What the rules found about one candidate, a bearing or a liner.</summary>
internal sealed class Assessment(Findings findings)
{
    public Findings Findings => findings;

    public Verdict Verdict { get; } = findings.Verdict;

    public bool Passes => Verdict is Verdict.Pass or Verdict.Marginal;

    public bool Excluded => findings.Text("excluded") == "yes";

    public Bearing Bearing => findings.Fact<Bearing>();

    /// <summary>How far it is from passing: for each check that stops it, the factor by which it misses, on a log scale.</summary>
    public double Shortfall => findings.Checks.Where(Stops).Sum(Miss);

    public double Rank(string aspect) => findings.Number("rank." + aspect) ?? 0;

    public Candidate ToCandidate()
    {
        var (bearing, liner) = (findings.OptionalFact<Bearing>(), findings.OptionalFact<Liner>());
        var faults = findings.Checks.Where(check => check.Verdict == Verdict.Marginal || Stops(check)).OrderByDescending(check => check.Verdict);
        return new(bearing?.Name ?? liner?.Name ?? "", Verdict, bearing, liner, findings.OptionalFact<LoadFigures>()?.BasicLifeH, [.. faults]);
    }

    // Life goes with about the cube of the load, so its miss is scaled back to one of load. A miss with no figure is the farthest.
    private static double Miss(Check check) =>
        check is { Value: > 0 and var value, Limit: > 0 and var limit } ? Math.Abs(Math.Log(value / limit)) / (check.Unit == "h" ? 3 : 1) : 100;

    private static bool Stops(Check check) => check is { Verdict: Verdict.Fail } or { Verdict: Verdict.NotChecked, Governing: true };
}
