using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Advising;

/// <summary>The candidates in order of preference, whether they pass or not.</summary>
internal sealed class Choice(List<Assessment> ranked, string? firstType)
{
    internal List<Assessment> Ranked => ranked;

    public string? FirstType => firstType;

    internal Assessment? Winner => Ranked.Find(candidate => candidate.Passes);

    public bool Found => Winner is not null;

    public bool IsFirstType => Winner is { } winner && Wording.Name(winner.Bearing.Type) == FirstType;

    public string? FirstTypeInWords => FirstType?.Replace('-', ' ');

    public int Candidates => Ranked.Count;
}

internal sealed class RankCandidates() : Calculation<List<Assessment>, Choice>(
    "calculate.ranking",
    "Orders candidates by house rank, surroundings, rarity, type, layout, a clean pass before a marginal one, outside diameter, width, closure, design, cage and maker.",
    "project-rule",
    "type_order sealings system seat.bore_mm duty.maker")
{
    public static Preference Preference { get; } = new(
        Aspect.Ruled("rank.house"),
        Aspect.Ruled("rank.surroundings"),
        Aspect.Ruled("rank.rarity"),
        new(
            candidate => candidate.Findings.List("type_order").ToList().IndexOf(Wording.Name(candidate.Bearing.Type)),
            (loser, winner) => new($"Its type comes after {Wording.Name(winner.Bearing.Type)}. {loser.Findings.Because("type_order")}", loser.Findings.RuleOf("type_order"))),
        Aspect.Ruled("rank.layout"),
        Aspect.Plain(candidate => (double)candidate.Verdict, (_, winner) => $"It is marginal, and {winner.Name} passes cleanly."),
        Aspect.Plain(candidate => candidate.Bearing.OutsideMm ?? 0, (loser, winner) => $"Its outside diameter is {Wording.Of(loser.Bearing.OutsideMm)} mm, against {Wording.Of(winner.Bearing.OutsideMm)} mm."),
        Aspect.Plain(candidate => candidate.Bearing.WidthMm ?? 0, (loser, winner) => $"Its width is {Wording.Of(loser.Bearing.WidthMm)} mm, against {Wording.Of(winner.Bearing.WidthMm)} mm."),
        Aspect.Ruled("rank.closure"),
        Aspect.Ruled("rank.design"),
        Aspect.Ruled("rank.cage"),
        Aspect.Ruled("rank.maker"),
        Aspect.Plain(candidate => candidate.Bearing.Designation?.Length ?? 0, (_, winner) => $"{winner.Name} is the plainer execution of the same size."));

    protected override Choice Compute(List<Assessment> candidates, Findings findings) =>
        new(Preference.Order(candidates.Where(candidate => !candidate.Excluded)), findings.List("type_order") is [var first, ..] ? first : null);

    protected override string Explain(Choice result, Findings findings) => Describe(result);

    public static string Describe(Choice choice) => choice.Winner is { } winner
        ? $"{winner.Bearing.Name} is the smallest {(winner.Rank("rarity") < 1 ? "common " : "")}bearing of its type and layout that passes{(winner.Verdict == Verdict.Pass ? " with a margin on load and speed" : "")}; {choice.Candidates} were weighed."
        : $"None of the {choice.Candidates} rolling bearings weighed passes.";
}
