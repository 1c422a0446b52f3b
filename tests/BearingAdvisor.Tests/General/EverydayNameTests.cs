using BearingAdvisor.Storage;

namespace BearingAdvisor.Tests.General;

public class EverydayNameTests
{
    private static IEnumerable<EverydayName> Names => Bench.Advisor.Catalog.Names.All;

    [Fact]
    public void EveryNameLeadsToItsMaterialOrToARefusalThatSaysWhy() => Assert.All(Names, name =>
        {
            if (name.StandsFor is null)
            {
                var refusal = Assert.Throws<CaseException>(() => Found(name.Kind, name.Name));
                Assert.Contains($"has no counterpart here. {name.Remark}", refusal.Message, StringComparison.Ordinal);
            }
            else
            {
                Assert.Equal(name.StandsFor, Found(name.Kind, name.Name));
            }
        });

    [Theory]
    [InlineData("liner", "OILITE", "sae841")]
    [InlineData("liner", "du", "ptfe-composite-e40")]
    [InlineData("liner", "Капролон", "nylon")]
    [InlineData("liner", "Teflon®", "ptfe")]
    [InlineData("liner", "C-932", "sae660")]
    [InlineData("steel", "SAE 1045", "1045")]
    [InlineData("steel", "C1018", "1020")]
    [InlineData("steel", "aisi 4340 steel", "4340")]
    [InlineData("steel", "5140", "5140")]
    [InlineData("oil", "80w90", "SAE 80W-90")]
    [InlineData("oil", "30W", "SAE 30")]
    [InlineData("oil", "68", "ISO VG 68")]
    public void ANameIsFoundAsPeopleWriteIt(string kind, string typed, string expected) =>
        Assert.Equal(expected, Found(kind, typed));

    [Theory]
    [InlineData("oil", "30", "SAE 30")]
    [InlineData("oil", "SAE 35", "not in the catalogue")]
    [InlineData("steel", "AISI 304 SS", "stainless")]
    [InlineData("steel", "AISI", "not in the catalogue")]
    public void ADoubtfulNameIsRefused(string kind, string typed, string expected)
    {
        var refusal = Assert.Throws<CaseException>(() => Found(kind, typed));
        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheViscositiesOfAnSaeOilHaveItsIndex()
    {
        var scale = Bench.Advisor.Catalog.ViscosityIndex();
        Assert.All(Bench.Advisor.Catalog.Names.SaeOils, oil =>
            Assert.Equal(oil.ViscosityIndex!.Value, scale.Of(oil.Viscosity40!.Value, oil.Viscosity100!.Value), 1.5)
        );
    }

    [Fact]
    public void ARollingBearingRunsOnAnSaeOil()
    {
        var oil = Bench.Ask("check", "bearing: '6208', lubricant: SAE 90").Results.Lubrication!.Specification!;
        Assert.Equal(("SAE 90", 16), (oil.Name, oil.Viscosity100!.Value));
    }

    private static string? Found(string kind, string typed) =>
        kind switch
        {
            "liner" => Bench.Ask("plain", $"length: 50, liner: '{typed}'").Results.Liner!.Id,
            "steel" => Bench.Ask("shaft", $"torque: 100, material: '{typed}'").Results.Steel!.Aisi,
            _ => Bench.Ask("plain", $"length: 50, fit: H7/f7, oil: '{typed}'").Results.Film!.Oil,
        };
}
