using System.CommandLine;
using BearingAdvisor.Auditing;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;

namespace BearingAdvisor.Cli.Commands;

internal static class AuditCommand
{
    private const int UsualRows = 50;

    public static void Define(Command command, Terminal terminal)
    {
        Argument<string> id = new("id") { Description = "A record's id, its first four digits or more, or last" };
        command.Offer([
            List(terminal),
            Show(terminal, id),
            Why(terminal, id),
            WhyNot(terminal, id),
            Replay(terminal, id),
            Impact(terminal),
            Verify(terminal),
            AuditExport.Define(terminal),
        ]);
    }

    private static Command Show(Terminal terminal, Argument<string> id)
    {
        Option<bool> explain = new("--explain") { Description = "Show every rule that fired" };
        Command command = new("show", "The answer as first given") { id, explain };
        var json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed);
            var decision = advisor.Audit.Find(parsed.GetRequiredValue(id));
            var explains = parsed.GetValue(explain);
            terminal.Print(parsed.GetValue(json), decision, page => AuditView.WriteDecision(page, decision, explains));
        });
        return command;
    }

    private static Command WhyNot(Terminal terminal, Argument<string> id)
    {
        Argument<string[]> candidate = new("candidate")
        {
            Description = "A bearing, type, liner, lubricant, lubrication method, seal or rule's id",
            Arity = ArgumentArity.OneOrMore,
        };
        Command command = new("why-not", "Why something else was not chosen, or a rule did not fire") { id, candidate };
        return command.Printing(
            terminal,
            (advisor, parsed) =>
            {
                var decision = advisor.Audit.Find(parsed.GetRequiredValue(id));
                return advisor.WhyNot(decision, string.Join(' ', parsed.GetRequiredValue(candidate)));
            },
            ExplanationView.Write
        );
    }

    private static Command Replay(Terminal terminal, Argument<string> id)
    {
        Command command = new("replay", "Decide again today, and show what differs and why") { id };
        return command.Printing(
            terminal,
            (advisor, parsed) => advisor.Replay(advisor.Audit.Find(parsed.GetRequiredValue(id))),
            AuditView.WriteReplay
        );
    }

    private static Command Verify(Terminal terminal)
    {
        Option<string> head = new("--head")
        {
            Description = "A head hash noted earlier, to detect a cut tail",
            HelpName = "hash",
        };
        Command command = new("verify", "Check that no record was altered, removed or reordered") { head };
        return command.Printing(
            terminal,
            (advisor, parsed) => advisor.Audit.Verify(parsed.GetValue(head)),
            AuditView.WriteVerification,
            holds: verification => verification.Intact
        );
    }

    private static Command Why(Terminal terminal, Argument<string> id)
    {
        Argument<string[]> topic = new("topic")
        {
            Description =
                "verdict, bearing, type, lubrication, lubricant, seal, fits, a check such as life, or a rule's id",
            Arity = ArgumentArity.ZeroOrMore,
        };
        Option<bool> all = new("--all") { Description = "Open every check, and not only the one that decided" };
        Command command = new("why", "From a conclusion down to the inputs and catalogue figures") { id, topic, all };
        var json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed);
            var decision = advisor.Audit.Find(parsed.GetRequiredValue(id));
            var asked = parsed.GetValue(topic) is [_, ..] words ? string.Join(' ', words) : null;
            var asJson = parsed.GetValue(json);
            var outline = WhyOutline.Of(decision, asked, opensAll: asJson || parsed.GetValue(all));
            terminal.Print(asJson, outline.Open, page => ExplanationView.Write(page, outline));
        });
        return command;
    }

    private static Command List(Terminal terminal)
    {
        Option<int> limit = new("--limit")
        {
            Description = "How many at most, newest first",
            DefaultValueFactory = _ => UsualRows,
            HelpName = "n",
        };
        Command command = new("list", "List past decisions") { limit };
        var filter = new AuditFlags(command);
        var json = command.AddJsonFlag();
        command.SetAction(parsed =>
        {
            using var advisor = terminal.OpenAdvisor(parsed);
            var most = parsed.GetValue(limit);
            Requirements.Require(most > 0, "limit", $"{most} leaves nothing to list. Give 1 or more.");
            var entries = advisor.Audit.List(filter.Read(parsed), most);
            var perhapsMore = entries.Count == most;
            terminal.Print(parsed.GetValue(json), entries, page => AuditView.WriteList(page, entries, perhapsMore));
        });
        return command;
    }

    private static Command Impact(Terminal terminal)
    {
        Command command = new("impact", "Which past decisions the rules in --rules would flip");
        var filter = new AuditFlags(command);
        return command.Printing(
            terminal,
            (proposing, parsed) =>
            {
                Requirements.Require(
                    proposing.RuleFolders.Count > 0,
                    "--rules",
                    "it is missing. Give the folder with the proposed rules."
                );
                using var today = new Advisor(terminal.Home);
                return today.Impact(proposing.RuleFolders, filter.Read(parsed));
            },
            AuditView.WriteImpact
        );
    }
}
