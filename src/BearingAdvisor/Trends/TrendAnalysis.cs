using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Trends;

/// <summary>The alarms that a bearing's readings raise. No verdict is given, as silence proves nothing.</summary>
internal static class TrendAnalysis
{
    public static Answer Run(KnowledgeBase known, BearingCase seat)
    {
        var trend = seat.Trended
            ?? throw new CaseException("readings", "there are none. Give a table of readings, or a tag.");
        var findings = known.Rules.Run(TrendStages.Watch, null, seat, known.Catalog, trend, History.Of(trend));
        var alarms = findings.Fact<Alarms>();
        RequireSomethingToTell(seat, trend, alarms);
        var results = new Results { Alarms = alarms, Trend = trend };
        var answer = Answer.From(AnswerKinds.Trend, seat with { Trended = null }, findings, results);
        var actions = findings.Reasons(TrendTopics.Recheck, TrendTopics.Action);
        return answer with
        {
            Verdict = null,
            Why = [.. actions, .. FirstReached(alarms).Select(limit => ReasonFor(limit, trend, answer))],
            Noted = [.. answer.Noted, .. trend.Remarks],
        };
    }

    // Without a baseline only the fixed limits apply. They may raise an alarm, but their silence would mislead.
    private static void RequireSomethingToTell(BearingCase seat, TrendFigures trend, Alarms alarms)
    {
        var hasBaseline = trend.Series.Any(series => series.Baseline is not null);
        var reachesLimit = alarms.State != AlarmNames.None || alarms.Unconfirmed is not null;
        if (hasBaseline || reachesLimit || trend.Series.Count == 0)
        {
            return;
        }

        var field = trend.Sha256 is null ? "tag" : "readings";
        throw BaselinePeriod.TooFew(field, seat, trend.Series.Max(series => series.Count), trend.LastH - trend.FirstH);
    }

    /// <summary>For each alarm, gravest first, the earliest of its own limits to be reached.</summary>
    private static IEnumerable<AlarmLimit> FirstReached(Alarms alarms) =>
        alarms
            .Limits.Where(limit => limit.ReachedH is not null)
            .OrderByDescending(limit => AlarmNames.Gravity(limit.Alarm))
            .ThenBy(limit => limit.ReachedH)
            .DistinctBy(limit => limit.Alarm);

    private static Reason ReasonFor(AlarmLimit limit, TrendFigures trend, Answer answer)
    {
        var gauge = Gauge.Of(limit.Quantity);
        var because = answer.Trace.FirstOrDefault(step => step.Rule == limit.Rule)?.Because;
        var held = $"{gauge.WithUnit(limit.Level)} or more for {BaselinePeriod.InARow} readings";
        var when = trend.InWords(limit.ReachedH.GetValueOrDefault());
        return new($"{gauge.Title} reached its {limit.Alarm} limit at {when}, with {held}. {because}", limit.Rule);
    }
}
