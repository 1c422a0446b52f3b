using System.CommandLine;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Input;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

internal static class RulesCommand
{
    public static void Define(Command command, Terminal terminal)
    {
        Argument<string> text = new("text") { Description = "Only rules whose id or reason holds this", DefaultValueFactory = _ => "" };
        Argument<string> id = new("id") { Description = "The rule's id, as in a trace" };
        command.Offer(
        [
            new Command("list", "List the rules") { text }.Printing<IReadOnlyList<RuleDescription>>(
                terminal,
                (advisor, parsed) => [.. advisor.Rules.Where(rule => $"{rule.Id} {rule.Because}".Contains(parsed.GetValue(text) ?? "", StringComparison.OrdinalIgnoreCase))],
                WriteList),
            new Command("show", "One rule, with its conditions and source") { id }.Printing(terminal, (advisor, parsed) => Find(advisor, parsed.GetRequiredValue(id)), Write),
        ]);
    }

    private static RuleDescription Find(Advisor advisor, string id) => advisor.Rules.FirstOrDefault(rule => rule.Id == id)
        ?? throw new CaseException("rule", $"there is no rule {Spelling.Quote(id)}.{Spelling.Suggest(id, advisor.Rules.Select(rule => rule.Id))} See rules list.");

    private static void WriteList(Page page, IReadOnlyList<RuleDescription> rules)
    {
        foreach (var rule in rules)
        {
            page.Text(rule.Id);
            page.Item("    ", rule.Because);
        }

        page.Text($"{rules.Count} rules.");
    }

    private static void Write(Page page, RuleDescription rule)
    {
        page.Text($"{rule.Id} ({rule.File}, priority {rule.Priority})");
        page.Table(
        [
            .. rule.When.DefaultIfEmpty("always").Select((test, i) => new[] { i == 0 ? "when" : "and", test }),
            .. rule.Then.Select((outcome, i) => new[] { i == 0 ? "then" : "and", outcome }),
            ["because", rule.Because],
            ["source", rule.Source],
        ]);
    }
}
