using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class RateInstrument()
    : Calculation<BearingCase, InstrumentFigures>(
        "calculate.instrument",
        "A centre has M = f·r·(Fa/sin α + Fr/cos α). A pivot has M = (3π/16)·f·Fa·a on Hertz's spot of radius a.",
        "machine-elements-course; hertz",
        "plain.load_factor "
            + "point. duty.axial_load_N duty.radial_load_N duty.diameter_mm duty.cone_angle_deg duty.tip_radius_mm duty.cup_radius_mm duty.cup duty.friction_coefficient table.pivot_materials"
    )
{
    protected override InstrumentFigures Compute(BearingCase duty, Findings findings)
    {
        var friction = duty.FrictionCoefficient ?? findings.Settled(PlainTopics.PointFriction);
        var radial = PlainLoads.RadialN(findings);
        var axial = PlainLoads.AxialN(findings);
        var load = double.Hypot(radial, axial);
        if (duty.TipRadiusMm is not { } tipRadius)
        {
            var radius = duty.DiameterMm / 2 ?? 0;
            var cone = duty.ConeAngleDeg ?? findings.Settled(PlainTopics.PointConeDeg);
            var moment = PointSupport.CentreMoment(axial, radial, radius, cone, friction);
            return new()
            {
                Design = PlainKind.Centre,
                Materials = findings.Text(PlainTopics.PointMaterials) ?? "",
                LoadN = load,
                ContactRadiusMm = radius,
                FrictionMomentNmm = moment,
            };
        }

        var solids = findings.Fact<Catalog>().Plain.PivotMaterials;
        var (tip, cup) = (
            solids["steel"],
            solids[Wording.Name(duty.Cup ?? Wording.Parse<CupMaterial>(findings.Text(PlainTopics.PointCup) ?? ""))]
        );
        var spot = PointSupport.SpotRadius(load, tipRadius, duty.CupRadiusMm ?? double.PositiveInfinity, tip, cup);
        return new()
        {
            Design = PlainKind.Pivot,
            Materials = $"a tip of {tip.Name} in a cup of {cup.Name}",
            LoadN = load,
            ContactRadiusMm = spot,
            ContactStressMpa = PointSupport.PeakStress(load, spot),
            FrictionMomentNmm = PointSupport.PivotMoment(load, spot, friction),
        };
    }

    protected override string Explain(InstrumentFigures result, Findings findings) =>
        $"Friction acts within {Wording.Number(result.ContactRadiusMm)} mm of the axis, with a moment of {Wording.Number(result.FrictionMomentNmm)} N·mm.";
}
