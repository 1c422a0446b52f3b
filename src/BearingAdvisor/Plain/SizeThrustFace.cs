using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class SizeThrustFace() : Calculation<Liner, ThrustFigures>(
    "calculate.thrust-face",
    "p = Fa/(z·φ·π·(d² − d0²)/4); v at the friction radius. An open diameter is the first of Ra40 within [p] and [pv].",
    "machine-elements-course",
    "JournalFigures bore_ratio sizing_reserve groove_factor friction_coefficient duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty duty.diameter_mm duty.inner_diameter_mm duty.collars liner.p_max_MPa liner.pv_max_MPa_m_s")
{
    protected override ThrustFigures? Compute(Liner liner, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        if (duty.Axial == 0)
        {
            return null;
        }

        var (ratio, reserve) = (findings.Settled("bore_ratio"), findings.Settled("sizing_reserve"));
        if (duty.DiameterMm is { } given && (duty.Radial == 0 || duty.InnerDiameterMm is not null))
        {
            return Face(given, duty.InnerDiameterMm ?? ratio * given, liner, findings);
        }

        // Otherwise the face is a collar round the shaft, or stands alone with its size open.
        var inner = duty.InnerDiameterMm ?? findings.OptionalFact<JournalFigures>()?.DiameterMm ?? PlainSizes.ShaftMm(findings);
        var smallest = PlainSizes.RoundUp(findings, inner / ratio ?? 0);
        var faces = findings.Fact<Catalog>().PreferredSizesMm.Where(size => size > smallest).Prepend(smallest)
            .Select(outer => Face(outer, inner ?? ratio * outer, liner, findings)).ToList();
        return faces.Find(face => face.PressureMpa <= reserve * liner.PressureMaxMpa && !(face.PvMpaMs > reserve * liner.PvMaxMpaMs))
            ?? faces.Find(face => face.PressureMpa <= liner.PressureMaxMpa)
            ?? (inner is null ? null : faces[0]);
    }

    protected override string Explain(ThrustFigures result, Findings findings) =>
        $"A face of {Wording.Number(result.InnerDiameterMm)} to {Wording.Number(result.DiameterMm)} mm has p = {Wording.Number(result.PressureMpa)} MPa and v = {Wording.Number(result.SpeedMs)} m/s.";

    private static ThrustFigures Face(double outer, double inner, Liner liner, Findings findings)
    {
        var duty = findings.Fact<BearingCase>();
        var (area, collars) = (Sliding.FaceArea(outer, inner, findings.Settled("groove_factor")), duty.Collars ?? 1);
        var (speed, friction) = (Shaft.SurfaceSpeed(Sliding.FaceFrictionDiameter(outer, inner), duty.Rpm), findings.Settled("friction_coefficient") * duty.Axial);
        return new()
        {
            DiameterMm = outer,
            InnerDiameterMm = inner,
            Collars = collars,
            CollarsRequired = liner.PressureMaxMpa is { } limit ? Math.Ceiling(duty.Axial / (area * limit)) : null,
            PressureMpa = duty.Axial / (collars * area),
            SpeedMs = speed,
            FrictionPowerW = friction * speed,
            FrictionPowerWornW = friction * Shaft.SurfaceSpeed(Sliding.WornFaceFrictionDiameter(outer, inner), duty.Rpm),
        };
    }
}
