using BearingAdvisor.Presentation;

namespace BearingAdvisor.Tests.Diagnosis;

/// <summary>What is read from a technician's own words.</summary>
public class StoryTests
{
    [Theory]
    [InlineData("The fan end is squealing and runs hot", "noise-squeal temperature-high")]
    [InlineData("GREASE CAME BACK MILKY.\r\nIt rumbles.", "lubricant-water noise-regular")]
    [InlineData("Двигатель гудит и греется", "electric-machine noise-increased temperature-high")]
    [InlineData("На дорожке ржавчина, сепаратор разрушен", "cage-broken rust")]
    [InlineData("Двигун шумить і гріється", "electric-machine noise-increased temperature-high")]
    [InlineData("На доріжці іржа, сепаратор зруйнований", "cage-broken rust")]
    public void ReadsSignsInThreeLanguages(string text, string seen) => Assert.Equal(seen, Signs(text, "seen"));

    [Theory]
    [InlineData("It is noisy but not hot", "noise-increased", "temperature-high")]
    [InlineData("It isn't hot but it squeals", "noise-squeal", "temperature-high")]
    [InlineData("No rust, heavy spalling", "spalling", "rust")]
    [InlineData("No rust or spalling. It whines", "noise-whine", "rust spalling")]
    [InlineData("Nobody told the day shift that it squeals", "noise-squeal", "")]
    [InlineData("Temperature is normal, it clicks", "noise-regular", "temperature-high")]
    [InlineData("There was no grease in it", "lubricant-low", "")]
    [InlineData("Не греется, но шумит", "noise-increased", "temperature-high")]
    [InlineData("Ржавчины нет, есть люфт", "play-increased", "rust")]
    [InlineData("Іржі немає, але є люфт", "play-increased", "rust")]
    [InlineData("It squeals, maybe rust", "noise-squeal", "")]
    public void ADenialOrADoubtCoversOnlyItsOwnWords(string text, string seen, string notSeen) =>
        Assert.Equal((seen, notSeen), (Signs(text, "seen"), Signs(text, "not-seen")));

    [Theory]
    [InlineData("The chilled water pump is noisy inside")]
    [InlineData("The water pump, which we grease, is noisy")]
    [InlineData("Water pump with oil bath is noisy")]
    [InlineData("Hot water pump bearing is noisy")]
    [InlineData("The hammer mill is noisy")]
    [InlineData("Noisy, with loose pieces in the housing")]
    [InlineData("Водяной насос шумит")]
    public void TheNameOfAMachineIsNoSign(string text) => Assert.Equal("noise-increased", Signs(text, "seen"));

    [Theory]
    [InlineData("Cooling water in the oil", "lubricant-water")]
    [InlineData("The water pump has water in its oil", "lubricant-water")]
    [InlineData("The grinding marks are gone", "mark-floor-worn")]
    public void TheSameWordsStillCountWhereTheyAreASign(string text, string sign) =>
        Assert.Equal(sign, Signs(text, "seen"));

    // 0.4 in/s peak is 10.16 / √2 mm/s RMS, and 203 °F is 95 °C.
    [Theory]
    [InlineData("We read 7.1 mm/s", "vibration_velocity 7.1 mm/s RMS")]
    [InlineData("Намерили 7,1 мм/с", "vibration_velocity 7.1 mm/s RMS")]
    [InlineData("It went from 2 mm/s to 6 mm/s", "vibration_velocity 6 mm/s RMS")]
    [InlineData("We read 0.4 in/s peak", "vibration_velocity 7.18 mm/s RMS")]
    [InlineData("The cap reads 203 F", "operating_temperature 95 °C")]
    [InlineData("The cap reads 95.2 °C", "operating_temperature 95 °C")]
    [InlineData("На крышке 95 С", "operating_temperature 95 °C")]
    [InlineData("Now 88 C, usually 55 C", "operating_temperature 88 °C; usual_temperature 55 °C")]
    [InlineData("It runs at 105 C, used to be 60", "operating_temperature 105 °C; usual_temperature 60 °C")]
    [InlineData("Now 203 F (normally 140).", "operating_temperature 95 °C; usual_temperature 60 °C")]
    [InlineData("Сейчас 90 С, обычно 55", "operating_temperature 90 °C; usual_temperature 55 °C")]
    [InlineData("Now 95 C, normally 50 Hz", "operating_temperature 95 °C")]
    [InlineData("Now 95 C, the load was 92", "operating_temperature 95 °C")]
    [InlineData("Now 95 C on pump 42", "operating_temperature 95 °C")]
    [InlineData("Ambient is 45 C, the cap 40 C", "operating_temperature 40 °C")]
    [InlineData("It squeals at 960 rpm", "speed 960 rpm")]
    [InlineData("The 6309 squeals", "bearing 6309")]
    [InlineData("Our NU 208 squeals", "bearing NU 208")]
    [InlineData("It squeals after 6200 hours", "")]
    public void ReadsFiguresWithTheirUnitsAndADesignation(string text, string readings) =>
        Assert.Equal(readings, string.Join("; ", Meanings(text, "reading")));

