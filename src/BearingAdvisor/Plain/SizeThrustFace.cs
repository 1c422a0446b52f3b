using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class SizeThrustFace()
    : Calculation<Liner, ThrustFigures>(
        id: "calculate.thrust-face",
        method: "p = Fa/(z·φ·π·(d² − d0²)/4); v at the friction radius. "
            + "An open diameter is the first of Ra40 within [p] and [pv].",
        source: "machine-elements-course",
        reads: "JournalFigures bore_ratio groove_factor friction_coefficient plain.load_factor duty.radial_load_N "
            + "duty.axial_load_N duty.speed_rpm duty.duty duty.diameter_mm duty.inner_diameter_mm duty.collars "
            + LinerLimits.Reads
    )
{
    protected override ThrustFigures? Compute(Liner liner, Findings findings)
    {
        var bush = GivenBush.Of(findings.Fact<BearingCase>());
        if (!bush.HasAxialLoad)
        {
            return null;
        }

        var ratio = findings.Settled(PlainTopics.BoreRatio);
        if (bush.DiameterMm is { } given && (!bush.HasRadialLoad || bush.InnerDiameterMm is not null))
        {
            return Face(given, bush.InnerDiameterMm ?? ratio * given, liner, bush, findings);
        }

        // Otherwise the face is a collar round the shaft, or stands alone with its size open.
        var inner = bush.InnerDiameterMm
            ?? findings.OptionalFact<JournalFigures>()?.DiameterMm
            ?? PlainSizes.ShaftMm(findings);
        var smallest = PlainSizes.RoundUp(findings, inner is null ? 0 : inner.Value / ratio);
        var sizes = findings.Fact<Catalog>().PreferredSizesMm.Where(size => size > smallest).Prepend(smallest);
        var faces = sizes.Select(outer => Face(outer, inner ?? ratio * outer, liner, bush, findings)).ToList();
        var sized = liner.PressureMaxMpa is null ? null : Smallest(faces, liner, bush, findings);
        var narrowestCollar = inner is null ? null : faces[0];
        return sized ?? narrowestCollar;
    }

    protected override string Explain(ThrustFigures result, Findings findings) =>
        $"A face of {Wording.Number(result.InnerDiameterMm)} to {Wording.Number(result.DiameterMm)} mm has "
        + $"p = {Wording.Number(result.PressureMpa)} MPa and v = {Wording.Number(result.SpeedMs)} m/s.";

    // The room for heat and shock is an estimate, so it must not bring on a fault of another kind.
    private static ThrustFigures? Smallest(List<ThrustFigures> faces, Liner liner, GivenBush bush, Findings findings)
    {
        var limits = new LinerLimits(liner, bush, findings);
        var cautiousShare = limits.CautiousShare;
        var room = bush.MaxOutsideMm ?? double.MaxValue;
        var cautious = faces.Find(face => face.LimitShare <= cautiousShare);
        if (cautious is not null && cautious.DiameterMm <= room && limits.AllowsSpeed(cautious.SpeedMs))
        {
            return cautious;
        }

        return faces.Find(face => face.LimitShare <= limits.UsualShare)
            ?? faces.Find(face => face.PressureMpa <= liner.PressureMaxMpa);
    }

    private static ThrustFigures Face(double outer, double inner, Liner liner, GivenBush bush, Findings findings)
    {
        var limits = new LinerLimits(liner, bush, findings);
        var load = PlainLoads.AxialN(findings);
        var area = Sliding.FaceArea(outer, inner, findings.Settled(PlainTopics.GrooveFactor));
        var collars = bush.Collars;
        var pressure = load / (collars * area);
        var speed = Shaft.SurfaceSpeed(Sliding.FaceFrictionDiameter(outer, inner), bush.Rpm);
        var wornSpeed = Shaft.SurfaceSpeed(Sliding.WornFaceFrictionDiameter(outer, inner), bush.Rpm);
        var friction = findings.Settled(PlainTopics.FrictionCoefficient) * load;
        return new()
        {
            DiameterMm = outer,
            InnerDiameterMm = inner,
            Collars = collars,
            CollarsRequired = liner.PressureMaxMpa is { } limit ? Math.Ceiling(load / (area * limit)) : null,
            PressureMpa = pressure,
            SpeedMs = speed,
            FrictionPowerW = friction * speed,
            FrictionPowerWornW = friction * wornSpeed,
            LimitShare = limits.ShareTaken(pressure, pressure * speed),
            ShareLeftHot = limits.ShareLeftHot,
        };
    }
}
