using System.Globalization;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// A figure of a case, shown in another unit than its own. It is rounded to be read, so the exact figure travels
/// beside it, and counts for as long as neither the text nor the unit is changed.
/// </summary>
internal static class ShownFigure
{
    public static string ExactOf(string name) => name + ".exact";

    public static void Put(CaseForm form, string name, double exact, Unit unit)
    {
        form[name] = Rounded(exact, unit);
        form[CaseForm.UnitOf(name)] = unit.Name;
        form[ExactOf(name)] = exact.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The exact figure in its own unit, or null if there is none or the control was edited.</summary>
    public static string? Unedited(CaseForm form, string name, Dimension dimension)
    {
        var text = form[ExactOf(name)];
        if (!double.TryParse(text, CultureInfo.InvariantCulture, out var exact) || !double.IsFinite(exact))
        {
            return null;
        }

        var unit = Units.Of(form[CaseForm.UnitOf(name)], dimension);
        return unit is not null && form[name] == Rounded(exact, unit) ? text : null;
    }

    private static string Rounded(double exact, Unit unit)
    {
        var converted = (exact - unit.ToBase(0)) / unit.Factor;
        var sixDigits = converted.ToString("G6", CultureInfo.InvariantCulture);

        // Read back, a large figure loses its exponent.
        return double.Parse(sixDigits, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
    }
}
