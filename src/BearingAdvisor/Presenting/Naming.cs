using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presenting;

/// <summary>Parts and figures in the words that terminal, page and spreadsheet share.</summary>
internal static class Naming
{
    public const string Caution = "Figures are from dated makers' editions: confirm them before ordering.";

    public static string Words(Enum member) => Wording.Name(member).Replace('-', ' ');

    public static string Figure(double? value) => value is { } known ? Number(known) : "?";

    public static string Size(Bearing bearing) => $"{Figure(bearing.BoreMm)}×{Figure(bearing.OutsideMm)}×{Figure(bearing.WidthMm)}";

    public static string Title(Bearing bearing) => $"{bearing.Name}, {Words(bearing.Type)}, {Size(bearing)} mm";

    public static string Of(Lubricant lubricant) =>
        $"{lubricant.Maker}; {lubricant.Thickener} {lubricant.Kind}{(lubricant.BaseOil is null ? "" : $" on {lubricant.BaseOil} base")}{(lubricant.Nlgi is null ? "" : $", NLGI {lubricant.Nlgi}")}{(lubricant.Ep == true ? ", EP" : "")}"
        + (lubricant.Viscosity40 is { } viscosity ? $", {Number(viscosity)} mm²/s at 40 °C" : "");
}
