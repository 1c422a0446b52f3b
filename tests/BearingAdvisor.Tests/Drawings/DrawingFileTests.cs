using System.Globalization;
using System.Text;
using System.Xml.Linq;
using BearingAdvisor.Presentation.Drawings;
using BearingAdvisor.Tests.Cli;

namespace BearingAdvisor.Tests.Drawings;

public class DrawingFileTests
{
    [Fact]
    public void TheDxfIsAsciiOfReleaseTwelveAtFullSizeOnDeclaredLayers()
    {
        var dxf = DxfWriter.Write(SeatDrawing.Find(Bench.Ask("check", "bearing: 6308"), null).Draw());
        Assert.True(Ascii.IsValid(dxf));
        var records = Records(dxf);
        Assert.Equal(["HEADER", "TABLES", "ENTITIES"], OfKind("SECTION").Select(section => section[2].First()));
        Assert.Equal((3, "EOF"), (OfKind("ENDSEC").Count(), records[^1][0].Single()));
        Assert.Equal(["AC1009"], records[0][1]);
        Assert.Superset(
            records.SelectMany(record => record[8]).ToHashSet(),
            OfKind("LAYER").Select(layer => layer[2].Single()).ToHashSet()
        );

        var ofBearing = OfKind("LINE").Where(line => line[8].Single() == "BEARING").ToList();
        Assert.Equal((23, 45), (ofBearing.Max(line => Number(line[10])), ofBearing.Max(line => Number(line[20]))));
        Assert.Contains(OfKind("TEXT"), text => text[1].Single() == @"\U+00D890 H7");

        IEnumerable<ILookup<int, string>> OfKind(string kind) => records.Where(record => record[0].Single() == kind);
    }

    [Theory]
    [InlineData("46210Л", @"46210\U+041B", "46210Л")]
    [InlineData("a\n0\nEOF", "a 0 EOF", "a 0 EOF")]
    [InlineData(@"<b>%%c\P^", @"<b>%%%%%%c\U+005CP^ ", @"<b>%%c\P^")]
    public void WordsStayWordsInBothFormats(string words, string inDxf, string inSvg)
    {
        Sheet sheet = new(words, lettering: 2);
        sheet.Add(new Text(Layer.Notes, default, 2, words));
        Assert.Equal(inDxf, Records(DxfWriter.Write(sheet)).Single(record => record[0].Single() == "TEXT")[1].Single());
        var elements = XElement.Parse(SvgWriter.Write(sheet)).Descendants();
        Assert.Equal(inSvg, elements.Single(element => element.Name.LocalName == "text").Value);
    }

    [Fact]
    public void TheCommandWritesEitherFormatAndSaysWhatIsAmiss()
    {
        using var home = new ScratchFolder().WithCatalog();
        CommandLine.Run(home.Path, "advise examples/worm-gearbox.yaml");
        Assert.Equal(0, CommandLine.Run(home.Path, "drawing last --out a.svg --support a").Exit);
        var svg = XElement.Load(home.File("a.svg"));
        Assert.Equal($"{svg.Attribute("viewBox")!.Value.Split(' ')[2]}mm", svg.Attribute("width")!.Value);
        Assert.Equal(0, CommandLine.Run(home.Path, "drawing last --out b.dxf --support b").Exit);
        Assert.Contains("32007", File.ReadAllText(home.File("b.dxf")), StringComparison.Ordinal);

        AssertRefused("drawing last --out c.dxf", "Give a or b.");
        AssertRefused("drawing last --out c.html --support a", "neither .svg nor .dxf");
        Assert.False(File.Exists(home.File("c.dxf")));

        void AssertRefused(string command, string cure)
        {
            var (exit, _, error) = CommandLine.Run(home.Path, command);
            Assert.Equal(2, exit);
            Assert.Contains(cure, error.Flowing(), StringComparison.Ordinal);
        }
    }

    private static double Number(IEnumerable<string> values) =>
        double.Parse(values.Single(), CultureInfo.InvariantCulture);

    /// <summary>The values by their group codes. Code 0 begins a record.</summary>
    private static List<ILookup<int, string>> Records(string dxf)
    {
        List<List<(int Code, string Value)>> records = [];
        foreach (var pair in dxf.Split("\r\n").SkipLast(1).Chunk(2))
        {
            var code = int.Parse(pair[0], CultureInfo.InvariantCulture);
            if (code == 0)
            {
                records.Add([]);
            }

            records[^1].Add((code, pair[1]));
        }

        return records.ConvertAll(record => record.ToLookup(pair => pair.Code, pair => pair.Value));
    }
}
