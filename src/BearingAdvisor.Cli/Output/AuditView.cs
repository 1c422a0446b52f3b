using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Cli.Output;

internal static class AuditView
{
    private const int MostDifferences = 20;

    public static string Short(string id) => id[..Math.Min(id.Length, 10)];

    public static void WriteList(Page page, IReadOnlyList<AuditEntry> entries, bool perhapsMore)
    {
        if (entries.Count == 0)
        {
            page.Text("No record matches.");
            return;
        }

        page.Table(entries.Select(entry => new[] { Short(entry.Id), Minute(entry), entry.Kind, entry.Verdict ?? "", $"{entry.Subject ?? "none"} {Labels(entry)}" }).Prepend(["id", "UTC", "kind", "verdict", "subject"]));
        page.Text(perhapsMore ? $"The newest {entries.Count}. Raise --limit or narrow the list for more." : $"{entries.Count} found.");
    }

    public static void WriteDecision(Page page, Decision decision, bool explain)
    {
        page.Text($"{decision.Entry.Kind}, record {decision.Entry.Seq} of {Minute(decision.Entry)} UTC {Labels(decision.Entry)}");
        page.Text($"Program {decision.Program.Split('+')[0]}; rules and catalogue {Short(decision.KnowledgeHash)}; hash");
        page.Text(decision.Entry.Hash);
        page.Item("Case: ", AnswerJson.Write(decision.AnswerElement.GetProperty("input")).Replace("\"", "", StringComparison.Ordinal).ReplaceLineEndings(" "));
        page.Text("");
        new AnswerView(page, decision.Answer).Write(explain);
    }

    public static void WriteReplay(Page page, Replay replay)
    {
        page.Text(replay.Same ? $"{Short(replay.Id)}: the same today." : $"{Short(replay.Id)}: different today.");
        page.Bullets("Because", replay.Causes);
        var more = replay.Differences.Count - MostDifferences;
        page.Bullets("Then → now", [.. replay.Differences.Take(MostDifferences).Select(Words), .. more > 0 ? [$"{more} more, which --json lists."] : Array.Empty<string>()]);
    }

    public static void WriteImpact(Page page, Impact impact)
    {
        page.Text($"{impact.Flips.Count} of {impact.Decisions} recorded decisions would flip.");
        foreach (var flip in impact.Flips)
        {
            page.Bullets(Short(flip.Id), [.. flip.Differences.Select(Words), .. flip.Causes]);
        }
    }

    public static void WriteVerification(Page page, Verification verification)
    {
        page.Text(verification.Intact ? $"Intact: {verification.Records} records." : $"NOT INTACT. {verification.Problem}");
        if (verification is { Intact: true, Head: { } head })
        {
            page.Text("Note this head hash somewhere else; --head then detects a cut tail:");
            page.Text(head);
        }
    }

    private static string Minute(AuditEntry entry) => entry.Time[..Math.Min(entry.Time.Length, 16)].Replace('T', ' ');

    private static string Labels(AuditEntry entry) => string.Join(", ", new[] { entry.Project, entry.Tag, entry.Author }.OfType<string>()) is { Length: > 0 } labels ? $"[{labels}]" : "";

    private static string Words(Difference difference) => $"{difference.Path.Replace("results.", "", StringComparison.Ordinal)}: {Value(difference.Then)} → {Value(difference.Now)}";

    // A designation such as 30208 is not to be rounded.
    private static string Value(string? text) => text is null ? "none" : text.Length > 8 && Condition.NumberIn(text) is { } number ? Wording.Number(number) : text;
}
