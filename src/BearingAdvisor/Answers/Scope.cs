using BearingAdvisor.Auditing;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Answers;

/// <summary>The final facts of one seat, or of the shaft that has two, and what became of each candidate for it.</summary>
/// <param name="Values">By the name that rules use: a number, a text or a list of texts.</param>
internal sealed record Scope(
    string? Support,
    IReadOnlyList<string> Stages,
    Dictionary<string, object> Values,
    IReadOnlyList<Weighing> Weighed
)
{
    public static Scope Of(Findings findings, IEnumerable<Weighing> weighed) =>
        new(null, [.. findings.Stages], findings.Values(), [.. weighed]);

    /// <summary>Adds what a session on another branch found.</summary>
    public Scope With(Scope other)
    {
        // LINQ over pairs would be compiled at start-up.
        Dictionary<string, object> values = new(Values);
        foreach (var (name, value) in other.Values)
        {
            values.TryAdd(name, value);
        }

        return this with
        {
            Stages = [.. Stages.Union(other.Stages)],
            Values = values,
        };
    }
}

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

internal sealed record Ground(
    string Because,
    string? Rule = null,
    double? Value = null,
    double? Limit = null,
    string? Unit = null
)
{
    public static Ground Of(Findings findings, Topic topic) =>
        new(findings.Because(topic) ?? "", findings.RuleOf(topic));
}
