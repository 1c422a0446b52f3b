using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Presentation.AuditWords;

namespace BearingAdvisor.Cli.Output;

/// <summary>An indented tree. The inputs and catalogue figures under one rule share a line.</summary>
internal static class ExplanationView
{
    private const int DeepestIndent = 10;

    public static void Write(Page page, WhyOutline outline)
    {
        Write(page, outline.Open);
        if (outline.Folded.Count == 0)
        {
            return;
        }

        page.Heading("The other checks");
        foreach (var fault in outline.Folded.Where(folded => folded.IsFault))
        {
            page.Item("  - ", $"{Title(fault)}. {fault.Check.Because} [{fault.Check.Rule}]");
        }

        foreach (var alike in outline.Folded.Where(folded => !folded.IsFault).GroupBy(folded => folded.Check.Verdict))
        {
            page.Item("  - ", $"{Wording.Name(alike.Key)}: {string.Join(", ", alike.Select(folded => folded.Topic))}");
        }

        page.Text($"Give one as the topic to open it, such as {outline.Folded[0].Topic}. --all opens them all.");
    }

    public static void Write(Page page, IReadOnlyList<Explanation> roots)
    {
        foreach (var (index, root) in roots.Index())
        {
            if (index > 0)
            {
                page.Text("");
            }

            page.Item("", Title(root) ?? "", TextStyle.Bold);
            WriteGrounds(page, root, 0);
        }
    }

    private static void WriteGrounds(Page page, Explanation node, int depth)
    {
        var beneathTitle = Indent(depth) + "  ";
        if (Reason(node) is { } reason)
        {
            page.Item(beneathTitle, reason);
        }

        if (Origin(node) is { } origin)
        {
            page.Item(beneathTitle, origin);
        }

        var indent = Indent(depth + 1);
        foreach (var figures in Figures(node))
        {
            page.Item(indent + "· ", figures);
        }

        foreach (var child in node.Children.Where(child => !IsFigure(child)))
        {
            page.Item(indent + "- ", Title(child) ?? "");
            WriteGrounds(page, child, depth + 1);
        }

        if (Repeats(node) is { } repeats)
        {
            page.Item(indent + "· ", repeats);
        }
    }

    private static string? Origin(Explanation node)
    {
        var rule = node.Kind == "rule" ? null : node.Rule;
        var file = node.File == "built in" ? null : node.File;
        var known = string.Join("; ", new[] { rule, file, node.Source }.OfType<string>());
        return known.Length == 0 ? null : $"[{known}]";
    }

    private static string Indent(int depth) => new(' ', 2 * Math.Min(depth, DeepestIndent));
}
