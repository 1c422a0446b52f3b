using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Trends;

/// <summary>Sets the readings against the limits that the rules have concluded.</summary>
internal sealed class RaiseAlarms()
    : Calculation<History, Alarms>(
        id: "calculate.alarms",
        method: "An alarm is raised at the reading with which a run of readings first holds one of its limits, "
            + "or one of a graver alarm, and it stays raised.",
        source: "project-rule",
        reads: "trend.quantities alarm_at."
    )
{
    // 1.25 times 0.08 must not miss a reading of 0.1.
    private const double Rounding = 1e-12;

    protected override Alarms Compute(History history, Findings findings)
    {
        List<AlarmLimit> limits = [];
        List<string> reachedByLatest = [];
        foreach (var series in findings.Fact<TrendFigures>().Series)
        {
            var own = AlarmNames.All.SelectMany(alarm => LimitsOf(series, alarm, findings)).ToList();
            limits.AddRange(own);
            reachedByLatest.AddRange(own.Where(limit => Reaches(series.Latest, limit.Level)).Select(NameOf));
        }

        var reached = limits.Where(limit => limit.ReachedH is not null).Select(NameOf);
        var state = reached.MaxBy(AlarmNames.Gravity) ?? AlarmNames.None;
        var graver = reachedByLatest.Where(alarm => AlarmNames.Gravity(alarm) > AlarmNames.Gravity(state));
        return new()
        {
            State = state,
            Unconfirmed = graver.MaxBy(AlarmNames.Gravity),
            WarnH = FirstRaisedH(limits, AlarmNames.Warn),
            ReplaceH = FirstRaisedH(limits, AlarmNames.Replace),
            StopH = FirstRaisedH(limits, AlarmNames.Stop),
            Limits = limits,
        };
    }

    protected override string Explain(Alarms result, Findings findings) =>
        $"The readings held {result.Limits.Count(limit => limit.ReachedH is not null)} of {result.Limits.Count} "
        + $"limits for {BaselinePeriod.InARow} readings in a row; the highest alarm is {result.State}.";

    private static string NameOf(AlarmLimit limit) => limit.Alarm;

    private static bool Reaches(double value, double level) => value >= level - Rounding;

    private static double? FirstRaisedH(List<AlarmLimit> limits, string alarm) =>
        limits
            .Where(limit => AlarmNames.Gravity(limit.Alarm) >= AlarmNames.Gravity(alarm))
            .Min(limit => limit.ReachedH);

    private static IEnumerable<AlarmLimit> LimitsOf(TrendSeries series, string alarm, Findings findings)
    {
        Topic TopicOf(string form) => TrendTopics.Limits[$"{series.Quantity}.{alarm}_{form}"];
        AlarmLimit? Limit(Topic topic, double? wanted, IEnumerable<TrendPoint> highs)
        {
            if (wanted is not { } level)
            {
                return null;
            }

            var first = highs.FirstOrDefault(high => Reaches(high.Value, level));
            return new(series.Quantity, alarm, level, findings.RuleOf(topic), first?.TimeH);
        }

        var times = TopicOf("times");
        var rise = TopicOf("rise");
        var fixedLevel = TopicOf("level");
        AlarmLimit?[] limits =
        [
            Limit(times, series.Baseline * findings.Number(times), series.Highs),
            Limit(rise, series.Baseline + findings.Number(rise), series.Highs),
            // A fixed level needs no baseline, and so catches a bearing that was bad from the start.
            Limit(fixedLevel, findings.Number(fixedLevel), series.EarlyHighs.Concat(series.Highs)),
        ];
        return limits.OfType<AlarmLimit>();
    }
}
