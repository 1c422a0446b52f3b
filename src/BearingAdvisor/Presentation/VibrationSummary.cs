using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>The analysis of a recording, in words and a table of defect lines.</summary>
internal static class VibrationSummary
{
    // Without a recording, the table ends after the expected frequencies.
    private const int ExpectedColumns = 3;

    public static string Title(Results results)
    {
        var finding = results.Fault switch
        {
            null => results.Signal is null ? "Defect frequencies" : "Overall vibration",
            "none" => "No defect line found",
            var fault => $"Defect line: {fault.Replace('-', ' ')}",
        };
        return finding + Phrase.IfKnown(", but ", results.Reservation);
    }

    public static IEnumerable<string[]> Rows(Results results)
    {
        if (results.Frequencies is { } expected)
        {
            var geometry = expected.Geometry;
            var elements = $"{geometry.RollingElements} elements of {Number(geometry.ElementDiameterMm)} mm";
            var circle = $"on {Number(geometry.PitchDiameterMm)} mm, at {Number(geometry.ContactAngleDeg)}°";
            yield return ["Geometry", $"{expected.Origin}: {elements} {circle}"];
        }

        if (results.Signal is not { } signal)
        {
            yield break;
        }

        var analysed = $"{Number(signal.AnalysedS)} of {Number(signal.DurationS)} s analysed";
        yield return ["Recording", $"{analysed}, at {Number(signal.SampleRateHz)} Hz"];
        if (signal.MeasuredSpeedRpm is { } rpm)
        {
            yield return ["Shaft", FormattableString.Invariant($"{rpm:0.#} rpm by its harmonics")];
        }

        if (signal.Velocity is { } velocity)
        {
            yield return ["Velocity", $"{Number(velocity)} mm/s RMS" + Phrase.IfKnown(", zone ", results.Zone)];
        }
    }

    public static List<string[]> Lines(Results results)
    {
        if (results.Frequencies is not { } expected)
        {
            return [];
        }

        string[] Row(string fault, string name, double hertz) =>
            [
                name,
                Hertz(hertz),
                FormattableString.Invariant($"{hertz / expected.ShaftHz:0.000}"),
                .. Found(results.Signal?.Lines.FirstOrDefault(line => line.Fault == fault)),
            ];
        string[][] lines =
        [
            ["", "Hz", "× shaft", "best at", "strength", "sides", "harmonics 1 to 5"],
            Row("outer-race", "outer race", expected.OuterRaceHz),
            Row("inner-race", "inner race", expected.InnerRaceHz),
            Row("rolling-element", "element, 2·BSF", 2 * expected.ElementSpinHz),
            Row("cage", "cage", expected.CageHz),
        ];
        return [.. lines.Select(row => results.Signal is null ? row[..ExpectedColumns] : row)];
    }

    private static string Hertz(double value) => FormattableString.Invariant($"{value:0.00}");

    private static string[] Found(DefectLine? line)
    {
        if (line is null)
        {
            return ["", "", "", ""];
        }

        var strength = FormattableString.Invariant($"{line.Strength:0.0}");
        var sidebands = FormattableString.Invariant($"{line.Sidebands:0.0}");
        var harmonics = string.Join('/', line.Harmonics.Select(amplitude => (int)Math.Round(amplitude)));
        return [Hertz(line.FrequencyHz), strength, sidebands, harmonics];
    }
}
