using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>A figure or a designation in a description, and what it makes of a case that lacks it.</summary>
internal sealed record StoryReading(string Words, string Meaning, Func<BearingCase, BearingCase> Fill);

/// <summary>Finds the velocity, the temperatures, the speed and the designation in a description.</summary>
internal static partial class StoryReadings
{
    // A lower temperature in a description is that of the weather.
    private const double LeastBearingC = 30;
    private const double MostBearingC = 400;
    private const double MostVelocityMmS = 1000;
    private const double MostRpm = 1e6;

    public static IEnumerable<StoryReading> In(string story, Catalog catalog)
    {
        StoryReading?[] readings = [Velocity(story), .. Temperatures(story), Speed(story), Designation(story, catalog)];
        return readings.OfType<StoryReading>();
    }

    private static double ValueOf(Match match, Dimension dimension, string unit)
    {
        var number = double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return Guaranteed.Value(Units.Of(unit, dimension)?.ToBase(number));
    }

    // Of several, the highest counts. A peak is taken as that of a sine.
    private static StoryReading? Velocity(string story)
    {
        static double RmsMmS(Match match) =>
            ValueOf(match, Dimension.Velocity, match.Groups["inch"].Success ? "in/s" : "mm/s")
            / (match.Groups["peak"].Success ? Math.Sqrt(2) : 1);

        var plausible = VelocityPattern().Matches(story).Where(match => RmsMmS(match) <= MostVelocityMmS);
        if (plausible.MaxBy(RmsMmS) is not { } highest)
        {
            return null;
        }

        var rms = Math.Round(RmsMmS(highest), 2);
        return new(highest.Value, $"vibration_velocity {Wording.Number(rms)} mm/s RMS", seat =>
            seat with
            {
                VibrationVelocity = seat.VibrationVelocity ?? rms,
            }
        );
    }

    // The highest is the bearing's now. Another is its usual one only where the words say so.
    private static IEnumerable<StoryReading> Temperatures(string story)
    {
        static double Celsius(Match match) => CelsiusOf(match, unitOf: match);

        var ofBearing = TemperaturePattern()
            .Matches(story)
            .Where(match =>
                Celsius(match) is >= LeastBearingC and <= MostBearingC && !Follows("surroundings", match, story)
            )
            .OrderByDescending(Celsius)
            .ToList();
        if (ofBearing is not [var now, ..])
        {
            yield break;
        }

        yield return new(now.Value, $"operating_temperature {Wording.Number(Celsius(now))} °C", seat =>
            seat with
            {
                OperatingTemperatureC = seat.OperatingTemperatureC ?? Celsius(now),
            }
        );
        if (ofBearing.Skip(1).FirstOrDefault(match => Follows("usually", match, story)) is { } usual)
        {
            yield return UsualTemperature(usual, Celsius(usual));
        }
        else if (BareUsualTemperature(now, story) is { } bare)
        {
            yield return bare;
        }
    }

    // In "105 C, used to be 60" the unit is said once. Only the very next figure can share it.
    private static StoryReading? BareUsualTemperature(Match now, string story)
    {
        var next = NextBareFigurePattern().Match(story, now.Index + now.Length);
        if (!next.Success || !SaysOnlyUsually(next.Value))
        {
            return null;
        }

        var usualC = CelsiusOf(next, unitOf: now);
        return usualC >= LeastBearingC && usualC < CelsiusOf(now, unitOf: now) ? UsualTemperature(next, usualC) : null;
    }

    // Any other word may name another quantity, as in "the load was 92".
    private static bool SaysOnlyUsually(string upToFigure)
    {
        var before = StoryWord.Split(upToFigure)[..^1];
        return StoryVocabulary.Group("usually").In(before).Any(places => places.Length == before.Count);
    }

    private static StoryReading UsualTemperature(Match figure, double celsius) =>
        new(figure.Value.TrimStart(' ', ',', '.', ';', '('), $"usual_temperature {Wording.Number(celsius)} °C", seat =>
            seat with
            {
                UsualTemperatureC = seat.UsualTemperatureC ?? celsius,
            }
        );

    private static double CelsiusOf(Match figure, Match unitOf) =>
        Math.Round(ValueOf(figure, Dimension.Temperature, unitOf.Groups["fahrenheit"].Success ? "°F" : "°C"));

    /// <summary>A word of the group stands before the figure, in its clause.</summary>
    private static bool Follows(string group, Match figure, string story)
    {
        var upToFigure = StoryWord.Split(story[..(figure.Index + figure.Length)]);
        var clause = upToFigure.FindAll(word => word.Clause == upToFigure[^1].Clause);
        return StoryVocabulary.Group(group).In(clause).Any();
    }

    private static StoryReading? Speed(string story)
    {
        var match = SpeedPattern().Match(story);
        var rpm = match.Success ? ValueOf(match, Dimension.Speed, "rpm") : 0;
        if (rpm is <= 0 or > MostRpm)
        {
            return null;
        }

        return new(match.Value, $"speed {Wording.Number(rpm)} rpm", seat =>
            seat with
            {
                SpeedRpm = seat.SpeedRpm ?? rpm,
            }
        );
    }

    private static StoryReading? Designation(string story, Catalog catalog)
    {
        var marking = DesignationPattern()
            .Matches(story)
            .Select(match => match.Value)
            .FirstOrDefault(text => catalog.Markings.Read(text).Any(catalog.Lists));
        if (marking is null)
        {
            return null;
        }

        return new(marking, $"bearing {marking}", seat =>
            seat is { Designation: null, Bearing: null } ? seat with { Designation = marking } : seat
        );
    }

    [GeneratedRegex(
        @"(?<![\d.,])(?<number>[0-9]{0,4}[.,]?[0-9]{1,4})\s*(?:mm/s(?:ec)?|мм/с(?:ек)?|(?<inch>in/s(?:ec)?|ips))\b"
            + @"(?<peak>\s*(?:peak|pk|пик|пік))?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex VelocityPattern();

    [GeneratedRegex(
        @"(?<![-−\d.,])(?<number>[0-9]{2,3}(?:[.,][0-9]{1,2})?)\s*(?:(?<fahrenheit>(?:°|deg(?:rees)?)?\s*F\b)"
            + @"|°\s*[CС]?|(?:deg(?:rees)?\s*)?C\b|(?-i:С)\b|градус\w*)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TemperaturePattern();

    // It ends its clause, so that no other unit can follow it.
    [GeneratedRegex(@"\G[^0-9]{1,30}(?<number>[0-9]{2,3})(?=\s*(?:$|[.,;!)](?![0-9])))")]
    private static partial Regex NextBareFigurePattern();

    [GeneratedRegex(@"(?<![\d.,])(?<number>[0-9]{1,6})\s*(?:rpm|r/min|об/мин|об/хв)", RegexOptions.IgnoreCase)]
    private static partial Regex SpeedPattern();

    // A number that a unit follows, or that stands in a range or a date, is no designation.
    [GeneratedRegex(
        @"(?<![\w.,/-])(?<!(?:from|to|above|below|at|in|since|до|от|від)\s)"
            + @"(?:(?:NUP|NU|NJ|UC[A-Z]{0,2})\s?\d{3,4}|\d{4,6})(?:-?(?:2RS\d?|2Z|ZZ))?"
            + @"(?![\w]|[.,]\d|\s*(?:[Vv]|[Hh][PpZz]?|hours?|hrs|k[Ww]|rpm|RPM|cpm|mm|to"
            + @"|В|кВт|Гц|об|ч|час\w*|год\w*|мм)\b)"
    )]
    private static partial Regex DesignationPattern();
}
