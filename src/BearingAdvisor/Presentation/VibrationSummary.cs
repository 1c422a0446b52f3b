using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

internal static class VibrationSummary
{
    public static string Title(Results results) =>
        results.Fault switch
        {
            null => results.Signal is null ? "Defect frequencies" : "Overall vibration",
            "none" => "No defect line found",
            var fault => $"Defect line: {fault.Replace('-', ' ')}",
        } + (results.Reservation is { } doubt ? $", but {doubt}" : "");

    public static IEnumerable<string[]> Rows(Results results)
    {
        string[][] rows =
        [
            [
                "Geometry",
                results.Frequencies is { Geometry: var inside } given
                    ? $"{given.Origin}: {inside.RollingElements} elements of {Number(inside.ElementDiameterMm)} mm on {Number(inside.PitchDiameterMm)} mm, at {Number(inside.ContactAngleDeg)}°"
                    : "",
            ],
            [
                "Recording",
                results.Signal is { } signal
                    ? $"{Number(signal.AnalysedS)} of {Number(signal.DurationS)} s analysed, at {Number(signal.SampleRateHz)} Hz"
                    : "",
            ],
            [
                "Shaft",
                results.Signal?.MeasuredSpeedRpm is { } rpm
                    ? FormattableString.Invariant($"{rpm:0.#} rpm by its harmonics")
                    : "",
            ],
            [
                "Velocity",
                results.Signal?.Velocity is { } velocity
                    ? $"{Number(velocity)} mm/s RMS{(results.Zone is null ? "" : $", zone {results.Zone}")}"
                    : "",
            ],
        ];
        return rows.Where(row => row[1].Length > 0);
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
        return [.. lines.Select(row => results.Signal is null ? row[..3] : row)];
    }

    private static string Hertz(double value) => FormattableString.Invariant($"{value:0.00}");

    private static string[] Found(DefectLine? line) =>
        line is null
            ? ["", "", "", ""]
            :
            [
                Hertz(line.FrequencyHz),
                FormattableString.Invariant($"{line.Strength:0.0}"),
                FormattableString.Invariant($"{line.Sidebands:0.0}"),
                string.Join('/', line.Harmonics.Select(amplitude => (int)Math.Round(amplitude))),
            ];
}
