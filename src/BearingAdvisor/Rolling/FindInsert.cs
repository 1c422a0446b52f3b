using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

internal sealed class FindInsert()
    : Calculation<Bearing, Insert>(
        id: "calculate.insert",
        method: "Looks up an insert's range of temperature, its speeds by the shaft's class, and its grease.",
        source: "SKF-2018; FYH-3300",
        reads: "bearing.maker bearing.designation table.inserts table.units"
    )
{
    protected override Insert? Compute(Bearing bearing, Findings findings) =>
        bearing.Type == BearingType.InsertBall ? findings.Fact<Catalog>().Parts.InsertOf(bearing) : null;

    protected override string Explain(Insert result, Findings findings) =>
        $"The insert's highest temperature in °C is {Wording.Of(result.TemperatureMaxC)}, "
        + $"and the shaft's class for its full speed is {Wording.Of(result.RatedShaft)}.";
}
