using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Presentation;

internal static class AuditWords
{
    public static string Short(string id) => id[..Math.Min(id.Length, 10)];

    /// <summary>A node of a why-tree.</summary>
    public static string? Title(Explanation node) =>
        Place(node.Support)
        + node.Kind switch
        {
            "reason" or "condition" => node.Because,
            "candidate" or "rule" => $"{node.Name}: {node.Value}",
            "overruled" => $"overruled: {Named(node)}",
            "default" => $"{Named(node)}, by default",
            "repeat" => $"{Named(node)}, as above",
            _ => Named(node),
        };

    public static string Title(FoldedCheck folded) => $"{folded.Topic}: {Wording.Name(folded.Check.Verdict)}";

    public static string? Reason(Explanation node) => node.Kind is "reason" or "condition" ? null : node.Because;

    public static bool IsFigure(Explanation node) =>
        node.Kind is "input" or "derived" or "catalogue" or "absent" or "repeat";

    /// <summary>The inputs and catalogue figures under one rule, a line for each origin.</summary>
    public static IEnumerable<string> Figures(Explanation node) =>
        node
            .Children.Where(child => IsFigure(child) && child.Kind != "repeat")
            .GroupBy(OriginOf)
            .Select(leaves => $"{leaves.Key}: {string.Join(", ", leaves.Select(Named))}");

    /// <summary>What is explained earlier. It goes after the node's branches, as one of them may explain it.</summary>
    public static string? Repeats(Explanation node)
    {
        var repeats = string.Join(", ", node.Children.Where(child => child.Kind == "repeat").Select(Named));
        return repeats.Length == 0 ? null : $"as above: {repeats}";
    }

    public static string Minute(AuditEntry entry) => entry.Time[..Math.Min(entry.Time.Length, 16)].Replace('T', ' ');

    public static string Labels(AuditEntry entry) =>
        string.Join(", ", new[] { entry.Project, entry.Tag, entry.Author }.OfType<string>()) is { Length: > 0 } labels
            ? $"[{labels}]"
            : "";

    public static string Words(Difference difference) =>
        $"{difference.Path.Replace("results.", "", StringComparison.Ordinal)}: {Value(difference.Then)} → {Value(difference.Now)}";

    // A designation such as 30208 is not to be rounded.
    private static string Value(string? text) =>
        text is null ? "none"
        : text.Length > 8 && Condition.NumberIn(text) is { } number ? Wording.Number(number)
        : text;

    private static string OriginOf(Explanation leaf) =>
        leaf switch
        {
            { Kind: "absent" } => "not given or concluded",
            { Kind: "derived", Because: { } derivation } => derivation,
            { Source: { } source } => $"{leaf.Kind} ({source})",
            _ => leaf.Kind,
        };

    // A shaft's bearings are chosen in scopes of their own, before the check on their load centres.
    private static string Place(string? support) =>
        support?.Split('-', 2) switch
        {
            null => "",
            ["choice"] => "choosing the bearings: ",
            ["choice", var seat] => $"choosing {seat}: ",
            _ => $"{support}: ",
        };

    private static string Named(Explanation node) => node.Value is null ? node.Name : $"{node.Name} = {node.Value}";
}
