using System.Globalization;

namespace BearingAdvisor.Web.Parts;

internal static class Svg
{
    /// <summary>A coordinate.</summary>
    public static string N(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);
}
