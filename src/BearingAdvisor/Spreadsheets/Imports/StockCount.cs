using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Reads how a stock list says that there are some: 4 pcs, &gt;20, "много" or yes.</summary>
internal static class StockCount
{
    public static bool IsAny(string cell)
    {
        var text = cell.Trim();
        if (text.Length == 0 || SheetWords.HasInAnyCase("in-stock", text))
        {
            return true;
        }

        if (SheetWords.HasInAnyCase("out-of-stock", text))
        {
            return false;
        }

        var firstDigit = Math.Max(0, text.AsSpan().IndexOfAnyInRange('0', '9'));
        var bound = text[..firstDigit].Trim();
        var count = Numeral.Read(text[firstDigit..], null, whole: false)?.Value;
        return count switch
        {
            not null when SheetWords.HasInAnyCase("count-above", bound) => true,
            not null when SheetWords.HasInAnyCase("count-below", bound) => count > 1,
            not null when SheetWords.HasInAnyCase("count-about", bound) => count > 0,
            _ => Numeral.Read(text, null, whole: false) is { } exact ? exact.Value > 0 : IsYes(text),
        };
    }

    private static bool IsYes(string text)
    {
        try
        {
            return Spelling.IsYes("quantity", text);
        }
        catch (CaseException)
        {
            throw new CaseException("quantity", $"{Spelling.Quote(text)} is not a count. Write a number, yes or no.");
        }
    }
}
