using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Output;

/// <summary>Rules are shown in the units in which they are written.</summary>
internal static class RulesView
{
    public static void WriteList(Page page, IReadOnlyList<RuleDescription> rules)
    {
        foreach (var rule in rules)
        {
            page.Text(rule.Id);
            page.Verbatim.Item("    ", rule.Because);
        }

        page.Text($"{rules.Count} rules.");
    }

    public static void WriteFields(Page page, IReadOnlyList<RuleField> fields)
    {
        foreach (var group in fields.GroupBy(HeadingOf))
        {
            page.Heading(group.Key);
            page.Table(group.Select(field => new[] { field.Name, ContentOf(field) }));
        }

        page.Text($"{fields.Count} names.");
    }

    public static void WriteReport(Page page, RuleReport report)
    {
        foreach (var problem in report.Problems)
        {
            page.Text($"{problem.Place}: {(problem.IsError ? "error" : "warning")}");
            page.Verbatim.Item("    ", problem.Message);
        }

        page.Text(
            $"{report.Rules} rules in force, with {report.HouseRules} house entries. "
                + $"Examples run: {report.Examples}. Problems: {report.Problems.Count}."
        );
    }

    public static void Write(Page page, RuleDescription rule)
    {
        page.Text($"{rule.Id} ({rule.File}, priority {rule.Priority})");
        page.Verbatim.Table([
            .. Clauses("when", rule.When.DefaultIfEmpty("always")),
            .. Clauses("then", rule.Then),
            ["because", rule.Because],
            ["source", rule.Source],
        ]);
    }

    private static IEnumerable<string[]> Clauses(string firstWord, IEnumerable<string> clauses) =>
        clauses.Select((clause, index) => new[] { index == 0 ? firstWord : "and", clause });

    private static string HeadingOf(RuleField field)
    {
        if (field.Concluded)
        {
            return "Conclusions, which a rule may also set";
        }

        if (field.Name.StartsWith("duty.", StringComparison.Ordinal))
        {
            return "The case";
        }

        return field.About ?? "";
    }

    private static string ContentOf(RuleField field)
    {
        if (field.Unit is not null)
        {
            return field.Unit;
        }

        return field.Values is null ? field.Holds : Wording.Of(field.Values);
    }
}
