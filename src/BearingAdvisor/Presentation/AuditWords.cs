using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Presentation;

/// <summary>Records, why-trees and replays, in the words that terminal and page share.</summary>
internal static class AuditWords
{
    private const int ShortIdLength = 10;
    private const int LongestUnrounded = 8;
    private const string TimeToTheMinute = "yyyy-MM-ddTHH:mm";

    public static string Short(string id) => id[..Math.Min(id.Length, ShortIdLength)];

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
    public static IEnumerable<string> Figures(Explanation node)
    {
        var figures = node.Children.Where(child => IsFigure(child) && child.Kind != "repeat");
        return figures.GroupBy(OriginOf).Select(origin => $"{origin.Key}: {string.Join(", ", origin.Select(Named))}");
    }

    /// <summary>What is explained earlier. It goes after the node's branches, as one of them may explain it.</summary>
    public static string? Repeats(Explanation node)
    {
        var repeats = string.Join(", ", node.Children.Where(child => child.Kind == "repeat").Select(Named));
        return repeats.Length == 0 ? null : $"as above: {repeats}";
    }

    public static string Minute(AuditEntry entry) =>
        entry.Time[..Math.Min(entry.Time.Length, TimeToTheMinute.Length)].Replace('T', ' ');

    public static string Labels(AuditEntry entry)
    {
        string?[] labels = [entry.Project, entry.Tag, entry.Author];
        var given = string.Join(", ", labels.OfType<string>());
        return given.Length > 0 ? $"[{given}]" : "";
    }

    public static string Words(Difference difference)
    {
        var path = difference.Path.Replace("results.", "", StringComparison.Ordinal);
        return $"{path}: {Value(difference.Then)} → {Value(difference.Now)}";
    }

    private static string Value(string? text)
    {
        if (text is null)
        {
            return "none";
        }

        // A short number may be a designation such as 30208, which is not to be rounded.
        return text.Length > LongestUnrounded && Condition.NumberIn(text) is { } number ? Wording.Number(number) : text;
    }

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
