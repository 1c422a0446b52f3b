using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseClearance()
    : Calculation<Fits, Clearance>(
        id: "calculate.clearance",
        method: "The lowest group, from Normal up, whose mean clearance covers the rings' difference in temperature "
            + "and the interference: the mean one for balls, and the probable maximum for rollers.",
        source: "SKF-2018; gost-24810; project-rule",
        reads: "inner_ring_warmer_K bearing.d_mm bearing.D_mm bearing.clearance table.iso492 table.clearance"
    )
{
    protected override Clearance? Compute(Fits fits, Findings findings)
    {
        var tables = findings.Fact<Catalog>().Fits;
        var bearing = findings.Fact<Bearing>();
        if (bearing.BoreMm is not { } bore || findings.Number(MountingTopics.InnerRingWarmerK) is not { } warmerK)
        {
            return null;
        }

        if (LossUm(bearing, fits, tables, warmerK) is not { } lossUm)
        {
            return null;
        }

        var groups = tables.Clearances(Wording.Name(bearing.Type), bearing.System == DesignationSystem.Gost, bore);
        if (groups.Count == 0)
        {
            return null;
        }

        var fromNormalUp = groups.SkipWhile(group => !group.IsNormal);
        var advised = fromNormalUp.FirstOrDefault(group => (group.Microns.Lower + group.Microns.Upper) / 2 >= lossUm);
        var marked = groups.Find(group => group.Name == bearing.Clearance);
        var taken = marked ?? advised;
        return new(taken?.Name, advised?.Name, lossUm, taken?.Microns.Lower - lossUm, taken?.Microns.Upper - lossUm);
    }

    protected override string Explain(Clearance result, Findings findings) =>
        $"Fits and heat take {Wording.Number(result.LossUm)} µm of clearance, "
        + $"which {result.Advised ?? "no group"} covers.";

    /// <summary>The clearance that the fits and a warmer inner ring take up; null if a tolerance is unknown.</summary>
    private static double? LossUm(Bearing bearing, Fits fits, FitTables tables, double innerRingWarmerK)
    {
        if (bearing is not { BoreMm: { } bore, OutsideMm: { } outside, MeanDiameterMm: { } meanDiameter })
        {
            return null;
        }

        var shaft = BandOf(fits.ShaftLowerUm, fits.ShaftUpperUm);
        var housing = BandOf(fits.HousingLowerUm, fits.HousingUpperUm);
        var innerRing = tables.Ring("radial", "bore", bore);
        var outerRing = tables.Ring("radial", "outside", outside);
        if (shaft is null || housing is null || innerRing is null || outerRing is null)
        {
            return null;
        }

        // A slight preload does no harm to balls, but does to rollers.
        Func<Band, Band, double> interference = bearing.IsBall ? Interference.SmoothedMean : Interference.ProbableMax;
        var onShaft = interference(shaft, innerRing);
        var inHousing = interference(outerRing, housing);
        return Interference.ClearanceLoss(onShaft, inHousing, innerRingWarmerK, meanDiameter);
    }

    private static Band? BandOf(double? lowerUm, double? upperUm) =>
        lowerUm is { } lower && upperUm is { } upper ? new(lower, upper) : null;
}
