using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Presenting;

internal static class AuditWords
{
    public static string Short(string id) => id[..Math.Min(id.Length, 10)];

    /// <summary>A node of a why-tree.</summary>
    public static string? Title(Explanation node) => (node.Support is null ? "" : node.Support + ": ") + node.Kind switch
    {
        "reason" or "condition" => node.Because,
        "candidate" or "rule" => $"{node.Name}: {node.Value}",
        "overruled" => $"overruled: {Named(node)}",
        "default" => $"{Named(node)}, by default",
        _ => Named(node),
    };

    public static string? Reason(Explanation node) => node.Kind is "reason" or "condition" ? null : node.Because;

    public static bool IsFigure(Explanation node) => node.Kind is "input" or "catalogue" or "absent" or "repeat";

    /// <summary>The inputs and catalogue figures under one rule, a line for each origin.</summary>
    public static IEnumerable<string> Figures(Explanation node) => node.Children.Where(IsFigure)
        .GroupBy(leaf => leaf.Kind switch { "absent" => "not given or concluded", "repeat" => "as above", _ => leaf.Source is null ? leaf.Kind : $"{leaf.Kind} ({leaf.Source})" })
        .Select(leaves => $"{leaves.Key}: {string.Join(", ", leaves.Select(Named))}");

    public static string Minute(AuditEntry entry) => entry.Time[..Math.Min(entry.Time.Length, 16)].Replace('T', ' ');

    public static string Labels(AuditEntry entry) => string.Join(", ", new[] { entry.Project, entry.Tag, entry.Author }.OfType<string>()) is { Length: > 0 } labels ? $"[{labels}]" : "";

    public static string Words(Difference difference) => $"{difference.Path.Replace("results.", "", StringComparison.Ordinal)}: {Value(difference.Then)} → {Value(difference.Now)}";

    // A designation such as 30208 is not to be rounded.
    private static string Value(string? text) => text is null ? "none" : text.Length > 8 && Condition.NumberIn(text) is { } number ? Wording.Number(number) : text;

    private static string Named(Explanation node) => node.Value is null ? node.Name : $"{node.Name} = {node.Value}";
}
