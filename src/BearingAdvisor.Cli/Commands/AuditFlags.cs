using System.CommandLine;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Knowledge;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The flags that narrow the audit log.</summary>
internal sealed class AuditFlags
{
    private static readonly string[][] Flags =
    [
        ["from", "The first day, as 2026-01-31, in UTC"],
        ["to", "The last day"],
        ["kind", string.Join(", ", AnswerKinds.All)],
        ["verdict", string.Join(", ", AuditFilter.Verdicts)],
        ["project", "As given with the case"],
        ["tag", "As given with the case"],
        ["author", "As given with the case"],
        ["bearing", "The chosen or checked bearing, or a liner's id"],
        ["rule", "The id of a rule that fired"],
    ];

    private readonly Dictionary<string, Option<string>> options = Flags.ToDictionary(
        flag => flag[0],
        flag => new Option<string>("--" + flag[0]) { Description = flag[1], HelpName = "v" }
    );

    public AuditFlags(Command command) => options.Values.ToList().ForEach(command.Add);

    public AuditFilter Read(ParseResult parsed) => AuditFilter.Parse(name => parsed.GetValue(options[name]));
}
