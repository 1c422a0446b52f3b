using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Web;

namespace BearingAdvisor.Tests.Presentation;

/// <summary>The expected figures follow from 25.4 mm to the inch and 4.44822 N to the pound.</summary>
public class InchTextTests
{
    [Theory]
    [InlineData("L10 786 000 h at P = 12 900 N", "L10 786 000 h at P = 2900 lbf")]
    [InlineData("12\u00a0900\u00a0N", "2900\u00a0lbf")]
    [InlineData("C 74.3 kN, C0 125 kN", "C 16 700 lbf, C0 28 100 lbf")]
    [InlineData("spring, 200 to 400 N", "spring, 45 to 89.9 lbf")]
    [InlineData("With 6208 N on it", "With 1400 lbf on it")]
    [InlineData("about 38 °C (31 to 49) in air at -40 °C", "about 100 °F (88 to 120) in air at -40 °F")]
    [InlineData("15 K over the baseline or at 90 °C", "27 °F over the baseline or at 194 °F")]
    [InlineData("between 5 and 10 K.", "between 9 and 18 °F.")]
    [InlineData("40×90×23 mm", "1.5748×3.5433×0.9055 in")]
    [InlineData("roller, 60×110×28, L10", "roller, 2.3622×4.3307×1.1024 in, L10")]
    [InlineData("k5 (+2/+13 µm), Ra 0.8 µm", "k5 (+0.00008/+0.00051 in), Ra 32 µin")]
    [InlineData("60 mm h9 (-74/0 µm)", "2.3622 in h9 (-0.00291/0 in)")]
    [InlineData("Ra 0.8 µm, and the housing bored to 3.2.", "Ra 32 µin, and the housing bored to 125.")]
    [InlineData("Ra 1.25 µm", "Ra 49.2 µin")]
    [InlineData("a film of 0.05 µm", "a film of 0.000002 in")]
    [InlineData("133 N/µm; 511 N·mm; 100 N·m", "759 000 lbf/in; 4.52 lbf·in; 73.8 lbf·ft")]
    [InlineData("110 mm²/s at 40 °C", "110 mm²/s at 104 °F")]
    [InlineData("σb 600, σy 340 MPa", "σb 87 000, σy 49 300 psi")]
    [InlineData("1.4, 2.8 and 4.5 mm/s", "0.0551, 0.11 and 0.177 in/s")]
    [InlineData("p is 14 MPa, against 12 allowed.", "p is 2030 psi, against 1740 allowed.")]
    [InlineData("On 40 mm the safety is 2, against 1.5.", "On 1.5748 in the safety is 2, against 1.5.")]
    [InlineData("at ε 0.6, 62 °C, 300 W", "at ε 0.6, 144 °F, 300 W")]
    [InlineData("bolts M16, 254 mm apart; first fill 180 g", "bolts M16, 10 in apart; first fill 6.35 oz")]
    [InlineData("5 to 10 N for each mm of bore", "28.6 to 57.1 lbf for each inch of bore")]
    [InlineData("17.4 g", "0.614 oz")]
    [InlineData("The key 12×8×40 at 254 mm", "The key 0.4724×0.315×1.5748 in at 10 in")]
    [InlineData("up to 1 MPa (unconfirmed), and this has 2;", "up to 145 psi (unconfirmed), and this has 290;")]
    [InlineData("At 70 °C it is ample, against 20 000 h.", "At 158 °F it is ample, against 20 000 h.")]
    [InlineData("254 mm across, 127 long", "10 in across, 5 long")]
    [InlineData("The drive-up in mm is 254, against 300.", "The drive-up in mm is 254 (10 in), against 300.")]
    [InlineData("[pv] 1", "[pv] 28 600 psi·ft/min")]
    [InlineData("duty.radial_load_N = 3000", "duty.radial_load_N = 3000 (674 lbf)")]
    [InlineData("p = Fr/(d·l) = 5000/(50·50) = 2 MPa", "p = Fr/(d·l) = 5000/(50·50) = 2 MPa (290 psi)")]
    public void FiguresAreConverted(string metric, string inch) => Assert.Equal(inch, new InchText().Convert(metric));

    [Theory]
    [InlineData("SKF 2313 K, NSK 6208 N, Koyo 6205 N, NU 208 K and 1208 K")]
    [InlineData("FRB 10/120, SR 180x10, SNL 513-611 and seal 40×62×7")]
    [InlineData("\"40 mm\" is not known; “it ran at 90 °C”: hot [Mill 2, fan 40 mm]")]
    [InlineData("Try: check 6208 --fr 3 kN")]
    [InlineData("At 0.02 g and 1450 rpm, 64 W; n·dm 300 000 mm/min; rms_g = 2")]
    public void NamesAndOwnWordsAreKept(string text) => Assert.Equal(text, new InchText().Convert(text));

