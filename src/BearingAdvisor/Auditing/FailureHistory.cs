using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Inference;

namespace BearingAdvisor.Auditing;

/// <summary>
/// Counts a tag's earlier diagnoses as earlier failures. The count joins the case, so a replay needs no log.
/// </summary>
internal static class FailureHistory
{
    // Diagnoses that lie closer together than this are taken to be of one failure.
    private static readonly TimeSpan Apart = TimeSpan.FromDays(
        SearchSettings.Number("diagnosis.days_between_failures")
    );

    public static BearingCase AddTo(BearingCase seat, AuditLog log, DateTimeOffset now)
    {
        if (seat is not { Tag: { } tag, EarlierFailures: null })
        {
            return seat;
        }

        var failures = 0;
        var later = now;
        var newestFirst = log.List(new() { Tag = tag, Kind = AnswerKinds.Diagnose });
        foreach (var entry in newestFirst)
        {
            var time = DateTimeOffset.Parse(entry.Time, CultureInfo.InvariantCulture);
            failures += later - time > Apart ? 1 : 0;
            later = time;
        }

        return failures == 0 ? seat : seat with { EarlierFailures = failures };
    }
}
