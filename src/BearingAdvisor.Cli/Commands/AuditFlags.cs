using System.CommandLine;
using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The flags that narrow the audit log.</summary>
internal sealed class AuditFlags
{
    private static readonly Flag[] Flags =
    [
        new("from", "The first day, as 2026-01-31, in UTC"),
        new("to", "The last day"),
        new("kind", string.Join(", ", AnswerKinds.All)),
        new("verdict", string.Join(", ", AuditFilter.Verdicts)),
        new("project", "As given with the case"),
        new("tag", "As given with the case"),
        new("author", "As given with the case"),
        new("bearing", "The chosen or checked bearing, or a liner's id"),
        new("rule", "The id of a rule that fired"),
    ];

    private readonly Dictionary<string, Option<string>> options = Flags.ToDictionary(
        flag => flag.Name,
        flag => new Option<string>("--" + flag.Name) { Description = flag.Help, HelpName = "v" }
    );

    public AuditFlags(Command command) => command.AddFlags([.. options.Values]);

    public AuditFilter Read(ParseResult parsed) => AuditFilter.Parse(name => parsed.GetValue(options[name]));

    private sealed record Flag(string Name, string Help);
}
