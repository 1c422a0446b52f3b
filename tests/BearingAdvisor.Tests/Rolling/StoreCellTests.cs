using BearingAdvisor.Mechanics;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Tests.Rolling;

/// <summary>Markings as stores and shops write them.</summary>
public class StoreCellTests
{
    [Theory]
    [InlineData("BRG,BALL,6308-2Z/C3", "6308")]
    [InlineData("BEARING NO:- 6308 ZZ", "6308")]
    [InlineData("Rolamento rígido de esferas 6204 ZZ", "6204")]
    [InlineData("Rodamiento de rodillos cónicos 32208", "32208")]
    [InlineData("Підшипник кульковий 180205 ДСТУ ГОСТ 8882:2008", "180205")]
    [InlineData("Подшипник № 308", "308")]
    [InlineData("6205 DIN 625", "6205")]
    [InlineData("Подшипник 6205 ГОСТ 8338-75", "6205")]
    [InlineData("Подшипник 180306 (30*72*19)", "180306")]
    [InlineData("Ball bearing 6205 (25x52x15)", "6205")]
    [InlineData("6308 - 2 шт", "6308")]
    [InlineData("2 pcs 6308", "6308")]
    [InlineData("1. Подшипник 6308", "6308")]
    [InlineData("4ГПЗ 180205", "180205")]
    [InlineData("6205 ГПЗ-23", "6205")]
    [InlineData("Chumacera UCP 206", "UCP206")]
    public void FindsTheNumberAmongOtherThings(string cell, string number) => Assert.Equal(number, Find(cell).Number);

    [Theory]
    [InlineData("7208 (30208)", BearingType.TaperedRoller)]
    [InlineData("2208 (N208)", BearingType.CylindricalRoller)]
    [InlineData("32208 (NU208)", BearingType.CylindricalRoller)]
    [InlineData("32208 (7508)", BearingType.TaperedRoller)]
    [InlineData("Подшипник роликовый конический 7208", BearingType.TaperedRoller)]
    [InlineData("Rodamiento de contacto angular 7208", BearingType.AngularContactBall)]
    [InlineData("Подшипник 7208 ГОСТ 333-79", BearingType.TaperedRoller)]
    [InlineData("1208", BearingType.SelfAligningBall)]
    [InlineData("Fafnir 9105K", BearingType.DeepGrooveBall)]
    public void TheRestOfTheCellSettlesTheSystem(string cell, BearingType type) => Assert.Equal(type, Find(cell).Type);

    [Theory]
    [InlineData("Bearing 6205 sealed", "seal-2")]
    [InlineData("6205 with rubber seal", "seal-2")]
    [InlineData("single row sealed bearing 6205", "seal-2")]
    [InlineData("Rodamiento 6205 con sellos", "seal-2")]
    [InlineData("Rodamiento 6205 tapa de goma", "seal-2")]
    [InlineData("Rolamento 6205 com vedação", "seal-2")]
    [InlineData("Підшипник 6205 закритого типу", "seal-2")]
    [InlineData("Подшипник 6205 с уплотнениями", "seal-2")]
    [InlineData("6205 2РС", "seal-2")]
    [InlineData("180205 (6205)", "seal-2")]
    [InlineData("6205 single sealed", "seal-1")]
    [InlineData("6205 sellado un lado", "seal-1")]
    [InlineData("Подшипник 6205 закрытый с одной стороны", "seal-1")]
    [InlineData("6205 double shielded", "shield-2")]
    [InlineData("6205 metal seal", "shield-2")]
    [InlineData("6205 ZZ sealed", "shield-2")]
    [InlineData("Rolamento 6205 blindagem dupla", "shield-2")]
    [InlineData("Rolamento 6205 blindagem simples", "shield-1")]
    [InlineData("6205 without seals", "open")]
    [InlineData("6205 non sealed", "open")]
    [InlineData("6205 open", "open")]
    [InlineData("6205 без уплотнений", "open")]
    [InlineData("Rodamiento 6205 sin sellos", "open")]
    [InlineData("22212 with housing and felt seals", "open")]
    public void WordsGiveTheClosure(string cell, string sealing) => Assert.Equal(sealing, Find(cell).Sealing);

