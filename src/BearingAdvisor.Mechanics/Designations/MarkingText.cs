using System.Globalization;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Brings a typed marking to one spelling.</summary>
internal static class MarkingText
{
    /// <summary>A bore in mm after a slash, as in 62/22, if there is one. Both systems write it so.</summary>
    public const string StatedBorePattern = "(?:/(?<bore>[0-9]{1,4}(?:[.,][0-9])?))?";

    private const string Lookalikes = "АВЕКМНОРСТУХ–—‑−\u00a0";
    private const string Latin = "ABEKMHOPCTYX---- ";

    /// <summary>Upper case, with Cyrillic letters that look Latin made Latin.</summary>
    public static string Fold(string text) => string.Create(text.Length, text.ToUpperInvariant(), WriteLatin);

    /// <summary>Folded letters and digits only, for comparing names.</summary>
    public static string Key(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));

    public static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    /// <summary>
    /// 00 to 03 stand for 10, 12, 15 and 17 mm; from 04 the bore is five times the code. Both systems agree.
    /// </summary>
    public static double BoreFromCode(string code) =>
        code switch
        {
            "00" => 10,
            "01" => 12,
            "02" => 15,
            "03" => 17,
            _ => 5 * Number(code),
        };

    private static void WriteLatin(Span<char> folded, string upper)
    {
        for (var i = 0; i < folded.Length; i++)
        {
            var at = Lookalikes.IndexOf(upper[i], StringComparison.Ordinal);
            folded[i] = at < 0 ? upper[i] : Latin[at];
        }
    }
}
