using BearingAdvisor.Cases;

namespace BearingAdvisor.Cli.Commands;

internal static class BareFigures
{
    /// <summary>A bare number is metric, so 900 from someone who reads lbf would pass at a fifth of the load.</summary>
    public static void RequireUnit(Key key, string text)
    {
        var isBare = text is [.., >= '0' and <= '9'];
        var isNothing = text == "0" && key.Dimension != Dimension.Temperature;
        if (!isBare || isNothing || !Units.DiffersBySystem(key.Dimension))
        {
            return;
        }

        var inch = Units.UsualIn(UnitSystem.Inch, key.Dimension)?.Name;
        var metric = Units.UsualIn(UnitSystem.Metric, key.Dimension)?.Name;
        throw new CaseException(
            key.Stem,
            $"{Spelling.Quote(text)} has no unit, and you read inch units. Add {inch} or {metric} to it."
        );
    }
}
