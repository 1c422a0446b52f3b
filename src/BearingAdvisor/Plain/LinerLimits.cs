using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>Shares of a liner's limits of p and pv: what a duty takes, what heat leaves, what sizing aims at.</summary>
internal sealed class LinerLimits(Liner liner, GivenBush bush, Findings findings)
{
    /// <summary>What a calculation that uses this class reads through it.</summary>
    public const string Reads =
        "OilFilm sizing_reserve plain.steady_share plain.softens_from_C "
        + "duty.operating_temperature_C duty.ambient_temperature_C liner.t_max_C liner.p_max_MPa liner.pv_max_MPa_m_s";

    public double UsualShare => findings.Settled(PlainTopics.SizingReserve);

    /// <summary>Leaves room for heat and shock as well.</summary>
    public double CautiousShare =>
        Math.Min(UsualShare, (ShareLeftHot ?? 1) * (findings.Number(PlainTopics.PlainSteadyShare) ?? 1));

    /// <summary>Null where the liner does not soften, or is not known to be warm.</summary>
    public double? ShareLeftHot
    {
        get
        {
            var hottestC = Known.Larger(bush.WarmestC, findings.OptionalFact<OilFilm>()?.HottestC);
            var softensFromC = findings.Number(PlainTopics.PlainSoftensFromC);
            if (softensFromC is not { } rated || liner.TemperatureMaxC is not { } top)
            {
                return null;
            }

            return hottestC > rated && top > rated ? Softening.ShareLeft(hottestC.Value, rated, top) : null;
        }
    }

    /// <summary>The larger of p/[p] and pv/[pv], as far as they are known.</summary>
    public double? ShareTaken(double pressureMpa, double? pv) =>
        Known.Larger(pressureMpa / liner.PressureMaxMpa, pv / liner.PvMaxMpaMs);

    public bool AllowsSpeed(double speedMs) => liner.SpeedMaxMs is not { } limit || speedMs <= UsualShare * limit;
}
