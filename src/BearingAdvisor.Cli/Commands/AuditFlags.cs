using System.CommandLine;
using System.Globalization;
using BearingAdvisor.Auditing;
using BearingAdvisor.Input;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cli.Commands;

/// <summary>The flags that narrow the audit log.</summary>
internal sealed class AuditFlags
{
    private static readonly string[] Verdicts = ["pass", "marginal", "incomplete", "fail"];

    private static readonly string[][] Flags =
    [
        ["from", "The first day, as 2026-01-31, in UTC"], ["to", "The last day"], ["kind", string.Join(", ", Consultant.Kinds)], ["verdict", string.Join(", ", Verdicts)],
        ["project", "As given with the case"], ["tag", "As given with the case"], ["author", "As given with the case"],
        ["bearing", "The chosen or checked bearing, or a liner's id"], ["rule", "The id of a rule that fired"],
    ];

    private readonly Dictionary<string, Option<string>> options = Flags.ToDictionary(flag => flag[0], flag => new Option<string>("--" + flag[0]) { Description = flag[1], HelpName = "v" });

    public AuditFlags(Command command) => options.Values.ToList().ForEach(command.Add);

    public AuditFilter Read(ParseResult parsed)
    {
        string? Text(string name) => parsed.GetValue(options[name]);
        DateTimeOffset? Day(string name) => Text(name) is not { } text ? null
            : DateTimeOffset.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var day) && day.Year < 9999 ? day
            : throw new CaseException(name, $"{Spelling.Quote(text)} is not a day. Write one such as 2026-01-31.");
        return new()
        {
            From = Day("from"),
            Until = Day("to")?.AddDays(1),
            Kind = Text("kind") is { } kind ? Spelling.OneOf("kind", kind, Consultant.Kinds) : null,
            Verdict = Text("verdict") is { } verdict ? Wording.Parse<Verdict>(Spelling.OneOf("verdict", verdict, Verdicts)) : null,
            Project = Text("project"),
            Tag = Text("tag"),
            Author = Text("author"),
            Bearing = Text("bearing"),
            Rule = Text("rule"),
        };
    }
}
