using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseClearance()
    : Calculation<Fits, Clearance>(
        id: "calculate.clearance",
        method: "The lowest group, from Normal or the least that practice asks, whose mean clearance covers the rings' "
            + "difference in temperature and the interference: the mean one for balls, and the probable maximum for "
            + "rollers.",
        source: "SKF-2018; gost-24810; project-rule",
        reads: "least_clearance DriveUp inner_ring_warmer_K "
            + "bearing.d_mm bearing.D_mm bearing.clearance table.iso492 table.clearance"
    )
{
    protected override Clearance? Compute(Fits fits, Findings findings) =>
        FromTables(fits, findings) ?? FromPractice(findings);

    protected override string Explain(Clearance result, Findings findings)
    {
        if (result.OperatingMeanUm is null && result.Group is not null)
        {
            return $"The catalogue has no table of clearances for it, so its group of {result.Group} is not checked.";
        }

        return $"Fits and heat take {Wording.Number(result.LossUm)} µm of clearance, "
            + $"which {result.Advised ?? "no group"} covers.";
    }

    // With no table of groups, as for a tapered bore, only the loss to its drive-up is known.
    private static Clearance? FromPractice(Findings findings)
    {
        if (findings.Text(MountingTopics.LeastClearance) is not { } least)
        {
            return null;
        }

        var driveUpUm = 1000 * findings.OptionalFact<DriveUp>()?.ClearanceReductionMaxMm;
        return new(findings.Fact<Bearing>().Clearance ?? least, least, driveUpUm ?? 0, null, null);
    }

    private static Clearance? FromTables(Fits fits, Findings findings)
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

        var leastName = findings.Text(MountingTopics.LeastClearance);
        var least = groups.Find(group => group.Name == leastName);
        if (least is null && leastName is not null)
        {
            return null;
        }

        var fromLeastUp = groups.SkipWhile(group => least is null ? !group.IsNormal : group != least);
        var advised = fromLeastUp.FirstOrDefault(group => (group.Microns.Lower + group.Microns.Upper) / 2 >= lossUm);
        var marked = groups.Find(group => group.Name == bearing.Clearance);
        var taken = marked ?? advised;
        return new(taken?.Name, advised?.Name, lossUm, taken?.Microns.Lower - lossUm, taken?.Microns.Upper - lossUm);
    }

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
