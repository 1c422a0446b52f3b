using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>A node of an answer to why or why not.</summary>
/// <param name="Kind">
/// Branches: conclusion, calculation, candidate, rule. Leaves: input, derived (worked out before any rule ran),
/// catalogue, default (a rule that needs no fact), absent, overruled,
/// repeat (explained earlier in the tree), condition, reason.
/// </param>
public sealed record Explanation(string Kind, string Name, string? Value = null)
{
    public string? Support { get; init; }
    public string? Because { get; init; }
    public string? Rule { get; init; }
    public string? Source { get; init; }
    public string? File { get; init; }
    public IReadOnlyList<Explanation> Children { get; init; } = [];

    internal Explanation By(RuleDescription? rule) =>
        this with
        {
            Rule = rule?.Id,
            Source = rule?.Source,
            File = rule?.File,
        };
}
