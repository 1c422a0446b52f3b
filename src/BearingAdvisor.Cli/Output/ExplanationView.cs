using BearingAdvisor.Auditing;
using static BearingAdvisor.Presenting.AuditWords;

namespace BearingAdvisor.Cli.Output;

/// <summary>An indented tree. The inputs and catalogue figures under one rule share a line.</summary>
internal static class ExplanationView
{
    private const int DeepestIndent = 10;

    public static void Write(Page page, IReadOnlyList<Explanation> roots)
    {
        foreach (var (index, root) in roots.Index())
        {
            if (index > 0)
            {
                page.Text("");
            }

            Write(page, root, 0);
        }
    }

    private static void Write(Page page, Explanation node, int depth)
    {
        var indent = new string(' ', 2 * Math.Min(depth, DeepestIndent));
        var (lead, inner) = depth == 0 ? ("", "  ") : (indent + "- ", indent + "  ");
        page.Item(lead, Title(node) ?? "", depth == 0 ? "1" : null);
        var origin = node.Kind == "rule" ? [node.File, node.Source] : new[] { node.Rule, node.File is "built in" ? null : node.File, node.Source };
        foreach (var line in new[] { Reason(node), origin.Any(part => part is not null) ? $"[{string.Join("; ", origin.OfType<string>())}]" : null }.OfType<string>())
        {
            page.Item(inner, line);
        }

        foreach (var figures in Figures(node))
        {
            page.Item(new string(' ', 2 * Math.Min(depth + 1, DeepestIndent)) + "· ", figures);
        }

        foreach (var child in node.Children.Where(child => !IsFigure(child)))
        {
            Write(page, child, depth + 1);
        }
    }
}
