using BearingAdvisor.General;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>The sizes that a bush starts from, and their rounding to the Ra40 series.</summary>
internal static class PlainSizes
{
    // A size that misses one of the series only by the error of arithmetic counts as that one.
    private const double SameSizeMm = 1e-9;

    /// <summary>The shaft's diameter, where the case or the advice fixes it.</summary>
    public static double? ShaftMm(Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        return seat.DiameterMm ?? seat.BoreMm ?? findings.OptionalFact<Seat>()?.BoreMm;
    }

    /// <summary>Up to the next size of the series; beyond its end, to a whole millimetre.</summary>
    public static double RoundUp(Findings findings, double size)
    {
        var series = findings.Fact<Catalog>().PreferredSizesMm;
        return series.FirstOrDefault(preferred => preferred >= size - SameSizeMm, Math.Ceiling(size));
    }

    /// <summary>Down to the next size of the series; beyond its end, to a whole millimetre.</summary>
    public static double RoundDown(Findings findings, double size)
    {
        var series = findings.Fact<Catalog>().PreferredSizesMm;
        if (size > series[^1])
        {
            return Math.Floor(size);
        }

        return series.LastOrDefault(preferred => preferred <= size + SameSizeMm, size);
    }
}
