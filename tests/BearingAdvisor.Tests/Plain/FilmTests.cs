using System.Xml.Linq;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Plain;

public class FilmTests
{
    private const string Pump = "fr: 8kN, rpm: 1480, diameter: 80";

    [Theory]
    [InlineData("oil_supply: circulation, inlet_temperature: 45")]
    [InlineData("oil_supply: ring, ambient_temperature: 45, cooling_W_K: 12")]
    public void TheHeatBalances(string cooling) =>
        Assert.All(Bench.Ask("plain", $"{Pump}, length: 80, fit: H7/e8, oil: 68, {cooling}").Results.Film!.Ends, end =>
        {
            var shed = cooling.Contains("ring", StringComparison.Ordinal)
                ? 12 * (end.TemperatureC - 45)
                : 1.8e6 * end.SideFlowLMin / 60_000 * (end.OutletC - 45);
            Assert.Equal(end.FrictionPowerW!.Value, shed!.Value, 0.01);
            Assert.Equal(
                880e-6 * BearingAdvisor.Mechanics.Lubrication.Viscosity.At(end.TemperatureC!.Value, 68, 8.53),
                end.ViscosityPaS,
                0.005 * end.ViscosityPaS
            );
        });

    [Fact]
    public void ADesignHoldsWhenEachEndOfItsFitIsCheckedAlone()
    {
        var duties = Gen.Select(
            Gen.Int[30, 200],
            Gen.Double[0.3, 2],
            Gen.Double[2, 9],
            (diameterMm, pressureMpa, metresPerSecond) =>
                new BearingCase
                {
                    DiameterMm = diameterMm,
                    RadialLoadN = pressureMpa * diameterMm * diameterMm,
                    SpeedRpm = 19_100 * metresPerSecond / diameterMm,
                }
        );
        var designs = Seeded
            .Draw(duties, 12)
            .Select(Bench.Advisor.Plain)
            .Where(answer => answer is { Verdict: Verdict.Pass, Results.Film: not null })
            .ToList();
        Assert.InRange(designs.Count, 6, 12);
        Assert.All(designs, design => Assert.All(design.Results.Film!.Ends, end =>
            {
                var film = design.Results.Film!;
                var checkedAlone = Bench.Advisor.Plain(
                    design.Input with
                    {
                        LengthMm = film.LengthMm,
                        RadialClearanceMm = end.RadialClearanceMm,
                        Oil = film.Oil,
                        OilSupply = film.Supply,
                        LinerName = design.Results.Liner!.Id,
                    }
                );
                Assert.Equal(
                    (Verdict.Pass, "fluid"),
                    (checkedAlone.Verdict, checkedAlone.Results.Construction!.FrictionRegime)
                );
            }));
    }

    [Fact]
    public void ASlopeThinsTheFilmAtItsEdge()
    {
        var film = Bench
            .Ask("plain", "length: 50, radial_clearance: 0.04, viscosity: 0.02, misalignment: 0.4 mrad")
            .Results.Film!;
        Assert.Equal(10, film.HMinUm!.Value - film.HEdgeUm!.Value, 6);
    }

    [Theory]
    [InlineData(Pump, 4)]
    [InlineData("fa: 500, rpm: 0", 1)]
    [InlineData("liner: {name: '<b>', p_max_MPa: 3}", 1)]
    public void ThePlotIsWellFormed(string keys, int panels)
    {
        var plot = XDocument.Parse(Bench.Ask("plain", keys).ToSvg()!);
        Assert.Equal(panels, plot.Root!.Elements().Count());
        Assert.DoesNotContain("NaN", plot.ToString(), StringComparison.Ordinal);
    }
}
