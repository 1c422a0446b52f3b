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
        var standard = StandardBushFor(journal, findings);
        var fit = standard is null ? MadeToSize(findings) : AsCatalogued(standard);
        if (fit is null)
        {
            return null;
        }

        var fits = findings.Fact<Catalog>().Fits;
        var bore = fits.Seat("housing", fit.BoreClass, journal.DiameterMm);
        var shaft = fits.Seat("shaft", fit.ShaftClass, journal.DiameterMm);
        return fit with { ClearanceMinUm = bore?.Lower - shaft?.Upper, ClearanceMaxUm = bore?.Upper - shaft?.Lower };
    }

    protected override string Explain(BushFit result, Findings findings) =>
        result.Designation is null
            ? $"The bush is made to {result.BoreClass}, for a shaft of {result.ShaftClass}."
            : $"{result.Maker} {result.Designation} is a standard bush of this liner and size.";

    /// <summary>A given length is kept. One that was worked out is rounded up to the next standard length.</summary>
    private static StandardBush? StandardBushFor(JournalFigures journal, Findings findings)
    {
        var linerId = findings.Fact<Liner>().Id;
        var shortestFirst = findings.Fact<Catalog>().Parts.BushesOf(linerId, journal.DiameterMm);
        var isLengthGiven = findings.Fact<BearingCase>().LengthMm is not null;
        return isLengthGiven
            ? shortestFirst.Find(bush => bush.LengthMm == journal.LengthMm)
            : shortestFirst.Find(bush => bush.LengthMm >= journal.LengthMm);
    }

    private static BushFit? MadeToSize(Findings findings)
    {
        var boreClass = findings.Text(PlainTopics.BushBoreClass);
        var shaftClass = findings.Text(PlainTopics.BushShaftClass);
        return boreClass is null ? null : new() { BoreClass = boreClass, ShaftClass = shaftClass };
    }

    private static BushFit AsCatalogued(StandardBush bush) =>
        new()
        {
            Maker = bush.Maker,
            Designation = bush.Designation,
            OutsideMm = bush.OutsideMm,
            LengthMm = bush.LengthMm,
            HousingClass = bush.HousingTolerance,
            BoreClass = bush.BoreTolerance,
            // Of a maker's several classes for the shaft, the first is for heavy load.
            ShaftClass = bush.ShaftTolerance?.Split(' ')[0],
        };
}
