using BearingAdvisor.General;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal static class PlainSizes
{
    /// <summary>The shaft's diameter, where the case or the advice fixes it.</summary>
    public static double? ShaftMm(Findings findings) =>
        findings.Fact<BearingCase>().DiameterMm
        ?? findings.Fact<BearingCase>().BoreMm
        ?? findings.OptionalFact<Seat>()?.BoreMm;

    /// <summary>Up to the next size of the Ra40 series; beyond its end, to a whole millimetre.</summary>
    public static double RoundUp(Findings findings, double size) =>
        findings
            .Fact<Catalog>()
            .PreferredSizesMm.FirstOrDefault(preferred => preferred >= size - 1e-9, Math.Ceiling(size));
}
