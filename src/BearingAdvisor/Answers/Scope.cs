using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Answers;

/// <summary>
/// The final facts of one seat, or of the shaft that has two, and what became of each candidate for it.
/// </summary>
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
