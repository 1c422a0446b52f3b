using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

internal static class RulesCommand
{
    public static void Define(Command command, Terminal terminal) =>
        command.Offer([List(terminal), Show(terminal), Fields(terminal), Check(terminal)]);

    private static Command List(Terminal terminal)
    {
        Argument<string> text = new("text")
        {
            Description = "Only rules whose id or reason holds this",
            DefaultValueFactory = _ => "",
        };
        Command command = new("list", "List the rules") { text };
        return command.Printing(
            terminal,
            (advisor, parsed) => RulesWith(advisor, parsed.GetValue(text) ?? ""),
            RulesView.WriteList
        );
    }

    private static Command Show(Terminal terminal)
    {
        Argument<string> id = new("id") { Description = "The rule's id, as in a trace" };
        Command command = new("show", "One rule, with its conditions and source") { id };
        return command.Printing(
            terminal,
            (advisor, parsed) => Find(advisor, parsed.GetRequiredValue(id)),
            RulesView.Write
        );
    }

    private static Command Fields(Terminal terminal)
    {
        Argument<string> text = new("text")
        {
            Description = "Only names that hold this",
            DefaultValueFactory = _ => "",
        };
        Command command = new("fields", "What a rule may test, with units") { text };
        return command.Printing(
            terminal,
            (advisor, parsed) => FieldsWith(advisor, parsed.GetValue(text) ?? ""),
            RulesView.WriteFields
        );
    }

    private static Command Check(Terminal terminal)
    {
        Argument<string[]> folders = new("dir")
        {
            Description = "A folder of house rules, as with --rules",
            Arity = ArgumentArity.ZeroOrMore,
        };
        RuleReport CheckAll(Advisor given, ParseResult parsed)
        {
            var further = parsed.GetValue(folders) ?? [];
            using var advisor = new Advisor(terminal.Home) { RuleFolders = [.. given.RuleFolders, .. further] };
            return advisor.CheckRules();
        }

        Command command = new("check", "Find faults in the rules, and run their examples") { folders };
        return command.Printing(terminal, CheckAll, RulesView.WriteReport, holds: report => report.Problems.Count == 0);
    }

    private static IReadOnlyList<RuleDescription> RulesWith(Advisor advisor, string text) =>
        [
            .. advisor.Rules.Where(rule =>
                $"{rule.Id} {rule.Because}".Contains(text, StringComparison.OrdinalIgnoreCase)
            ),
        ];

    private static IReadOnlyList<RuleField> FieldsWith(Advisor advisor, string text) =>
        [.. advisor.RuleFields.Where(field => field.Name.Contains(text, StringComparison.OrdinalIgnoreCase))];

    private static RuleDescription Find(Advisor advisor, string id)
    {
        if (advisor.Rules.FirstOrDefault(rule => rule.Id == id) is { } found)
        {
            return found;
        }

        var suggestion = Spelling.Suggest(id, advisor.Rules.Select(rule => rule.Id));
        throw new CaseException("rule", $"there is no rule {Spelling.Quote(id)}.{suggestion} See rules list.");
    }
}