    [Theory]
    [InlineData("radial_load: 675 lbf", "P = 3000 N", "P = 675 lbf")]
    [InlineData("radial_load: 675 lbf", "P = 3010 N", "P = 677 lbf")]
    [InlineData("operating_temperature: 175 F", "at 79.4 °C", "at 175 °F")]
    [InlineData("operating_temperature: 1750 F", "at 954 °C", "at 1750 °F")]
    [InlineData("ambient_temperature: 105 F", "in air at 41 °C", "in air at 105 °F")]
    [InlineData("bore: 1.968 in", "a bore of 50 mm", "a bore of 1.9685 in")]
    [InlineData("a: {radial_load: 675 lbf}", "3000 N", "675 lbf")]
    [InlineData("duty: [{radial_load: 675 lbf}]", "3000 N", "675 lbf")]
    [InlineData("{radial_load: 675 lbf, axial_load: 673.5 lbf}", "3000 N", "674 lbf")]
    public void AFigureThatWasGivenComesBackAsItWasTyped(string given, string metric, string expected)
    {
        InchText inches = new() { Given = new(BearingCase.Parse(given)) };
        Assert.Equal(expected, inches.Convert(metric));
    }

    [Fact]
    public void AValueOutOfRangeIsToldInInchesToo()
    {
        var fault = Assert.Throws<CaseException>(() => Bench.Ask("advise", "bore: 900 in"));
        Assert.Equal(fault.Message, InchFault.MessageOf(fault));

        using var units = ReaderUnits.Use(UnitSystem.Inch);
        Assert.Equal(
            "bore_mm: 22860 (900 in) is out of range. Give a value from 0.5 to 10 000 (about 0.0197 to 394 in).",
            InchFault.MessageOf(fault)
        );
    }

    [Fact]
    public void AKnownDesignationIsNoForce() =>
        Assert.Equal("6208 N bears 1400 lbf", new InchText("6208 N").Convert("6208 N bears 6209 N"));

    [Fact]
    public void ASizeIsWithinHalfOfItsLastDigit()
    {
        for (var micrometres = 1; micrometres < 2_000_000; micrometres += 7919)
        {
            var millimetres = micrometres / 1000.0;
            var figure = InchUnit.Length.Figure(millimetres.ToString(CultureInfo.InvariantCulture));
            Assert.Equal(millimetres / 25.4, double.Parse(figure, CultureInfo.InvariantCulture), tolerance: 0.0000501);
        }
    }

    [Theory]
    [InlineData("N")]
    [InlineData("kN")]
    [InlineData("mm")]
    [InlineData("µm")]
    [InlineData("°C")]
    [InlineData("N·m")]
    [InlineData("N·mm")]
    [InlineData("MPa")]
    [InlineData("m/s")]
    [InlineData("mm/s")]
    [InlineData("l/min")]
    [InlineData("kW")]
    [InlineData("kg")]
    public void AFigureThatIsTypedBackMeansTheSame(string metric)
    {
        var shown = InchUnit.For(metric)!;
        var given = Units.Find(metric, Dimension.Mass)!;
        var typedBack = Units.Find(shown.Name, given.Dimension)!.ToBase(shown.FromMetric(70));
        Assert.Equal(1, typedBack / given.ToBase(70), tolerance: 1e-9);
    }

    [Fact]
    public void ATitleGivesItsUnitToBareFigures()
    {
        string[][] columns =
        [
            ["x mm", "b×h mm", "C0 kN", "S"],
            ["254", "2 of 12.7×25.4", "–", "2.5"],
        ];
        Assert.Equal(
            [
                ["x in", "b×h in", "C0 lbf", "S"],
                ["10", "2 of 0.5×1", "–", "2.5"],
            ],
            Converted(columns)
        );

        string[][] rows =
        [
            ["", "latest", "stop"],
            ["Temperature, °C", "100", ""],
            ["Peak, g", "3", "9"],
        ];
        Assert.Equal([rows[0], ["Temperature, °F", "212", ""], rows[2]], Converted(rows));
    }

    [Fact]
    public void OrderLinesAndTagsAreKept()
    {
        string[][] rows =
        [
            ["Order", "6208 N"],
            ["2 × seal", "lip seal for 40 mm"],
            ["tag", "Fan 40 mm"],
        ];
        Assert.Equal(rows, Converted(rows));
    }

    [Fact]
    public void OnlyTheTextOfAPageIsConverted()
    {
        const string Kept = """
            <style>a > b { content: 40 mm }</style><script>if (1 < 2) f(40 mm)</script>
            <input value="40 mm" title="40 mm"><textarea>40 mm</textarea><select><option>40 mm</option></select>
            <div translate="no"><div>40 mm</div>40 mm</div><p role="alert">40 mm is too small</p>
            """;
        Assert.Equal(
            Kept + "<p>&lt;b&gt; &#x2B;1 in</p><table><tr><th>x in</th></tr><tr><td>2</td></tr></table>",
            InchHtml.Convert(
                Kept + "<p>&lt;b&gt; &#x2B;25.4 mm</p><table><tr><th>x mm</th></tr><tr><td>50.8</td></tr></table>",
                new()
            )
        );
    }

    private static List<string[]> Converted(string[][] rows) => new InchText().Convert(rows);
}
