using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Drawings;

namespace BearingAdvisor.Tests.Drawings;

public class SeatDrawingTests
{
    private const double Tolerance = 1e-9;

    [Fact]
    public void ARadialSeatIsDrawnAndDimensionedToItsFigures()
    {
        var answer = Bench.Ask("check", "bearing: 6308, maker: SKF, fr: 4000");
        var sheet = SeatDrawing.Find(answer, null).Draw();

        // SKF's 6308 is 40×90×23, with da 49, Da 81 and r 1.5. By ISO 286, 40 k5 is +13/+2 and 90 H7 is +35/0.
        Assert.Equal([40, 49], Diameters(sheet, Layer.Shaft));
        Assert.Equal([40, 90], Diameters(sheet, Layer.Bearing));
        Assert.Equal([0, 23], Faces(sheet, Layer.Bearing));
        Assert.Superset(new HashSet<double> { 81, 90 }, Diameters(sheet, Layer.Housing).ToHashSet());
        var fillets = sheet.Shapes.OfType<Arc>().Where(arc => arc.Layer != Layer.Schematic).ToList();
        Assert.Equal(4, fillets.Count);
        Assert.All(fillets, fillet => Assert.Equal(1.5, fillet.Radius, Tolerance));
        Assert.Superset(
            new HashSet<string>("23|Ø40 k5|+0.013 / +0.002|Ø90 H7|+0.035 / 0|Ø49 min|Ø81 max|Ra 0.8|Ra 3.2".Split('|')),
            Words(sheet, Layer.Dimensions).ToHashSet()
        );
        Assert.Equal($"Seat of SKF {answer.Results.OrderDesignation}", sheet.Title);
    }

