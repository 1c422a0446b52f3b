using BearingAdvisor.Mechanics;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Tests.Storage;

/// <summary>Where the makers' catalogues invite a mistake: numbers that look alike, and figures that do.</summary>
public class CatalogTrapTests
{
    // Timken also prints a rating for 90 million revolutions, 3.857 times smaller.
    [Theory]
    [InlineData("Timken", 39.1)]
    [InlineData("SKF", 33.8)]
    [InlineData("NTN", 31.5)]
    [InlineData("FAG", 27)]
    public void EachMakerRatesAnInchSetForAMillionRevolutions(string maker, double ratingKn) =>
        Assert.Equal(ratingKn, Find($"{maker} LM11949/10").DynamicRatingKn);

    [Theory]
    [InlineData("LM11949/LM11910")]
    [InlineData("LM 11949/910")]
    [InlineData("LM11949/10")]
    [InlineData("4T-LM11949/LM11910")]
    [InlineData("KLM11949-LM11910")]
    [InlineData("LM11949 / LM11910")]
    [InlineData("LM11949 LM11910")]
    [InlineData("LM-11949/LM-11910")]
    public void EverySpellingOfAnInchSetIsTheLowestRated(string typed) =>
        Assert.Equal("FAG KLM11949-LM11910", Find(typed).Name);

    [Fact]
    public void AConeWithTwoCupsIsNoBearing() => Refusal.Says("needs its cup", () => Find("LM11949"));

    [Theory]
    [InlineData("JLM104948/10", BearingType.TaperedRoller, 50)]
    [InlineData("SKF 33281/462", BearingType.TaperedRoller, 71.438)]
    [InlineData("623", BearingType.DeepGrooveBall, 3)]
    [InlineData("683", BearingType.DeepGrooveBall, 3)]
    [InlineData("6280", BearingType.DeepGrooveBall, 400)]
    [InlineData("420", BearingType.DeepGrooveBall, 100)]
    [InlineData("ISB 1605", BearingType.DeepGrooveBall, 7.938)]
    [InlineData("1605 ГОСТ 28428-90", BearingType.SelfAligningBall, 25)]
    [InlineData("5206", BearingType.AngularContactBall, 30)]
    [InlineData("52206", BearingType.ThrustBall, 25)]
    public void NumbersThatLookAlikeAreToldApart(string typed, BearingType type, double boreMm)
    {
        var bearing = Find(typed);
        Assert.Equal((type, boreMm), (bearing.Type, bearing.BoreMm));
    }

    [Fact]
    public void AnInchNumberThatGostAlsoHasIsNotGuessed() => Refusal.Says("valid in both", () => Find("1605"));

    [Theory]
    [InlineData("NTN 5200S", 14.3)]
    [InlineData("3200", 14)]
    [InlineData("688", 4)]
    [InlineData("688 ZZ", 5)]
    public void NearNamesakesKeepTheirWidths(string typed, double widthMm) =>
        Assert.Equal(widthMm, Find(typed).WidthMm);

    [Theory]
    [InlineData("NSK 688", "NSK 688 A", null)]
    [InlineData("F688 ZZ", "NSK F 688 AZZ", "flanged")]
    [InlineData("MF128", "NSK MF 128", "flanged")]
    [InlineData("NTN FL688", "NTN FL688A", "flanged")]
    [InlineData("FBJ R8 ZZ", "FBJ 77R8", null)]
    [InlineData("S6203-2RSR", "FAG S6203-2RSR", "stainless")]
    public void MakersSpellOneBearingDifferently(string typed, string name, string? variant)
    {
        var bearing = Find(typed);
        Assert.Equal((name, variant), (bearing.Name, bearing.Variant));
    }

    [Theory]
    [InlineData("NTN 30306", 0.31)]
    [InlineData("NTN 30306D", 0.83)]
    [InlineData("Koyo 30306", 0.31)]
    [InlineData("Koyo 30306D", 0.83)]
    [InlineData("NTN 30306CA", 0.47)]
    public void ASteepAngleIsTakenOnlyWhereItIsMarked(string typed, double e) => Assert.Equal(e, Find(typed).E);

    [Theory]
    [InlineData("SKF 61815", 10.8)]
    [InlineData("SKF 61819", 17.6)]
    public void OfTwoEditionsTheLowerStaticRatingStands(string typed, double ratingKn) =>
        Assert.Equal(ratingKn, Find(typed).StaticRatingKn);

    [Theory]
    [InlineData("UC201", 12, 47)]
    [InlineData("UC203", 17, 47)]
    [InlineData("YAR 203", 17, 40)]
    [InlineData("UCX05", 25, 62)]
    [InlineData("UK205", 20, 52)]
    [InlineData("YSA 205", 20, 52)]
    [InlineData("1680205", 25, 62)]
    [InlineData("UC205-16", 25.4, 52)]
    [InlineData("YAR 205-100", 25.4, 52)]
    public void AnInsertsNumberDoesNotTellItsSize(string typed, double shaftMm, double outsideMm)
    {
        var insert = Find(typed);
        Assert.Equal((shaftMm, outsideMm), (insert.ShaftMm, insert.OutsideMm));
    }

    [Fact]
    public void TheMediumDutyInsertHasTheRatingsOfTheNextSize() =>
        Assert.Equal(Find("UC206").DynamicRatingKn, Find("UCX05").DynamicRatingKn);

    [Fact]
    public void AnInsertOfNoMakerHasTheLowerSpeed() => Assert.Equal(5100, Find("UC205").LimitingSpeedRpm);

    [Fact]
    public void TheOvenVersionDoesNotStandForAStandardUnit() => Refusal.Says("SY 25 TF/VA201", () => Find("SY 25 TF"));

    private static Bearing Find(string typed) => new BearingFinder(Bench.Advisor.Catalog, new()).Find(typed).Bearing;
}
