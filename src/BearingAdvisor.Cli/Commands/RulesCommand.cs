using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

internal static class RulesCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        Argument<string> text = new("text")
        {
            Description = "Only rules whose id or reason holds this",
            DefaultValueFactory = _ => "",
        };
        Argument<string> id = new("id") { Description = "The rule's id, as in a trace" };
        Argument<string> name = new("text")
        {
            Description = "Only names that hold this",
            DefaultValueFactory = _ => "",
        };
        Argument<string[]> folders = new("dir")
        {
            Description = "A folder of house rules, as with --rules",
            Arity = ArgumentArity.ZeroOrMore,
        };
        command.Offer([
            new Command("list", "List the rules") { text }.Printing<IReadOnlyList<RuleDescription>>(
                terminal,
                (advisor, parsed) =>
                    [
                        .. advisor.Rules.Where(rule =>
                            $"{rule.Id} {rule.Because}".Contains(
                                parsed.GetValue(text) ?? "",
                                StringComparison.OrdinalIgnoreCase
                            )
                        ),
                    ],
                WriteList
            ),
            new Command("show", "One rule, with its conditions and source") { id }.Printing(
                terminal,
                (advisor, parsed) => Find(advisor, parsed.GetRequiredValue(id)),
                Write
            ),
            new Command("fields", "What a rule may test, with units") { name }.Printing<IReadOnlyList<RuleField>>(
                terminal,
                (advisor, parsed) =>
                    [
                        .. advisor.RuleFields.Where(field =>
                            field.Name.Contains(parsed.GetValue(name) ?? "", StringComparison.OrdinalIgnoreCase)
                        ),
                    ],
                WriteFields
            ),
            new Command("check", "Find faults in the rules, and run their examples") { folders }.Printing(
                terminal,
                (given, parsed) =>
                {
                    using var advisor = new Advisor(terminal.Home)
                    {
                        RuleFolders = [.. given.RuleFolders, .. parsed.GetValue(folders) ?? []],
                    };
                    return advisor.CheckRules();
                },
                WriteReport,
                report => report.Problems.Count == 0
            ),
        ]);
    }

    private static RuleDescription Find(Advisor advisor, string id) =>
        advisor.Rules.FirstOrDefault(rule => rule.Id == id)
        ?? throw new CaseException(
            "rule",
            $"there is no rule {Spelling.Quote(id)}.{Spelling.Suggest(id, advisor.Rules.Select(rule => rule.Id))} See rules list."
        );

    private static void WriteList(Page page, IReadOnlyList<RuleDescription> rules)
    {
        foreach (var rule in rules)
        {
            page.Text(rule.Id);
            page.Item("    ", rule.Because);
        }

        page.Text($"{rules.Count} rules.");
    }

    private static void WriteFields(Page page, IReadOnlyList<RuleField> fields)
    {
        foreach (
            var group in fields.GroupBy(field =>
                field.Concluded ? "Conclusions, which a rule may also set"
                : field.Name.StartsWith("duty.", StringComparison.Ordinal) ? "The case"
                : field.About ?? ""
            )
        )
        {
            page.Heading(group.Key);
            page.Table(
                group.Select(field =>
                    new[] { field.Name, field.Unit ?? (field.Values is { } values ? Wording.Of(values) : field.Holds) }
                )
            );
        }

        page.Text($"{fields.Count} names.");
    }

    private static void WriteReport(Page page, RuleReport report)
    {
        foreach (var problem in report.Problems)
        {
            page.Text($"{problem.Place}: {(problem.IsError ? "error" : "warning")}");
            page.Item("    ", problem.Message);
        }

        page.Text(
            $"{report.Rules} rules in force, with {report.HouseRules} house entries. Examples run: {report.Examples}. Problems: {report.Problems.Count}."
        );
    }

    private static void Write(Page page, RuleDescription rule)
    {
        page.Text($"{rule.Id} ({rule.File}, priority {rule.Priority})");
        page.Table([
            .. rule.When.DefaultIfEmpty("always").Select((test, i) => new[] { i == 0 ? "when" : "and", test }),
            .. rule.Then.Select((outcome, i) => new[] { i == 0 ? "then" : "and", outcome }),
            ["because", rule.Because],
            ["source", rule.Source],
        ]);
    }
}
