using System.Globalization;

namespace BearingAdvisor.Web.Parts;

/// <summary>Numbers as a drawing takes them: to a tenth of a unit, and with a point in any culture.</summary>
internal static class Svg
{
    public static string Coordinate(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>A path or a transform, in which every value is a coordinate.</summary>
    public static string Format(FormattableString text)
    {
        var values = text.GetArguments().Select(value => Convert.ToDouble(value, CultureInfo.InvariantCulture));
        object[] coordinates = [.. values.Select(Coordinate)];
        return string.Format(CultureInfo.InvariantCulture, text.Format, coordinates);
    }
}
