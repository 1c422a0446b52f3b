using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>The candidates in order of preference, whether they pass or not.</summary>
internal sealed class Choice(List<Assessment> ranked, string? firstType)
{
    internal List<Assessment> Ranked => ranked;

    public string? FirstType => firstType;

    internal Assessment? Winner => Ranked.Find(candidate => candidate.Passes);

    public bool Found => Winner is not null;

    public bool IsFirstType => Winner is { } winner && Wording.Name(winner.Bearing.Type) == FirstType;

    public bool FirstTypePasses =>
        Ranked.Exists(candidate => candidate.Passes && Wording.Name(candidate.Bearing.Type) == FirstType);

    public string? FirstTypeInWords => FirstType?.Replace('-', ' ');

    /// <summary>The winner is of a type and series that practice takes.</summary>
    public bool IsUsual => Winner?.Rank(RollingTopics.RankPractice) == 0;

    public int Candidates => Ranked.Count;
}
