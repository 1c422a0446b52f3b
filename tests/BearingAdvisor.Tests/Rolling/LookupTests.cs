using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Tests.Rolling;

public class LookupTests
{
    [Theory]
    [InlineData("6308", "null", "NSK 6308")]
    [InlineData("6205zz", "SKF", "SKF 6205-2Z")]
    [InlineData("6205-2Z", "nsk", "NSK 6205 ZZ")]
    [InlineData("6205 2rs", "SKF", "SKF 6205-2RSH")]
    [InlineData("62052RS", "NSK", "NSK 6205 DDU")]
    [InlineData("6205DDU C3", "SKF", "SKF 6205-2RSH")]
    [InlineData("6205-2RS1/P63", "SKF", "SKF 6205-2RSH")]
    [InlineData("SKF 6205/С3", "null", "SKF 6205")]
    [InlineData("6205 TN9", "SKF", "SKF 6205")]
    [InlineData("6205 ETN9", "null", "SKF 6205 ETN9")]
    [InlineData("6082Z", "SKF", "SKF 608-2Z")]
    [InlineData("6202Z", "SKF", "SKF 6202-Z")]
    [InlineData("nu208еср", "null", "SKF NU 208 ECP")]
    [InlineData("NU 208", "SKF", "SKF NU 208 ECP")]
    [InlineData("32208", "NSK", "NSK HR 32208 J")]
    [InlineData("30306", "NSK", "NSK HR 30306 J")]
    [InlineData("30306 D", "null", "NSK HR 30306 DJ")]
    [InlineData("32307", "SKF", "SKF 32307")]
    [InlineData("3308", "null", "NTN 5308S")]
    [InlineData("3308", "SKF", "SKF 3308 A")]
    [InlineData("6205NSE", "SKF", "SKF 6205-RSH")]
    [InlineData("6205 EE", "SKF", "SKF 6205-2RSH")]
    [InlineData("6205LB", "SKF", "SKF 6205-RSL")]
    [InlineData("NJ 320 ECM/C4", "SKF", "SKF NJ 320 ECJ")]
    [InlineData("NJ 312 M", "NSK", "NSK NJ 312")]
    [InlineData("7208CDB", "NSK", "NSK 7208 C back-to-back pair")]
    [InlineData("7208 AC", "SKF", "SKF 7208 ACCBM")]
    [InlineData("76-180205AC17", "HARP", "HARP 180205АС17")]
    [InlineData("Подшипник 6-7208A ГОСТ 27365-87", "null", "GOST 7208А")]
    public void FindsABearingHoweverItIsTyped(string typed, string maker, string expected) =>
        Assert.Equal(expected, Bench.Ask("check", $"bearing: '{typed}', maker: {maker}").Results.Bearing?.Name);

    [Theory]
    [InlineData("7208", "valid in both")]
    [InlineData("2208", "valid in both")]
    [InlineData("32208", "valid in both")]
    [InlineData("62O5", "Did you mean 6205")]
    [InlineData("6205 GGG", "SKF 6205")]
    [InlineData("6208 DB", "is a set")]
    [InlineData("6208XYZ", "not in the catalogue")]
    [InlineData("NU 208 V", "not in the catalogue")]
    [InlineData("205PP", "is not known on this type")]
    [InlineData("205P", "not in the catalogue")]
    [InlineData("205KTT", "is not known on this type")]
    [InlineData("6205 FF", "is not known on this type")]
    [InlineData("6205 LL", "is not known on this type")]
    [InlineData("6205 E", "is not known on this type")]
    [InlineData("6205/Z2", "is not known on this type")]
    [InlineData("7205CA", "is not known on this type")]
    [InlineData("7206CB", "is not known on this type")]
    [InlineData("7205WN", "is not known on this type")]
    [InlineData("7205 H", "valid in both")]
    [InlineData("7205E", "valid in both")]
    [InlineData("25x52x15", "is a size")]
    public void NeverGuesses(string typed, string message) =>
        Refusal.Says(message, () => Bench.Ask("check", $"bearing: '{typed}'"));

    [Fact]
    public void SaysThatItTookTheLowestRated() =>
        Assert.Contains(
            "NSK 6308 is the lowest rated of 6 matches: "
                + "FAG 6308, Koyo 6308, NSK 6308, NTN 6308, SKF 6308, Timken 6308.",
            Bench.Ask("check", "bearing: 6308").Assumptions
        );

    [Theory]
    [InlineData("А125-3000205", DesignationSystem.Gost, BearingType.DeepGrooveBall, 25)]
    [InlineData("184009/1,5", DesignationSystem.Gost, BearingType.DeepGrooveBall, 1.5)]
    [InlineData("25", DesignationSystem.Gost, BearingType.DeepGrooveBall, 5)]
    [InlineData("20071/1175", DesignationSystem.Gost, BearingType.TaperedRoller, 1175)]
    [InlineData("205Х1", DesignationSystem.Gost, BearingType.DeepGrooveBall, 25)]
    [InlineData("6У-7510", DesignationSystem.Gost, BearingType.TaperedRoller, 50)]
    [InlineData("9039412", DesignationSystem.Gost, BearingType.ThrustSphericalRoller, 60)]
    [InlineData("NU2215-E-TVP2", DesignationSystem.Iso, BearingType.CylindricalRoller, 75)]
    [InlineData("294/500 EM", DesignationSystem.Iso, BearingType.ThrustSphericalRoller, 500)]
    [InlineData("HR 30303 J", DesignationSystem.Iso, BearingType.TaperedRoller, 17)]
    [InlineData("608-2RSH", DesignationSystem.Iso, BearingType.DeepGrooveBall, 8)]
    public void Decodes(string marking, DesignationSystem system, BearingType type, double bore)
    {
        var reading = Bench.Advisor.Decode(marking).Results.Readings![0];
        Assert.Equal((system, type, bore), (reading.System, reading.Type, reading.BoreMm));
    }

    [Theory]
    [InlineData("25x52x15")]
    [InlineData("25 × 52 × 15 mm")]
    [InlineData("Подшипник 25х52х15")]
    [InlineData("25*52*15")]
    [InlineData("25-52-15")]
    [InlineData("25x52")]
    public void AMeasuredSizeIsAnsweredWithTheBearingsOfThatSize(string size)
    {
        var refusal = Assert.Throws<CaseException>(() => Bench.Advisor.Decode(size));
        Assert.Contains("6205 (deep-groove-ball)", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void DecodesEachPositionOfAGostMarking() =>
        Assert.Equal(
            [
                "clearance 7",
                "precision 6",
                "width-series 0",
                "design 18",
                "type 0",
                "diameter-series 2",
                "bore 05",
                "suffix А",
                "grease С17",
            ],
            Bench
                .Advisor.Decode("76-180205AC17")
                .Results.Readings![0]
                .Parts.Select(part => $"{part.Position} {part.Code}")
        );
}
