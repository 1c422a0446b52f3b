using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseFits()
    : Calculation<LoadFigures, Fits>(
        id: "calculate.fits",
        method: "Takes the classes that a rule names, or looks them up by the load on each ring, P/C and size; "
            + "then their limits in ISO 286.",
        source: "SKF-2018; schaeffler-hr1",
        reads: "fit.shaft_class fit.housing_class fit.shaft_table fit.housing_table fit.inner_load fit.outer_load "
            + "fit.condition bearing.d_mm bearing.D_mm table.fits_shaft table.fits_housing table.iso286 table.iso492"
    )
{
    protected override Fits? Compute(LoadFigures load, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        var isRuled = findings.Text(MountingTopics.FitShaftClass) is not null;
        var canChoose = isRuled || load.LoadToRating is not null;
        if (!canChoose || bearing is not { BoreMm: { } bore, OutsideMm: { } outside })
        {
            return null;
        }

        var tables = findings.Fact<Catalog>().Fits;
        var shaftClass = findings.Text(MountingTopics.FitShaftClass) ?? ShaftByTable(bore, load, findings);
        var housingClass = findings.Text(MountingTopics.FitHousingClass) ?? HousingByTable(outside, load, findings);
        var shaft = tables.Seat("shaft", shaftClass, bearing.SeatMm ?? bore);
        var housing = tables.Seat("housing", housingClass, outside);
        var fits = new Fits(shaftClass, shaft?.Lower, shaft?.Upper, housingClass, housing?.Lower, housing?.Upper);
        if (RingToleranceTable(bearing) is not { } ringTable)
        {
            return fits;
        }

        var inner = bearing.TaperedBore == true ? null : Between(shaft, tables.Ring(ringTable, "bore", bore));
        var outer = Between(tables.Ring(ringTable, "outside", outside), housing);
        return fits with
        {
            ShaftInterferenceMinUm = inner?.Lower,
            ShaftInterferenceMaxUm = inner?.Upper,
            HousingInterferenceMinUm = outer?.Lower,
            HousingInterferenceMaxUm = outer?.Upper,
            HeatingK = inner?.Upper > 0 ? Math.Ceiling(Interference.HeatingK(inner.Upper, bore)) : null,
        };
    }

    protected override string Explain(Fits result, Findings findings) =>
        $"At P/C = {Wording.Of(findings.Fact<LoadFigures>().LoadToRating)} the shaft's class is "
        + $"{Wording.Of(result.Shaft)} and the housing's {Wording.Of(result.Housing)}.";

    private static string? ShaftByTable(double boreMm, LoadFigures load, Findings findings) =>
        findings
            .Fact<Catalog>()
            .Fits.ShaftClass(
                findings.Text(MountingTopics.FitShaftTable),
                findings.Text(MountingTopics.FitInnerLoad),
                boreMm,
                load.LoadToRating ?? 0
            );

    private static string? HousingByTable(double outsideMm, LoadFigures load, Findings findings) =>
        findings
            .Fact<Catalog>()
            .Fits.HousingClass(
                findings.Text(MountingTopics.FitHousingTable),
                findings.Text(MountingTopics.FitOuterLoad),
                findings.Text(MountingTopics.FitCondition),
                outsideMm,
                load.LoadToRating ?? 0
            );

    /// <summary>Null where ISO 492 does not give the rings' tolerances.</summary>
    private static string? RingToleranceTable(Bearing bearing) =>
        bearing switch
        {
            { Type: BearingType.InsertBall } or { Range: "inch" } or { Design: "drawn-cup" or "cage-assembly" } => null,
            { IsThrust: true } => "thrust",
            { Type: BearingType.TaperedRoller } => "tapered-roller",
            _ => "radial",
        };

    private static Band? Between(Band? inside, Band? outside) =>
        inside is null || outside is null ? null : Interference.Between(inside, outside);
}
