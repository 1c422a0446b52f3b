using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseClearance()
    : Calculation<Fits, Clearance>(
        "calculate.clearance",
        "The lowest group, from Normal up, whose mean clearance covers the probable maximum interference and the rings' difference in temperature.",
        "SKF-2018; gost-24810; project-rule",
        "inner_ring_warmer_K bearing.d_mm bearing.D_mm bearing.clearance table.iso492 table.clearance"
    )
{
    protected override Clearance? Compute(Fits fits, Findings findings)
    {
        var tables = findings.Fact<Catalog>().Fits;
        if (
            findings.Number(MountingTopics.InnerRingWarmerK) is not { } warmer
            || findings.Fact<Bearing>()
                is not { BoreMm: { } bore, OutsideMm: { } outside, MeanDiameterMm: { } mean } bearing
            || fits
                is not {
                    ShaftLowerUm: { } shaftLower,
                    ShaftUpperUm: { } shaftUpper,
                    HousingLowerUm: { } housingLower,
                    HousingUpperUm: { } housingUpper
                }
            || tables.Ring("radial", "bore", bore) is not { } innerRing
            || tables.Ring("radial", "outside", outside) is not { } outerRing
            || tables.Clearances(Wording.Name(bearing.Type), bearing.System == DesignationSystem.Gost, bore)
                is not [_, ..] groups
        )
        {
            return null;
        }

        var loss = Interference.ClearanceLoss(
            Interference.ProbableMax(new(shaftLower, shaftUpper), innerRing),
            Interference.ProbableMax(outerRing, new(housingLower, housingUpper)),
            warmer,
            mean
        );
        var advised = groups
            .SkipWhile(candidate => !candidate.IsNormal)
            .FirstOrDefault(candidate => (candidate.Microns.Lower + candidate.Microns.Upper) / 2 >= loss);
        var group = groups.Find(candidate => candidate.Name == bearing.Clearance) ?? advised;
        return new(group?.Name, advised?.Name, loss, group?.Microns.Lower - loss, group?.Microns.Upper - loss);
    }

    protected override string Explain(Clearance result, Findings findings) =>
        $"Fits and heat take up to {Wording.Number(result.LossUm)} µm of clearance, which {result.Advised ?? "no group"} covers.";
}
