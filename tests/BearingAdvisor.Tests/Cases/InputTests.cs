namespace BearingAdvisor.Tests.Cases;

public class InputTests
{
    [Theory]
    [InlineData("radial_load: 2,5 kN", 2500)]
    [InlineData("radial_load: 2 500", 2500)]
    [InlineData("radial_load_kN: 0,125", 125)]
    [InlineData("Radial-Load: 2.5кН", 2500)]
    [InlineData("fr: 100 kgf", 980.665)]
    [InlineData("{\n\t\"radial_load\": \"1e3 lbf\"\n}", 4448.222)]
    public void ReadsAForce(string text, double newtons) =>
        Assert.Equal(newtons, BearingCase.Parse(text).RadialLoadN ?? 0, 0.001);

    [Theory]
    [InlineData("diameter: 5/8 in", 15.875)]
    [InlineData("diameter: 1 1/4\"", 31.75)]
    [InlineData("diameter: 1-3/16 in.", 30.1625)]
    [InlineData("diameter: 1.1/4 inches", 31.75)]
    [InlineData("diameter: ⅝″", 15.875)]
    [InlineData("diameter: 1½”", 38.1)]
    [InlineData("diameter: 1³⁄₁₆ in", 30.1625)]
    [InlineData("diameter_in: 11/16", 17.4625)]
    public void ReadsAFractionOfAnInch(string text, double mm) => Assert.Equal(mm, BearingCase.Parse(text).DiameterMm);

    [Fact]
    public void ReadsKsi() =>
        Assert.Equal(6.894757, BearingCase.Parse("pump_pressure: 1 ksi").PumpPressureMpa ?? 0, 1e-6);

    [Theory]
    [InlineData("fr:\u00a04\u202fkN\ntag: \"A\u00a01\"")]
    [InlineData("\u00a0\u00a0fr:\u20094 kN\u00a0# pasted\n\u00a0\u00a0tag:\u00a0\"A\u00a01\"")]
    [InlineData("{\u00a0\"fr\":\u00a04000,\u00a0\"tag\": \"A\u00a01\"}")]
    public void ANoBreakSpaceIsASpaceOutsideQuotationMarks(string text) =>
        Assert.Equal(new() { RadialLoadN = 4000, Tag = "A\u00a01" }, BearingCase.Parse(text));

    [Fact]
    public void ConvertsOtherUnits() =>
        Assert.Equal(
            new BearingCase
            {
                BoreMm = 50.8,
                OperatingTemperatureC = 100,
                RequiredLifeH = 17_520,
                MisalignmentDeg = 0.5,
                SpeedRpm = 1500,
            },
            BearingCase.Parse(
                "{bore: 2 in, operating_temperature: 212 °F, required_life: 2 years, "
                    + "misalignment: 30 arcmin, speed: 25 rps}"
            )
        );

    [Fact]
    public void ConvertsTheUnitsOfHeatAndCooling()
    {
        var seat = BearingCase.Parse(
            "{outside_heat: 0.2 kW, oil_flow: 2 gpm, heat_dissipation: 6 W/K, oil_temperature_rise: 7 °C}"
        );
        Assert.Equal(200, seat.OutsideHeatW);
        Assert.Equal(7.5708, seat.OilFlowLMin ?? 0, 0.0001);
        Assert.Equal(6, seat.HeatDissipationWK);
        Assert.Equal(7, seat.OilTemperatureRiseK);
    }

