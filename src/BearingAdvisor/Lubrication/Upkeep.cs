using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Lubrication;

internal static class Upkeep
{
    /// <summary>Regreasing or the oil change; empty if neither is due.</summary>
    public static string InWords(Results results)
    {
        if (results is { RelubricationIntervalH: { } interval, RelubricationG: { } grams })
        {
            var decimals = grams < 1 ? 2 : 1;
            return $"{Number(Math.Round(grams, decimals))} g every {Number(interval)} h";
        }

        if (results.RelubricationIntervalH is { } hours)
        {
            return $"regrease every {Number(hours)} h";
        }

        return results.OilChangeMonths is { } months ? $"change the oil every {Number(months)} months" : "";
    }
}
