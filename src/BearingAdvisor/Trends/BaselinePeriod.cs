using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Trends;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Trends;

/// <summary>Where the baseline ends. No later reading has a say in that, so none can move an earlier alarm.</summary>
internal static class BaselinePeriod
{
    private static readonly ListFile Settings = new("trend-settings");
    private static readonly double LeastReadings = Setting("least-baseline-readings");
    private static readonly double UsualH = Setting("baseline-hours");
    private static readonly double DenseReadings = Setting("dense-baseline-readings");
    private static readonly double DenseH = Setting("dense-baseline-hours");

    /// <summary>How many readings in a row must reach a limit.</summary>
    public static int InARow { get; } = (int)Setting("readings-in-a-row");

    /// <summary>How many of the first readings make the baseline; null unless one is left over to judge.</summary>
    public static int? Length(IReadOnlyList<Sample> readings, double? givenH)
    {
        for (var count = (int)LeastReadings; count < readings.Count; count++)
        {
            var spanH = readings[count - 1].TimeH - readings[0].TimeH;
            var isDenseEnough = givenH is null && count >= DenseReadings && spanH >= DenseH;
            if (spanH >= (givenH ?? UsualH) || isDenseEnough)
            {
                return count;
            }
        }

        return null;
    }

    public static CaseException TooFew(string field, BearingCase seat, int readings, double spanH)
    {
        var counted = seat.Since is null ? "" : $" since {seat.Since}";
        var orShorter = readings > LeastReadings ? ", or give a shorter baseline" : "";
        return new(
            field,
            $"too few readings for a baseline: {readings}{counted}, over {Wording.Number(spanH)} h. It takes "
                + $"{InWords(seat.BaselineH)}, and one more to judge. Add readings{orShorter}."
        );
    }

    private static string InWords(double? givenH)
    {
        var usual = $"at least {LeastReadings} readings over {Wording.Number(givenH ?? UsualH)} h";
        return givenH is null ? $"{usual} or {DenseReadings} over {Wording.Number(DenseH)} h" : usual;
    }

    private static double Setting(string name) => Settings.Numbers(name)[0];
}