    [Theory]
    [InlineData("outside_heat: 3 kN", "outside_heat", "kW")]
    [InlineData("oil_flow: 3 mm", "oil_flow", "l/min")]
    [InlineData("heat_dissipation_W_K: 0", "heat_dissipation_W_K", "0.001")]
    [InlineData("grease_performance_factor: 8", "grease_performance_factor", "4")]
    [InlineData("axail_load_N: 5", "axail_load_N", "axial_load_N")]
    [InlineData("fr: 3 mm", "fr", "force")]
    [InlineData("fr: 3 stone", "fr", "unknown unit")]
    [InlineData("bore: 5/8", "bore", "5/8 in")]
    [InlineData("bore: 11/4 in", "bore", "1 1/4 in")]
    [InlineData("bore: 40/80 mm", "bore", "fraction")]
    [InlineData("fr: 3/4 kN", "fr", "Write a decimal")]
    [InlineData("fr: 1e308 kN", "fr", "too large")]
    [InlineData("fr: NaN", "fr", "not a number")]
    [InlineData("fr: 1e999", "fr", "not a number")]
    [InlineData("fr: '1,250'", "fr", "1250 or 1.25")]
    [InlineData("fr: '', fa: 5", "fr", "no value")]
    [InlineData("fr: null, rpm: null, duty: [{share: 0.7, fr: 1, rpm: 1}]", "duty", "add up to 0.7")]
    [InlineData("fr: null, rpm: null, duty: [{share: 1, fr: 1}]", "duty[1]", "speed")]
    [InlineData("duty: [{share: 1, fr: 1, rpm: 1}]", "duty", "replaces")]
    [InlineData("duty: hard", "duty", "list of objects")]
    [InlineData("rpm: 1.450", "rpm", "1450 or 1.45")]
    [InlineData("fr: 0", "radial_load", "no load")]
    [InlineData("fr: 1, radial_load_N: 2", "radial_load_N", "twice")]
    [InlineData("axial_load_N: 3 kN", "axial_load_N", "key says N")]
    [InlineData("rpm: -5", "speed_rpm", "-5")]
    [InlineData("rpm: null", "speed", "missing")]
    [InlineData("bore: null, family: plain", "bore", "torque")]
    [InlineData("shock: hevy", "shock", "Did you mean heavy")]
    [InlineData("temperature: 70", "temperature", "operating_temperature")]
    [InlineData("maker: Acme", "maker", "SKF")]
    [InlineData("diameter: 40", "diameter", "advise does not take")]
    [InlineData("fr: [1, 2]", "fr", "single value")]
    [InlineData("fr: [[[[[1]]]]]", "case", "nests")]
    [InlineData("fr: [1", "case", "not valid")]
    [InlineData("family: plain, liner: bronz", "liner", "Did you mean")]
    public void NamesTheFieldAndTheCure(string keys, string field, string cure)
    {
        var fault = Assert.Throws<CaseException>(() => Bench.Ask("advise", keys));
        Assert.Equal(field, fault.Field);
        Assert.Contains(cure, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fit: H7/k6", "fit")]
    [InlineData("fit: H7/f7, radial_clearance: 0.04", "fit")]
    [InlineData("radial_clearance: 40", "radial_clearance")]
    [InlineData("oil: LGMT 2", "oil")]
    [InlineData("oil: 46, viscosity: 20 cP", "oil")]
    [InlineData("oil: 46, lubrication: grease", "lubrication")]
    [InlineData("oil: 46, full_film: no", "full_film")]
    [InlineData("oil: 46, diameter: null", "diameter")]
    [InlineData("pump_pressure: 5", "pump_pressure")]
    [InlineData("design: hydrostatic-pad, fa: 1, fr: 1, diameter: 50", "radial_load")]
    [InlineData("design: hydrostatic-pad, fa: 1, diameter: 50, recess_diameter: 50", "recess_diameter")]
    [InlineData("tip_radius: 0.1, cup_radius: 0.1, fa: 1", "cup_radius")]
    public void RefusesAnImpossiblePlainBearing(string keys, string field) =>
        Assert.Equal(field, Assert.Throws<CaseException>(() => Bench.Ask("plain", keys)).Field);

    [Theory]
    [InlineData("{d_mm: 40}", "bearing.type")]
    [InlineData("{type: thrust-ball, C_kN: -1}", "bearing.C_kN")]
    [InlineData("{type: thrust-ball, d_mm: 80, D_mm: 40}", "bearing.D_mm")]
    public void RefusesAnImpossibleBearing(string bearing, string field) =>
        Assert.Equal(field, Assert.Throws<CaseException>(() => Bench.Ask("check", "bearing: " + bearing)).Field);

    [Theory]
    [InlineData("a: {bearing: '30208', fr: 1}", "b")]
    [InlineData("arrangement: back-to-back, a: {bearing: '6208', fr: 1}, b: {bearing: '30208', fr: 1}", "a")]
    [InlineData("a: {bearing: '30208', fr: 1}, b: {bearing: {type: tapered-roller}, fr: 1}", "b")]
    public void RefusesAnImpossiblePair(string pair, string field) =>
        Assert.Equal(field, Assert.Throws<CaseException>(() => Bench.Ask("check", "fr: null, " + pair)).Field);

    [Fact]
    public void ValidatesACaseFromCodeToo() =>
        Assert.Equal(
            "radial_load_N",
            Assert
                .Throws<CaseException>(() => Bench.Advisor.Plain(new() { RadialLoadN = double.NaN, SpeedRpm = 1 }))
                .Field
        );

    [Fact]
    public void RefusesAnAlias() => Refusal.Says("alias", () => BearingCase.Parse("fr: &a 1\nfa: *a"));

    [Fact]
    public void RefusesAnOversizedCase() =>
        Refusal.Says("longer than", () => BearingCase.Parse(new string('#', 300_001)));
}
