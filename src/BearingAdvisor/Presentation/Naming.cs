using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>Parts and figures in the words that terminal, page and spreadsheet share.</summary>
internal static class Naming
{
    public const string Caution = "Figures are from dated makers' editions: confirm them before ordering.";

    public static string Words(Enum member) => Wording.Name(member).Replace('-', ' ');

    /// <summary>Keeps 20 000 on one line.</summary>
    public static string Unbreakable(string text) =>
        string.Concat(
            text.Select(
                (letter, i) =>
                    letter == ' '
                    && i > 0
                    && i < text.Length - 1
                    && char.IsAsciiDigit(text[i - 1])
                    && char.IsAsciiDigit(text[i + 1])
                        ? '\u00a0'
                        : letter
            )
        );

    public static string Figure(double? value) => value is { } known ? Number(known) : "?";

    public static string Size(Bearing bearing) =>
        $"{Figure(bearing.BoreMm)}×{Figure(bearing.OutsideMm)}×{Figure(bearing.WidthMm)}";

    public static string Title(Bearing bearing)
    {
        var taper = bearing.Variant == "tapered-bore" ? ", tapered bore" : "";
        return $"{bearing.Name}, {Words(bearing.Type)}, {Size(bearing)} mm{taper}";
    }

    public static string Of(Lubricant lubricant) =>
        $"{lubricant.Maker}; {lubricant.Thickener} {lubricant.Kind}{(lubricant.BaseOil is null ? "" : $" on {lubricant.BaseOil} base")}{(lubricant.Nlgi is null ? "" : $", NLGI {lubricant.Nlgi}")}{(lubricant.Ep == true ? ", EP" : "")}"
        + (lubricant.Viscosity40 is { } viscosity ? $", {Number(viscosity)} mm²/s at 40 °C" : "");

    /// <summary>Every figure of a bearing that is known, unrounded.</summary>
    public static IEnumerable<string[]> Rows(Bearing bearing) =>
        Key.Of(typeof(Bearing))
            .Where(key => key.Name is not ("maker" or "designation") && key.In(bearing) is not null)
            .Select(key =>
                new[]
                {
                    key.Name,
                    key.In(bearing) is double figure
                        ? FormattableString.Invariant($"{figure:0.######}")
                        : Wording.Of(key.In(bearing)),
                }
            );

    /// <summary>A reading that leaves codes unexplained is noise beside one that explains them all.</summary>
    public static List<Reading> WorthShowing(IEnumerable<Reading> readings) =>
        [
            .. readings.Where(
                (reading, i) => i == 0 || reading.InCatalogue || reading.Parts.All(part => part.Meaning is not null)
            ),
        ];

    public static string Title(Reading reading) =>
        $"{reading.System.ToString().ToUpperInvariant()}: {Words(reading.Type)}, bore {Number(reading.BoreMm)} mm{(reading.InCatalogue ? "" : " (not in the catalogue)")}";

    public static IEnumerable<string[]> Rows(Reading reading) =>
        reading.Parts.Select(part =>
            new[] { part.Code, part.Position.Replace('-', ' '), part.Meaning ?? "not in the code tables" }
        );
}
