using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

internal sealed class ChooseFits()
    : Calculation<LoadFigures, Fits>(
        "calculate.fits",
        "Looks up the seats' classes by the load on each ring, P/C and size, and their limits in ISO 286.",
        "SKF-2018; schaeffler-hr1",
        "fit.shaft_table fit.housing_table fit.inner_load fit.outer_load fit.condition bearing.d_mm bearing.D_mm table.fits_shaft table.fits_housing table.iso286 table.iso492"
    )
{
    protected override Fits? Compute(LoadFigures load, Findings findings)
    {
        if (
            findings.Fact<Bearing>() is not { BoreMm: { } bore, OutsideMm: { } outside } bearing
            || load.LoadToRating is not { } loaded
        )
        {
            return null;
        }

        var tables = findings.Fact<Catalog>().Fits;
        var shaft = tables.ShaftClass(
            findings.Text(MountingTopics.FitShaftTable),
            findings.Text(MountingTopics.FitInnerLoad),
            bore,
            loaded
        );
        var housing = tables.HousingClass(
            findings.Text(MountingTopics.FitHousingTable),
            findings.Text(MountingTopics.FitOuterLoad),
            findings.Text(MountingTopics.FitCondition),
            outside,
            loaded
        );
        var (onShaft, inHousing) = (tables.Seat("shaft", shaft, bore), tables.Seat("housing", housing, outside));
        var rings =
            bearing.IsThrust ? "thrust"
            : bearing.Type == BearingType.TaperedRoller ? "tapered-roller"
            : "radial";
        var (inner, outer) = (
            Between(onShaft, tables.Ring(rings, "bore", bore)),
            Between(tables.Ring(rings, "outside", outside), inHousing)
        );
        return new(shaft, onShaft?.Lower, onShaft?.Upper, housing, inHousing?.Lower, inHousing?.Upper)
        {
            ShaftInterferenceMinUm = inner?.Lower,
            ShaftInterferenceMaxUm = inner?.Upper,
            HousingInterferenceMinUm = outer?.Lower,
            HousingInterferenceMaxUm = outer?.Upper,
            HeatingK = inner?.Upper > 0 ? Math.Ceiling(Interference.HeatingK(inner.Upper, bore)) : null,
        };
    }

    protected override string Explain(Fits result, Findings findings) =>
        $"At P/C = {Wording.Of(findings.Fact<LoadFigures>().LoadToRating)} the shaft's class is {Wording.Of(result.Shaft)} and the housing's {Wording.Of(result.Housing)}.";

    private static Band? Between(Band? inside, Band? outside) =>
        inside is null || outside is null ? null : Interference.Between(inside, outside);
}
