using BearingAdvisor.Inference;

namespace BearingAdvisor.Auditing;

/// <summary>A tag's earlier failures join the case of a diagnosis, so that a replay needs no log.</summary>
internal static class FailureHistory
{
    // A later diagnosis than this may be of the present failure.
    private static readonly double DaysApart = SearchSettings.Number("diagnosis.days_between_failures");

    public static BearingCase AddTo(BearingCase seat, AuditLog log, DateTimeOffset now)
    {
        if (seat is not { Tag: { } tag, EarlierFailures: null })
        {
            return seat;
        }

        var failures = new TagHistory(log, tag).FailuresBefore(now.UtcDateTime.AddDays(-DaysApart));
        return failures == 0 ? seat : seat with { EarlierFailures = failures };
    }
}
