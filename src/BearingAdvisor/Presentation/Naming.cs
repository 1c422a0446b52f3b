using System.Globalization;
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
    private const char NoBreakSpace = '\u00a0';

    public static string Words(Enum member) => Wording.Name(member).Replace('-', ' ');

    /// <summary>Keeps 20 000 on one line.</summary>
    public static string Unbreakable(string text)
    {
        var letters = text.ToCharArray();
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (text[i] == ' ' && char.IsAsciiDigit(text[i - 1]) && char.IsAsciiDigit(text[i + 1]))
            {
                letters[i] = NoBreakSpace;
            }
        }

        return new(letters);
    }

    public static string Figure(double? value) => value is { } known ? Number(known) : "?";

    public static string Size(Bearing bearing) =>
        $"{Length(bearing.BoreMm)}×{Length(bearing.OutsideMm)}×{Length(bearing.WidthMm)}";

    /// <summary>An inch size is not rounded to three digits.</summary>
    public static string Length(double? millimetres) =>
        millimetres?.ToString("0.###", CultureInfo.InvariantCulture) ?? "?";

    public static string Title(Bearing bearing)
    {
        var taper = bearing.Variant == "tapered-bore" ? ", tapered bore" : "";
        var kind = bearing.Housing?.Replace('-', ' ') ?? Words(bearing.Type);
        return bearing switch
        {
            { Housing: not null } => $"{bearing.Name}, {kind} for a shaft of {Length(bearing.ShaftMm)} mm",
            { Design: "rod-end-male" or "rod-end-female" } =>
                $"{bearing.Name}, rod end for a pin of {Length(bearing.BoreMm)} mm",
            _ => $"{bearing.Name}, {kind}, {Size(bearing)} mm{taper}",
        };
    }

    public static string Of(Lubricant lubricant) =>
        $"{lubricant.Maker}; {lubricant.Thickener} {lubricant.Kind}"
        + Phrase.IfKnown(" on ", lubricant.BaseOil, " base")
        + Phrase.IfKnown(", NLGI ", lubricant.Nlgi)
        + (lubricant.Ep == true ? ", EP" : "")
        + Phrase.IfKnown(", ", lubricant.Viscosity40, " mm²/s at 40 °C");

    /// <summary>Every figure of a bearing that is known, unrounded.</summary>
    public static IEnumerable<string[]> Rows(Bearing bearing)
    {
        foreach (var key in Key.Of(typeof(Bearing)))
        {
            var isInTitle = key.Name is "maker" or "designation";
            if (!isInTitle && key.In(bearing) is { } value)
            {
                yield return [key.Name, Unrounded(value)];
            }
        }
    }

    /// <summary>A reading that leaves codes unexplained is noise beside one that explains them all.</summary>
    public static List<Reading> WorthShowing(IEnumerable<Reading> readings) =>
        [.. readings.Where((reading, rank) => rank == 0 || reading.InCatalogue || ExplainsEveryCode(reading))];

    public static string Title(Reading reading)
    {
        var system = reading.System.ToString().ToUpperInvariant();
        var absence = reading.InCatalogue ? "" : " (not in the catalogue)";
        return $"{system}: {Words(reading.Type)}, bore {Number(reading.BoreMm)} mm{absence}";
    }

    public static IEnumerable<string[]> Rows(Reading reading) =>
        reading.Parts.Select(part =>
            new[] { part.Code, part.Position.Replace('-', ' '), part.Meaning ?? "not in the code tables" }
        );

    private static bool ExplainsEveryCode(Reading reading) => reading.Parts.All(part => part.Meaning is not null);

    private static string Unrounded(object value) =>
        value is double figure ? FormattableString.Invariant($"{figure:0.######}") : Wording.Of(value);
}
