using BearingAdvisor.Cases;
using BearingAdvisor.Trends;

namespace BearingAdvisor.Auditing;

/// <summary>All that the log holds under one tag.</summary>
internal sealed class TagHistory
{
    public const int MostRecords = 5000;

    public TagHistory(AuditLog log, string tag)
    {
        Spelling.RequireShort("tag", tag);
        Tag = tag;
        var entries = log.List(new() { Tag = tag }, MostRecords + 1);
        IsCutShort = entries.Count > MostRecords;
        var records = entries.Take(MostRecords).Select(entry => TagRecord.Of(entry, log));
        Records = [.. records.OrderBy(record => record.Date).ThenBy(record => record.Entry.Seq)];
    }

    public string Tag { get; }

    /// <summary>Oldest first, by the date of measurement.</summary>
    public IReadOnlyList<TagRecord> Records { get; }

    /// <summary>There are older records than these.</summary>
    public bool IsCutShort { get; }

    public int Failures => FailuresBefore(DateTime.MaxValue);

    /// <summary>One failure may be diagnosed several times, so those of one day count once.</summary>
    public int FailuresBefore(DateTime date) =>
        Records.Where(record => record.IsFailure && record.Date < date).DistinctBy(record => record.Date.Date).Count();

    public void CopyTo(Logbook logbook)
    {
        Requirements.Require(
            !IsCutShort,
            "tag",
            $"{Spelling.Quote(Tag)} has more than {MostRecords} records. Give its readings as a table."
        );
        var readings = WithEachRecordingOnce();
        Requirements.Require(
            readings.Count > 0,
            "tag",
            $"{Spelling.Quote(Tag)} has no recorded reading. "
                + "Run vibration or diagnose with this tag and measured_at, or give a table of readings."
        );
        foreach (var simultaneous in readings.GroupBy(record => record.Date))
        {
            // A later record of the same moment corrects the earlier one.
            var latestFirst = simultaneous.Reverse().SelectMany(record => record.Values);
            logbook.Add(simultaneous.Key, latestFirst.DistinctBy(value => value.Key).ToDictionary());
        }

        var undated = readings.Count(record => !record.IsDated);
        if (undated > 0)
        {
            logbook.Remark($"Readings with no measured_at are dated by their records: {undated}.");
        }
    }

    // A recording that is analysed and then diagnosed is one reading, and must not confirm itself.
    private List<TagRecord> WithEachRecordingOnce()
    {
        var readings = Records.Where(record => record.Values.Count > 0).ToList();
        var bestFirst = readings.OrderByDescending(record => record.IsDated).ThenByDescending(one => one.Entry.Seq);
        var kept = bestFirst.DistinctBy(record => record.Recording ?? record.Entry.Id).ToHashSet();
        return readings.FindAll(kept.Contains);
    }
}
