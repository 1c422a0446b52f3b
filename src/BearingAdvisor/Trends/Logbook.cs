using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Trends;

namespace BearingAdvisor.Trends;

/// <summary>Gathers readings in order of time and puts them in brief. It judges none of them.</summary>
/// <param name="field">The key that an error names.</param>
internal sealed class Logbook(string field, BearingCase seat)
{
    private const int PlotPoints = 150;

    private readonly DateTime? since = Dates.ParseIfGiven("since", seat.Since);
    private readonly Dictionary<Gauge, List<Sample>> samples = [];
    private readonly List<double> timesH = [];
    private readonly List<string> remarks = [];
    private DateTime? start;
    private int beforeSince;
    private int zeros;

    public void Remark(string sentence) => remarks.Add(sentence);

    public void Add(DateTime date, IReadOnlyDictionary<Gauge, double> values)
    {
        if (date < since)
        {
            beforeSince++;
            return;
        }

        start ??= date;
        Add((date - start.Value).TotalHours, values);
    }

    public void Add(double timeH, IReadOnlyDictionary<Gauge, double> values)
    {
        timesH.Add(timeH);
        foreach (var (gauge, value) in values)
        {
            if (value == 0 && gauge.IsOfVibration)
            {
                zeros++;
                continue;
            }

            samples.TryAdd(gauge, []);
            samples[gauge].Add(new(timeH, value));
        }
    }

    public TrendFigures InBrief()
    {
        Requirements.Require(
            since is null || start is not null || timesH.Count == 0,
            "since",
            "the readings are timed in hours, and have no dates. Remove it, and the rows that should not count."
        );
        var series = Gauge.All.Where(samples.ContainsKey).Select(SeriesOf).ToList();
        if (series.Count == 0)
        {
            throw BaselinePeriod.TooFew(field, seat, readings: 0, spanH: 0);
        }

        return new()
        {
            Start = start?.ToString("s", CultureInfo.InvariantCulture),
            Count = timesH.Count,
            FirstH = timesH[0],
            LastH = timesH[^1],
            Series = series,
            Remarks = [.. remarks, .. PassedOver()],
        };
    }

    private static List<TrendPoint> Points(List<Sample> chosen) =>
        chosen.ConvertAll(sample => new TrendPoint(sample.TimeH, sample.Value));

    private TrendSeries SeriesOf(Gauge gauge)
    {
        var readings = samples[gauge];
        var learnt = BaselinePeriod.Length(readings, seat.BaselineH);
        var early = learnt ?? readings.Count;
        return new()
        {
            Quantity = gauge.Id,
            Count = readings.Count,
            Baseline = learnt is null ? null : Levels.Median(readings.Take(early)),
            BaselineUntilH = learnt is null ? null : readings[early - 1].TimeH,
            Latest = readings[^1].Value,
            EarlyHighs = Points(Levels.NewHighs(readings, BaselinePeriod.InARow, from: 0, until: early)),
            Highs = Points(Levels.NewHighs(readings, BaselinePeriod.InARow, from: early, until: readings.Count)),
            Curve = Points(Levels.Thinned(readings, PlotPoints)),
        };
    }

    private IEnumerable<string> PassedOver()
    {
        if (beforeSince > 0)
        {
            yield return $"Readings from before {seat.Since} were left out: {beforeSince}.";
        }

        if (zeros > 0)
        {
            yield return $"Vibration values of 0 were passed over, as those of a standing machine: {zeros}.";
        }
    }
}
