using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

internal sealed class FitBush()
    : Calculation<JournalFigures, BushFit>(
        id: "calculate.bush",
        method: "Takes the shortest standard bush of the liner that is long enough, with its maker's classes, or else "
            + "the classes that a rule names. The clearance follows from ISO 286.",
        source: "SKF-composite-2012; INA-HG1-2014; ISB-bushes-2015; iso-286",
        reads: "bush_bore_class bush_shaft_class liner.id duty.length_mm table.bushes table.iso286"
    )
{
    protected override BushFit? Compute(JournalFigures journal, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var sizes = catalog.Parts.BushesOf(findings.Fact<Liner>().Id, journal.DiameterMm);
        var isLengthGiven = findings.Fact<BearingCase>().LengthMm is not null;
        var standard = sizes.Find(bush =>
            isLengthGiven ? bush.LengthMm == journal.LengthMm : bush.LengthMm >= journal.LengthMm
        );
        var boreClass = standard is null ? findings.Text(PlainTopics.BushBoreClass) : standard.BoreTolerance;

        // Of a maker's several classes for the shaft, the first is for heavy load.
        var shaftClass = standard is null
            ? findings.Text(PlainTopics.BushShaftClass)
            : standard.ShaftTolerance?.Split(' ')[0];
        if (standard is null && boreClass is null)
        {
            return null;
        }

        var bore = catalog.Fits.Seat("housing", boreClass, journal.DiameterMm);
        var shaft = catalog.Fits.Seat("shaft", shaftClass, journal.DiameterMm);
        return new()
        {
            Maker = standard?.Maker,
            Designation = standard?.Designation,
            OutsideMm = standard?.OutsideMm,
            LengthMm = standard?.LengthMm,
            HousingClass = standard?.HousingTolerance,
            BoreClass = boreClass,
            ShaftClass = shaftClass,
            ClearanceMinUm = bore?.Lower - shaft?.Upper,
            ClearanceMaxUm = bore?.Upper - shaft?.Lower,
        };
    }

    protected override string Explain(BushFit result, Findings findings) =>
        result.Designation is null
            ? $"The bush is made to {result.BoreClass}, for a shaft of {result.ShaftClass}."
            : $"{result.Maker} {result.Designation} is a standard bush of this liner and size.";
}
