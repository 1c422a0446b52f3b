using System.Globalization;
using System.Reflection;
using System.Text;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Auditing;

/// <summary>Turns an answer into a record.</summary>
internal sealed class Recorder(KnowledgeBase known, string houseText)
{
    public const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    // A module's id changes with the rules embedded in it.
    private readonly string fingerprint = $"{typeof(Recorder).Module.ModuleVersionId:N}{CatalogFile.Fingerprint}{(houseText.Length == 0 ? "" : Packing.Hash(Encoding.UTF8.GetBytes(houseText)))}";

    public static string Program { get; } = typeof(Recorder).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    /// <summary>Random, so that its first few digits already tell it from the others.</summary>
    public static string NewId() => Guid.NewGuid().ToString("N");

    public static string? Term(string filter, string? value) => value is null ? null : $"{filter}:{(filter == "bearing" ? MarkingText.Key(value) : value.ToLowerInvariant())}";

    /// <summary>Does all that needs no lock on the log, and returns the rest.</summary>
    public Func<SqliteConnection, AuditEntry> Prepare(Answer answer, DateTimeOffset time)
    {
        var (input, verdict) = (answer.Input, answer.Verdict is { } judged ? Wording.Name(judged) : null);
        var entry = new AuditEntry(0, answer.Id ?? "", time.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture), answer.Kind, verdict, answer.Subject, input.Project, input.Tag, input.Author, "");
        IEnumerable<string?> all =
        [
            Term("kind", answer.Kind), Term("verdict", verdict), Term("project", input.Project), Term("tag", input.Tag), Term("author", input.Author),
            .. Names(answer).Select(name => Term("bearing", name)), .. answer.Trace.Select(step => Term("rule", step.Rule)),
        ];
        List<string> terms = [.. all.OfType<string>().Distinct()];
        var body = AnswerJson.Write(
            new { entry.Id, entry.Time, entry.Kind, entry.Verdict, entry.Subject, entry.Project, entry.Tag, entry.Author, Program, Terms = terms, Answer = answer, Evidence = answer.Evidence() },
            indented: false);
        return database => AuditStore.Append(database, entry, terms, body, fingerprint, () => AnswerJson.Write(KnowledgeVersion.Of(known), indented: false));
    }

    // A filter finds a bearing by its full name, its designation, its basic number or as it was typed.
    private static IEnumerable<string?> Names(Answer answer) => new[] { answer.Results.Bearing, answer.Results.A?.Bearing, answer.Results.B?.Bearing }
        .Concat((answer.Results.Supports ?? []).Select(support => support.Bearing?.Bearing)).OfType<Bearing>()
        .SelectMany(bearing => new[] { bearing.Designation, bearing.Designation is null ? null : bearing.Maker + bearing.Designation, bearing.Number })
        .Concat([answer.Input.Designation, answer.Results.Liner?.Id]);
}
