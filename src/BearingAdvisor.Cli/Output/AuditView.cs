using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Storage.Audit;
using static BearingAdvisor.Presentation.AuditWords;

namespace BearingAdvisor.Cli.Output;

internal static class AuditView
{
    private const int MostDifferences = 20;

    public static void WriteList(Page page, IReadOnlyList<AuditEntry> entries, bool perhapsMore)
    {
        if (entries.Count == 0)
        {
            page.Text("No record matches.");
            return;
        }

        page.Table([
            ["id", "UTC", "kind", "verdict", "subject"],
            .. entries.Select(ListRow),
        ]);
        page.Text(
            perhapsMore
                ? $"The newest {entries.Count}. Raise --limit or narrow the list for more."
                : $"{entries.Count} found."
        );
    }

    public static void WriteDecision(Page page, Decision decision, bool explain)
    {
        var entry = decision.Entry;
        var version = decision.Program.Split('+')[0];
        var input = AnswerJson.Write(decision.InputElement).Replace("\"", "", StringComparison.Ordinal);
        page.Text($"{entry.Kind}, record {entry.Seq} of {Minute(entry)} UTC {Labels(entry)}");
        page.Text($"Program {version}; rules and catalogue {Short(decision.KnowledgeHash)}; hash");
        page.Text(entry.Hash);
        page.Verbatim.Item("Case: ", input.ReplaceLineEndings(" "));
        page.Text("");
        new AnswerView(page, decision.Answer).Write(explain);
    }

    public static void WriteReplay(Page page, Replay replay)
    {
        page.Text(replay.Same ? $"{Short(replay.Id)}: the same today." : $"{Short(replay.Id)}: different today.");
        page.Bullets("Because", replay.Causes);
        List<string> differences = [.. replay.Differences.Take(MostDifferences).Select(Words)];
        var more = replay.Differences.Count - MostDifferences;
        if (more > 0)
        {
            differences.Add($"{more} more, which --json lists.");
        }

        page.Bullets("Then → now", differences);
    }

    public static void WriteImpact(Page page, Impact impact)
    {
        page.Text($"{impact.Flips.Count} of {impact.Decisions} recorded decisions would flip.");
        page.Bullets("Refused today even without these rules; audit replay says why", impact.Refused);
        foreach (var flip in impact.Flips)
        {
            page.Bullets(Short(flip.Id), [.. flip.Differences.Select(Words), .. flip.Causes]);
        }
    }

    public static void WriteVerification(Page page, Verification verification)
    {
        page.Text(
            verification.Intact ? $"Intact: {verification.Records} records." : $"NOT INTACT. {verification.Problem}"
        );
        if (verification is { Intact: true, Head: { } head })
        {
            page.Text("Note this head hash somewhere else; --head then detects a cut tail:");
            page.Text(head);
        }
    }

    private static string[] ListRow(AuditEntry entry) =>
        [Short(entry.Id), Minute(entry), entry.Kind, entry.Verdict ?? "", $"{entry.Subject ?? "none"} {Labels(entry)}"];
}