    [Fact]
    public void AReadingReachesTheRulesUnlessTheCaseGivesItsOwn()
    {
        var told = new BearingCase { Text = "Now 88 C, usually 55 C" };
        Assert.Equal("stop", Diagnose(told).Diagnosis!.Urgency);

        var corrected = Diagnose(told with { OperatingTemperatureC = 56 });
        Assert.True(corrected.Understood!.Items[0].Corrected);
        Assert.DoesNotContain("temperature-high", corrected.Diagnosis!.Signs);
    }

    [Theory]
    [InlineData("not_seen: rust", "rust", "noise-squeal")]
    [InlineData("unknown: rust", "rust", "noise-squeal")]
    [InlineData("observations: hot", "temperature-high", "noise-squeal rust temperature-high")]
    [InlineData("observations: squeal", "", "noise-squeal rust")]
    public void WhatTheCaseListsCorrectsTheWords(string keys, string corrected, string signs)
    {
        var results = Bench.Ask("diagnose", $"text: 'Rusty and squealing, but not hot', {keys}").Results;
        var overruled = results.Understood!.Items.Where(item => item.Corrected).Select(item => item.Meaning);
        Assert.Equal(corrected, string.Join(' ', overruled));
        Assert.Equal(signs, string.Join(' ', results.Diagnosis!.Signs.Order()));
    }

    [Fact]
    public void TheRecordKeepsTheWordsTheCorrectionAndWhatWasPassedOver()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        var told = new BearingCase { Text = "Peter rang on Monday. It squeals and is rusty", Unknown = ["rust"] };
        var recorded = advisor.Audit.Find(advisor.Diagnose(told).Id!).Answer;
        var understood = recorded.Results.Understood!;
        Assert.Equal(told.Text, recorded.Input.Text);
        Assert.Equal(["peter rang on monday"], understood.PassedOver);
        Assert.Equal(
            ["“squeals”: noise-squeal", "“rusty”: rust (overruled by what you gave)"],
            understood.Items.Select(DiagnosisSummary.InWords)
        );
    }

    [Theory]
    [InlineData("The babbitt is wiped", Family.Plain)]
    [InlineData("The raceway has spalled", Family.Rolling)]
    public void TheWordsShowTheFamily(string text, Family family) =>
        Assert.Equal(family, Diagnose(new() { Text = text }).Family);

    [Fact]
    public void ReadsFourThousandCharactersAndNoMore()
    {
        var longest = "squeals".PadLeft(4000, '.');
        Assert.Equal("noise-squeal", Signs(longest, "seen"));
        var refusal = Assert.Throws<CaseException>(() => Diagnose(new() { Text = longest + "." }));
        Assert.Equal("text", refusal.Field);
        Assert.Matches("4 ?000", refusal.Message);
    }

    [Theory]
    [InlineData("Please have a look on Tuesday")]
    [InlineData("The chilled water pump")]
    [InlineData("?!")]
    public void RefusesWordsThatHoldNoSign(string text) =>
        Refusal.Says("no sign was understood", () => Diagnose(new() { Text = text }));

    private static Results Diagnose(BearingCase seat) => Bench.Advisor.Diagnose(seat).Results;

    private static string Signs(string text, string kind) => string.Join(' ', Meanings(text, kind).Order());

    private static IEnumerable<string> Meanings(string text, string kind)
    {
        var items = Diagnose(new() { Text = text }).Understood!.Items;
        return items.Where(item => item.Kind == kind).Select(item => item.Meaning);
    }
}
