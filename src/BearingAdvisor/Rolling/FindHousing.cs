using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

internal sealed class FindHousing()
    : Calculation<Bearing, HousingSize>(
        id: "calculate.housing",
        method: "Looks up the housing of a unit, or the plummer block for the bearing's size and shaft.",
        source: "FYH-3300; SKF-housings-2012; NSK-E1102e",
        reads: "housing bearing.designation bearing.shaft_mm table.units table.plummer_blocks"
    )
{
    protected override HousingSize? Compute(Bearing bearing, Findings findings)
    {
        var parts = findings.Fact<Catalog>().Parts;
        if (bearing.Housing is not null)
        {
            return parts.UnitHousingOf(bearing);
        }

        return findings.Text(GeneralTopics.Housing) == "plummer-block" ? parts.PlummerBlockFor(bearing) : null;
    }

    protected override string Explain(HousingSize result, Findings findings) =>
        $"Its housing is {result.Maker} {result.Designation}.";
}

/// <summary>The loads on a plummer block, each as a share of the load that breaks it.</summary>
/// <param name="Radial">In the block's weakest direction.</param>
/// <param name="AxialToCap">Against the load that breaks the cap.</param>
internal sealed record BlockLoads(double Radial, double? Axial, double? AxialToCap);

internal sealed class RateBlock()
    : Calculation<HousingSize, BlockLoads>(
        id: "calculate.block",
        method: "Sets the loads against the block's breaking loads.",
        source: "SKF-housings-2012",
        reads: "duty.radial_load_N duty.axial_load_N duty.duty"
    )
{
    protected override BlockLoads? Compute(HousingSize block, Findings findings)
    {
        if (block.BreakingLoadKn is not { } weakestKn)
        {
            return null;
        }

        var duty = RunningDuty.Of(findings);
        var axialKn = duty.AxialN / 1000;
        return new(
            duty.RadialN / 1000 / weakestKn,
            axialKn / block.AxialBreakingLoadKn,
            axialKn / block.CapBreakingLoadKn
        );
    }

    protected override string Explain(BlockLoads result, Findings findings) =>
        $"The radial load is {Wording.Number(result.Radial)} of the least that breaks the block.";
}
