using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Auditing;

/// <summary>Narrows the audit log. What is null does not narrow, and letter case makes no difference.</summary>
public sealed record AuditFilter
{
    public DateTimeOffset? From { get; init; }

    /// <summary>Exclusive.</summary>
    public DateTimeOffset? Until { get; init; }
    public string? Kind { get; init; }
    public Verdict? Verdict { get; init; }
    public string? Project { get; init; }
    public string? Tag { get; init; }
    public string? Author { get; init; }

    /// <summary>The chosen or checked bearing, by designation or basic number; or a liner's id.</summary>
    public string? Bearing { get; init; }

    /// <summary>The id of a rule in the trace.</summary>
    public string? Rule { get; init; }

    internal static IReadOnlyList<string> Verdicts { get; } = ["pass", "marginal", "incomplete", "fail"];

    /// <param name="typed">By the name of a flag or a query's key.</param>
    internal static AuditFilter Parse(Func<string, string?> typed)
    {
        return new()
        {
            From = ParseDay("from", typed("from")),
            Until = ParseDay("to", typed("to"))?.AddDays(1),
            Kind = typed("kind") is { } kind ? Spelling.OneOf("kind", kind, AnswerKinds.All) : null,
            Verdict = typed("verdict") is { } verdict ? ParseVerdict(verdict) : null,
            Project = typed("project"),
            Tag = typed("tag"),
            Author = typed("author"),
            Bearing = typed("bearing"),
            Rule = typed("rule"),
        };
    }

    internal AuditQuery ToQuery(int limit, long beforeSeq)
    {
        string?[] terms =
        [
            Recorder.Term("kind", Kind),
            Recorder.Term("verdict", Verdict is { } verdict ? Wording.Name(verdict) : null),
            Recorder.Term("project", Project),
            Recorder.Term("tag", Tag),
            Recorder.Term("author", Author),
            Recorder.Term("bearing", Bearing),
            Recorder.Term("rule", Rule),
        ];
        return new([.. terms.OfType<string>()], Text(From), Text(Until), beforeSeq, limit);
    }

    private static Verdict ParseVerdict(string text) =>
        Wording.Parse<Verdict>(Spelling.OneOf("verdict", text, Verdicts));

    private static DateTimeOffset? ParseDay(string name, string? text)
    {
        if (text is null)
        {
            return null;
        }

        var isDay = DateTimeOffset.TryParseExact(
            text,
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var day
        );

        // The calendar's last year is refused, so that every day has a next one.
        if (!isDay || day.Year == DateTimeOffset.MaxValue.Year)
        {
            throw new CaseException(name, $"{Spelling.Quote(text)} is not a day. Write one such as 2026-01-31.");
        }

        return day;
    }

    private static string? Text(DateTimeOffset? time) =>
        time?.UtcDateTime.ToString(Recorder.TimeFormat, CultureInfo.InvariantCulture);
}
