using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>The loads for which a plain bearing is worked out: those given, times the load factor.</summary>
internal static class PlainLoads
{
    public static double RadialN(Findings findings) => Factor(findings) * findings.Fact<BearingCase>().Radial;

    public static double AxialN(Findings findings) => Factor(findings) * findings.Fact<BearingCase>().Axial;

    private static double Factor(Findings findings) => findings.Number(PlainTopics.PlainLoadFactor) ?? 1;
}
