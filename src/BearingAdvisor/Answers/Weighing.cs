using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Answers;

/// <summary>What became of one candidate, and on what grounds.</summary>
/// <param name="Kind">bearing, liner, lubricant or mode.</param>
/// <param name="Id">A bearing's designation, a liner's id or a lubricant's name.</param>
/// <param name="Outcome">chosen, outranked, failed, excluded or not-weighed.</param>
/// <param name="Bearing">The catalogue row, where its figures were used.</param>
internal sealed record Weighing(
    string Kind,
    string Name,
    string Id,
    string? Type,
    string Outcome,
    IReadOnlyList<Ground> Grounds,
    Bearing? Bearing
)
{
    /// <summary>The names of further candidates with the same outcome and grounds.</summary>
    public IReadOnlyList<string>? Alike { get; init; }
}
