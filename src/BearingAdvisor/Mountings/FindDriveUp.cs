using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class FindDriveUp()
    : Calculation<Bearing, DriveUp>(
        id: "calculate.drive-up",
        method: "Looks up the drive-up of a tapered bore by type, bore and taper.",
        source: "SKF-2018; NSK-E1102e",
        reads: "bearing.type bearing.d_mm bearing.tapered_bore table.drive_up"
    )
{
    protected override DriveUp? Compute(Bearing bearing, Findings findings) =>
        bearing.TaperedBore == true ? findings.Fact<Catalog>().Parts.DriveUpOf(bearing) : null;

    protected override string Explain(DriveUp result, Findings findings) =>
        $"The least drive-up in mm is {Wording.Of(result.AxialMinMm)}, by {result.Source}.";
}
