using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RateInstrument()
    : Calculation<BearingCase, InstrumentFigures>(
        id: "calculate.instrument",
        method: "A centre has M = f·r·(Fa/sin α + Fr/cos α). A pivot has M = "
            + "(3π/16)·f·Fa·a on Hertz's spot of radius a.",
        source: "machine-elements-course; hertz",
        reads: "plain.load_factor point. duty.axial_load_N duty.radial_load_N duty.diameter_mm duty.cone_angle_deg "
            + "duty.tip_radius_mm duty.cup_radius_mm duty.cup duty.friction_coefficient table.pivot_materials"
    )
{
    protected override InstrumentFigures Compute(BearingCase seat, Findings findings)
    {
        var friction = seat.FrictionCoefficient ?? findings.Settled(PlainTopics.PointFriction);
        return GivenPivot.Of(seat, findings) is { } pivot
            ? RatePivot(pivot, friction, findings)
            : RateCentre(GivenCentre.Of(seat, findings), friction, findings);
    }

    protected override string Explain(InstrumentFigures result, Findings findings) =>
        $"Friction acts within {Wording.Number(result.ContactRadiusMm)} mm of the axis, "
        + $"with a moment of {Wording.Number(result.FrictionMomentNmm)} N·mm.";

    private static InstrumentFigures RateCentre(GivenCentre centre, double friction, Findings findings)
    {
        var radial = PlainLoads.RadialN(findings);
        var axial = PlainLoads.AxialN(findings);
        return new()
        {
            Design = PlainKind.Centre,
            Materials = findings.Text(PlainTopics.PointMaterials) ?? "",
            LoadN = double.Hypot(radial, axial),
            ContactRadiusMm = centre.RadiusMm,
            FrictionMomentNmm = PointSupport.CentreMoment(
                axial,
                radial,
                centre.RadiusMm,
                centre.ConeAngleDeg,
                friction
            ),
        };
    }

    private static InstrumentFigures RatePivot(GivenPivot pivot, double friction, Findings findings)
    {
        var load = double.Hypot(PlainLoads.RadialN(findings), PlainLoads.AxialN(findings));
        var materials = findings.Fact<Catalog>().Plain.PivotMaterials;
        var tip = materials["steel"];
        var cup = materials[Wording.Name(pivot.Cup)];
        var spotRadius = PointSupport.SpotRadius(load, pivot.TipRadiusMm, pivot.CupRadiusMm, tip, cup);
        return new()
        {
            Design = PlainKind.Pivot,
            Materials = $"a tip of {tip.Name} in a cup of {cup.Name}",
            LoadN = load,
            ContactRadiusMm = spotRadius,
            ContactStressMpa = PointSupport.PeakStress(load, spotRadius),
            FrictionMomentNmm = PointSupport.PivotMoment(load, spotRadius, friction),
        };
    }
}
