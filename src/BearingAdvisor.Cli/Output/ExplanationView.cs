using BearingAdvisor.Auditing;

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
        var title = node.Kind switch
        {
            "reason" or "condition" => node.Because,
            "candidate" or "rule" => $"{node.Name}: {node.Value}",
            "overruled" => $"overruled: {Named(node)}",
            "default" => $"{Named(node)}, by default",
            _ => Named(node),
        };
        page.Item(lead, (node.Support is null ? "" : node.Support + ": ") + title, depth == 0 ? "1" : null);
        var origin = node.Kind == "rule" ? [node.File, node.Source] : new[] { node.Rule, node.File is "built in" ? null : node.File, node.Source };
        foreach (var line in new[] { node.Because == title ? null : node.Because, origin.Any(part => part is not null) ? $"[{string.Join("; ", origin.OfType<string>())}]" : null }.OfType<string>())
        {
            page.Item(inner, line);
        }

        foreach (var leaves in node.Children.Where(IsFigure).GroupBy(leaf => leaf.Kind switch { "absent" => "not given or concluded", "repeat" => "as above", _ => leaf.Source is null ? leaf.Kind : $"{leaf.Kind} ({leaf.Source})" }))
        {
            page.Item(new string(' ', 2 * Math.Min(depth + 1, DeepestIndent)) + "· ", $"{leaves.Key}: {string.Join(", ", leaves.Select(Named))}");
        }

        foreach (var child in node.Children.Where(child => !IsFigure(child)))
        {
            Write(page, child, depth + 1);
        }
    }

    private static bool IsFigure(Explanation node) => node.Kind is "input" or "catalogue" or "absent" or "repeat";

    private static string Named(Explanation node) => node.Value is null ? node.Name : $"{node.Name} = {node.Value}";
}