    [Theory]
    [InlineData("Bearing 22212 with taper bore")]
    [InlineData("22212 with adapter sleeve H312")]
    [InlineData("22212 with sleeve")]
    [InlineData("22212 K without sleeve")]
    [InlineData("22212 + H312")]
    [InlineData("Подшипник 22212 с коническим отверстием")]
    [InlineData("Rodamiento 22212 agujero cónico")]
    [InlineData("1212 K с втулкой Н212")]
    [InlineData("113512 (22212)")]
    [InlineData("22212 (113512)")]
    public void ATaperIsKeptHoweverItIsSaid(string cell)
    {
        var bearing = Find(cell);
        Assert.Equal((true, 60, 55), (bearing.TaperedBore, bearing.BoreMm, bearing.ShaftMm));
    }

    [Fact]
    public void ACounterpartLendsItsTaper() => Assert.True(Find("3512 (22212 K)").TaperedBore);

    [Theory]
    [InlineData("SKF 22320 EK")]
    [InlineData("SKF 22320 EJA/VA405")]
    [InlineData("SKF 22320 EKJA/VA405")]
    public void ATaperAndTheVersionForScreensAreEachTakenOnlyIfTyped(string cell) =>
        Assert.Equal(cell, Find(cell).Name);

    [Fact]
    public void ASleeveThatIsDeniedMakesNoTaper() => Assert.Null(Find("22212 without sleeve").TaperedBore);

    [Theory]
    [InlineData("6205 *SKF", "SKF")]
    [InlineData("6205 (SKF)", "SKF")]
    [InlineData("NTN-6205", "NTN")]
    [InlineData("6205 2RS *Koyo", "Koyo")]
    [InlineData("Schaeffler 6310", "FAG")]
    [InlineData("180306 ХАРП", "HARP")]
    public void TakesTheMakerThatIsNamed(string cell, string maker) => Assert.Equal(maker, Find(cell).Maker);

    [Theory]
    [InlineData("6205 *ABC", "no such bearing of \"ABC\"")]
    [InlineData("NBC 6205", "whose figures may be lower")]
    [InlineData("ACME 6205", "Passed over: \"ACME\"")]
    public void AnUnknownMakerGetsTheLowestRatingAndIsTold(string cell, string remark)
    {
        var bearing = Find(cell);
        Assert.Equal(Find("6205").Name, bearing.Name);
        Assert.Contains(remark, bearing.TakenFor, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("16006 2RS", "seal-2")]
    [InlineData("16006 ZZ", "shield-2")]
    [InlineData("6330 2RS", "seal-2")]
    public void AClosureThatTheCatalogueLacksIsCheckedCautiously(string cell, string sealing)
    {
        var bearing = Find(cell);
        Assert.Equal(sealing, bearing.Sealing);
        Assert.Contains("cautious figures", bearing.TakenFor, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("6205 (30x62x16)", "does not measure")]
    [InlineData("6205 (6305)", "are different bearings")]
    [InlineData("6205 or 6206", "are different bearings")]
    [InlineData("180205 (6205 ZZ)", "are different bearings")]
    [InlineData("22212 K + H313", "does not fit the bore")]
    [InlineData("22212 with sleeve H313", "does not fit the bore")]
    [InlineData("6205 2RS ZZ", "is not known")]
    [InlineData("6205 2RS open", "is not known")]
    [InlineData("6203-2RS 5/8", "is not known")]
    [InlineData("22212 2RS", "not in the catalogue")]
    [InlineData("3514 с втулкой", "not in the catalogue")]
    public void RefusesWhatWouldBeAnotherBearing(string cell, string message) =>
        Refusal.Says(message, () => Find(cell));

    [Theory]
    [InlineData("NATR 20 PP", "a track roller of 20 mm, which the catalogue lacks.")]
    [InlineData("Rodamiento KR 22", "a track roller on a stud,")]
    [InlineData("POS 12", "a rod end of 12 mm,")]
    [InlineData("HC205", "an insert bearing or its housed unit of 25 mm,")]
    [InlineData("UEL205", "an insert bearing or its housed unit of 25 mm,")]
    [InlineData("RLS 8", "an inch ball bearing,")]
    [InlineData("LM20UU", "a linear ball bush,")]
    [InlineData("178813", "a double-direction angular contact thrust ball bearing of 65 mm,")]
    [InlineData("580205К7", "the GOST number of an insert ball bearing of 25 mm,")]
    [InlineData("H 312", "a sleeve and no bearing. Give the bearing")]
    public void SaysWhatAnUncataloguedPartIs(string cell, string what) =>
        Refusal.Says($"This is {what}", () => Find(cell));

    private static Bearing Find(string cell) => new BearingFinder(Bench.Advisor.Catalog, new()).Find(cell).Bearing;
}