    [Fact]
    public void AnInchReaderGetsLimitsThatLieWithinTheMetricOnes()
    {
        using var units = ReaderUnits.Use(UnitSystem.Inch);
        var sheet = SeatDrawing.Find(Bench.Ask("check", "bearing: 6308, maker: SKF, fr: 4000"), null).Draw();

        // 40.013 and 40.002 mm are 1.575315 and 1.574882 in; 90.035 and 90 mm are 3.544685 and 3.543307 in.
        string[] fits = ["Ø1.5748 k5", "1.57531 / 1.57489", "Ø3.5433 H7", "3.5446 / 3.5434"];

        // 49, 81 and 1.5 mm are 1.929134, 3.188976 and 0.059055 in.
        string[] limits = ["Ø1.9292 min", "Ø3.1889 max", "R0.0590 max, shaft and housing", "Ra 32", "Ra 125"];
        Assert.Superset(new HashSet<string>([.. fits, .. limits]), Words(sheet, Layer.Dimensions).ToHashSet());
        Assert.DoesNotMatch(@"\d (mm|µm)", string.Join(' ', Words(sheet, Layer.Notes)));

        // The bearing's outside, at a radius of 45 mm.
        var dxf = DxfWriter.Write(sheet).ReplaceLineEndings("|");
        Assert.Contains("$INSUNITS| 70|1|", dxf, StringComparison.Ordinal);
        Assert.Contains("| 20|1.771654|", dxf, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check", "bearing: 6205", "Ø25 ", "inside of the bearing")]
    [InlineData("check", "bearing: 208", "Ø80 H7", "the shaft's shoulder; the housing's shoulder")]
    [InlineData("check", "bearing: 51208, fr: 0, fa: 3000", "Ø57 min", "the housing's outside")]
    [InlineData("check", "bearing: 22212 EK + H 312", "Ø55 h9", "the sleeve's length")]
    [InlineData("check", "bearing: UCP205", "36.5", "Housing: ")]
    [InlineData("check", "bearing: 6205, fr: 9000", "Ø52 ", "FAIL. Do not build")]
    [InlineData("check", "bearing: GE 20 ES, rpm: 5", "Ø35", "the housing's outside")]
    [InlineData("plain", "length: 40, rpm: 50, lubrication: grease", "Ø50 H8", "the outside of the bush")]
    public void EveryFigureOnItIsTheAnswersAndTheRestIsSaidToBeSchematic(
        string kind,
        string keys,
        string dimension,
        string note
    )
    {
        var answer = Bench.Ask(kind, keys);
        var sheet = SeatDrawing.Find(answer, null).Draw();
        var dimensions = Words(sheet, Layer.Dimensions);
        Assert.Contains(dimensions, words => words.StartsWith(dimension, StringComparison.Ordinal));
        Assert.Contains(note, string.Join(' ', Words(sheet, Layer.Notes)), StringComparison.Ordinal);

        var given = Figures((answer with { Trace = [] }).ToJson()).ToHashSet();
        var sizes = dimensions.Where(words => words[0] == 'Ø' || char.IsAsciiDigit(words[0]));
        Assert.All(sizes.Select(words => Figures(words).First()), size => Assert.Contains(size, given));
        Layer[] toScale = [Layer.Shaft, Layer.Bearing, Layer.Sleeve, Layer.Seals];
        Assert.All(toScale.SelectMany(layer => Diameters(sheet, layer)), size => Assert.Contains(size, given));
    }

    [Fact]
    public void ShouldersThatTheCatalogueLacksHaveNoDimension()
    {
        var sheet = SeatDrawing.Find(Bench.Ask("check", "bearing: 208"), null).Draw();
        Assert.Equal([40], Diameters(sheet, Layer.Shaft));
        Assert.DoesNotContain(Words(sheet, Layer.Dimensions), words => Regex.IsMatch(words, "min|max"));
    }

    [Fact]
    public void EachSeatOfAShaftIsDrawnAndASetHasBothItsBearings()
    {
        var pump = CaseBinder.Bind(
            CaseText.Parse(File.ReadAllText(Path.Combine(Bench.Repository, "examples", "process-pump.yaml")))
        );
        var set = SeatDrawing.Find(Bench.Ask("advise", pump), "b").Draw();
        Assert.Equal([0, 27, 54], Faces(set, Layer.Bearing));
        Assert.Equal("Seat of 2 × SKF 7310 BECBP", set.Title);

        var shaft = Bench.Ask("shaft", "required_life: 10000");
        Assert.Equal(SeatDrawing.Find(shaft, "b").Support, SeatDrawing.Find(shaft, "2").Support);
        Assert.NotEqual(SeatDrawing.Find(shaft, "a").Support, SeatDrawing.Find(shaft, "b").Support);
        Assert.Equal("support", Assert.Throws<CaseException>(() => SeatDrawing.Find(shaft, null)).Field);
        Assert.Equal("support", Assert.Throws<CaseException>(() => SeatDrawing.Find(shaft, "c")).Field);
    }

    [Theory]
    [InlineData("vibration", "bearing: 6205")]
    [InlineData("check", "bearing: SI 20 ES, rpm: 5")]
    [InlineData("advise", "fr: 900000")]
    public void WithNoSeatOrNoSizeThereIsNoDrawing(string kind, string keys)
    {
        var fault = Assert.Throws<CaseException>(() => SeatDrawing.Find(Bench.Ask(kind, keys), null));
        Assert.Contains("no seat to draw", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void RecordsOfTheFirstFormatAreDrawn()
    {
        using var home = new ScratchFolder().WithCatalog();
        File.Copy(Bench.Fixture("Auditing", "audit-v1.db"), home.File("audit.db"));
        using var advisor = new Advisor(home.Path);
        var first = advisor.Audit.Find(advisor.Audit.List()[^1].Id).Answer;
        var sheet = SeatDrawing.Find(first, null).Draw();
        Assert.Contains("6308", sheet.Title, StringComparison.Ordinal);
        Assert.Equal([40, 90], Diameters(sheet, Layer.Bearing));
    }

    [Fact]
    public void AHatchStaysInsideItsFace()
    {
        var lines = new Hatch(Contour.Box(0, 0, 10, 4).Corners(), AngleDeg: 45, Pitch: 0.1).Lines().ToList();
        Assert.All(lines.SelectMany(line => line.Reach()), end => Assert.InRange(end.X, -Tolerance, 10 + Tolerance));
        Assert.Equal(40, 0.1 * lines.Sum(line => line.From.DistanceTo(line.To)), tolerance: 0.1);
    }

    private static List<string> Words(Sheet sheet, Layer layer) =>
        [.. sheet.Strokes(layer).OfType<Text>().Select(text => text.Words)];

    /// <summary>Those of the lines along the shaft.</summary>
    private static List<double> Diameters(Sheet sheet, Layer layer)
    {
        var along = sheet.Strokes(layer).OfType<Line>().Where(line => line.From.Y == line.To.Y);
        return [.. along.Select(line => 2 * Math.Abs(line.From.Y)).Distinct().Order()];
    }

    /// <summary>The places of the lines across the shaft.</summary>
    private static List<double> Faces(Sheet sheet, Layer layer)
    {
        var across = sheet.Strokes(layer).OfType<Line>().Where(line => line.From.X == line.To.X);
        return [.. across.Select(line => line.From.X).Distinct().Order()];
    }

    private static IEnumerable<double> Figures(string text) =>
        Regex
            .Matches(text, @"[0-9]+(\.[0-9]+)?")
            .Select(found => double.Parse(found.Value, CultureInfo.InvariantCulture));
}
