using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Advising;

/// <summary>The candidates in order of preference, whether they pass or not.</summary>
internal sealed record Choice(List<Assessment> Ranked, string? FirstType)
{
    public Assessment? Winner => Ranked.Find(candidate => candidate.Passes);

    public bool Found => Winner is not null;

    public bool IsFirstType => Winner is { } winner && Wording.Name(winner.Bearing.Type) == FirstType;

    public string? FirstTypeInWords => FirstType?.Replace('-', ' ');

    public int Candidates => Ranked.Count;
}

internal sealed class RankCandidates() : Calculation<List<Assessment>, Choice>(
    "calculate.ranking",
    "Orders candidates by surroundings, rarity, type, layout, a clean pass before a marginal one, outside diameter, width, closure, design, cage and maker.",
    "project-rule",
    "type_order")
{
    protected override Choice Compute(List<Assessment> candidates, Findings findings)
    {
        var types = findings.List("type_order").ToList();
        return new(
            [.. candidates.Where(candidate => !candidate.Excluded).OrderBy(candidate => Place(candidate, types), RankOrder.LowestFirst)],
            types.FirstOrDefault());
    }

    protected override string Explain(Choice result, Findings findings) => Describe(result);

    public static string Describe(Choice choice) => choice.Winner is { } winner
        ? $"{winner.Bearing.Name} is the smallest {(winner.Rank("rarity") < 1 ? "common " : "")}bearing of its type and layout that passes{(winner.Verdict == Verdict.Pass ? " with a margin on load and speed" : "")}; {choice.Candidates} were weighed."
        : $"None of the {choice.Candidates} rolling bearings weighed passes.";

    private static double[] Place(Assessment candidate, List<string> types) =>
    [
        candidate.Rank("surroundings"), candidate.Rank("rarity"), types.IndexOf(Wording.Name(candidate.Bearing.Type)), candidate.Rank("layout"),
        (double)candidate.Verdict, candidate.Bearing.OutsideMm ?? 0, candidate.Bearing.WidthMm ?? 0,
        candidate.Rank("closure"), candidate.Rank("design"), candidate.Rank("cage"), candidate.Rank("maker"), candidate.Bearing.Designation?.Length ?? 0,
    ];
}
