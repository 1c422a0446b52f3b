using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseFits()
    : Calculation<LoadFigures, Fits>(
        id: "calculate.fits",
        method: "Looks up the seats' classes by the load on each ring, P/C and size, and their limits in ISO 286.",
        source: "SKF-2018; schaeffler-hr1",
        reads: "fit.shaft_table fit.housing_table fit.inner_load fit.outer_load fit.condition bearing.d_mm "
            + "bearing.D_mm table.fits_shaft table.fits_housing table.iso286 table.iso492"
    )
{
    protected override Fits? Compute(LoadFigures load, Findings findings)
    {
        var bearing = findings.Fact<Bearing>();
        if (bearing is not { BoreMm: { } bore, OutsideMm: { } outside } || load.LoadToRating is not { } loadToRating)
        {
            return null;
        }

        var tables = findings.Fact<Catalog>().Fits;
        var shaftClass = tables.ShaftClass(
            findings.Text(MountingTopics.FitShaftTable),
            findings.Text(MountingTopics.FitInnerLoad),
            bore,
            loadToRating
        );
        var housingClass = tables.HousingClass(
            findings.Text(MountingTopics.FitHousingTable),
            findings.Text(MountingTopics.FitOuterLoad),
            findings.Text(MountingTopics.FitCondition),
            outside,
            loadToRating
        );
        var shaft = tables.Seat("shaft", shaftClass, bore);
        var housing = tables.Seat("housing", housingClass, outside);

        var ringTable = RingToleranceTable(bearing);
        var inner = Between(shaft, tables.Ring(ringTable, "bore", bore));
        var outer = Between(tables.Ring(ringTable, "outside", outside), housing);
        return new(shaftClass, shaft?.Lower, shaft?.Upper, housingClass, housing?.Lower, housing?.Upper)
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

    private static string RingToleranceTable(Bearing bearing) =>
        bearing switch
        {
            { IsThrust: true } => "thrust",
            { Type: BearingType.TaperedRoller } => "tapered-roller",
            _ => "radial",
        };

    private static Band? Between(Band? inside, Band? outside) =>
        inside is null || outside is null ? null : Interference.Between(inside, outside);
}
