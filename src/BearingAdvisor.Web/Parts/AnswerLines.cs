using System.Collections;
using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Parts;

/// <summary>An answer as titled lines, by which two answers can be matched.</summary>
internal static class AnswerLines
{
    public const string Outcome = "Outcome";

    public static List<Line> All(Answer answer) =>
        [
            new(Outcome, "Verdict", VerdictOf(answer)),
            new(Outcome, "Answer", Summary.Subject(answer)),
            new("Given", "consultation", answer.Kind),
            .. Given(answer.Input, prefix: ""),
            .. answer.Checks.Select(OfCheck),
            .. Findings(answer),
        ];

    /// <summary>What was worked out, apart from the checks.</summary>
    public static IEnumerable<Line> Findings(Answer answer)
    {
        var results = answer.Results;
        return results switch
        {
            { Diagnosis: { } diagnosis } => Lines("Cause", DiagnosisSummary.Rows(results, diagnosis)),
            { Trend: { } trend, Alarms: { } alarms } => Lines("The trend", TrendSummary.Rows(trend, alarms)),
            { Equivalents: { } twins } => twins.Select(OfEquivalent),
            _ when answer.Kind == AnswerKinds.Vibration => Lines("The recording", VibrationSummary.Rows(results)),
            _ when answer.Kind == AnswerKinds.Shaft => ShaftAndSeats(results),
            _ => Seats(results),
        };
    }

    private static string VerdictOf(Answer answer) =>
        answer.Verdict is { } verdict ? Naming.Words(verdict) : answer.Results.Diagnosis?.Urgency ?? "none";

    private static IEnumerable<Line> Lines(string section, IEnumerable<string[]> rows) =>
        rows.Select(row => new Line(section, row[0], row[1]));

    private static IEnumerable<Line> ShaftAndSeats(Results results) =>
        Lines("The shaft", ShaftSummary.Rows(results)).Concat(Seats(results));

    private static IEnumerable<Line> Seats(Results results)
    {
        foreach (var (index, seat) in Summary.Seats(results).Index())
        {
            var name = results.Supports is null ? seat.Support : $"{index + 1}";
            var section = name is null ? "The seat" : $"Support {name}";
            if (seat.Heading is not null)
            {
                yield return new(section, "Bearing", seat.Heading);
            }

            foreach (var line in Lines(section, Specification.Rows(seat.Results)))
            {
                yield return line;
            }
        }
    }

    private static Line OfEquivalent(Equivalent twin) =>
        new("Same type and size", twin.Bearing.Name, Summary.Of(twin, namesVerdict: true));

    private static Line OfCheck(Check check)
    {
        var cells = Summary.Row(check);
        var (title, verdict, value, limit) = (cells[0], cells[1], cells[2].Trim(), cells[3].Trim());
        string[] parts = [verdict, value, limit.Length == 0 ? "" : $"limit {limit}"];
        return new("Checks", title, string.Join(", ", parts.Where(part => part.Length > 0)));
    }

    private static IEnumerable<Line> Given(object holder, string prefix) =>
        Key.Of(holder.GetType()).SelectMany(key => Given(key, key.In(holder), prefix + key.Stem.Replace('_', ' ')));

    private static IEnumerable<Line> Given(Key key, object? value, string title) =>
        value switch
        {
            null => [],
            double number => [new("Given", title, WithUnit(number, key.Dimension))],
            string or ValueType => [new("Given", title, Wording.Of(value))],
            IEnumerable items => GivenItems(key, [.. items.Cast<object>()], title),
            _ => Given(value, title + ": "),
        };

    private static IEnumerable<Line> GivenItems(Key key, List<object> items, string title)
    {
        if (items.TrueForAll(item => item is string or Enum))
        {
            return [new("Given", title, string.Join(", ", items.Select(Wording.Of)))];
        }

        return items.Index().SelectMany(item => Given(key, item.Item, $"{title} {item.Index + 1}"));
    }

    // Figures are not rounded as results are, or a small change of input would not show.
    private static string WithUnit(double number, Dimension dimension)
    {
        var unit = dimension == Dimension.Share ? null : Units.NamesFor(dimension).FirstOrDefault();
        return $"{number.ToString("G8", CultureInfo.InvariantCulture)} {unit}".TrimEnd();
    }

    internal sealed record Line(string Section, string Title, string Text);
}
