namespace BearingAdvisor.Tests.Spreadsheets;

public class CycleTableTests
{
    [Theory]
    [InlineData("share,radial_load_N,speed_rpm\n0.25,2500,900\n0.75,,0\n")]
    [InlineData("Share (%);Fr, kN;rpm\r\n25;2,5;900\r\n;;\r\n75;0;0")]
    [InlineData("share\tRadial load [kN]\tspeed\n25 %\t2.5\t900 rpm\n75%\t0\t0")]
    public void ReadsACycleHoweverItIsSaved(string text) =>
        Assert.Equal(
            [
                new()
                {
                    Share = 0.25,
                    RadialLoadN = 2500,
                    SpeedRpm = 900,
                },
                new() { Share = 0.75, SpeedRpm = 0 },
            ],
            DutyStep.ParseCsv(text)
        );

    [Theory]
    [InlineData("share,fr_N,rpm", "duty")]
    [InlineData("share,fr_N,rpm\n0,5,100,900", "duty")]
    [InlineData("share,fr,rpm\n1,100,900", "fr")]
    [InlineData("share,load,rpm\n1,100,900", "load")]
    [InlineData("share,fr_N,rpm\n0.5,100,900\n0.5,heavy,900", "duty")]
    [InlineData("share,fr_N,rpm,shock\n1,100,900,heavy", "duty")]
    [InlineData("Step,Hours,fr_N,rpm\n1,5,100,900", "duty")]
    public void NamesWhatItCannotRead(string text, string field) =>
        Assert.Equal(field, Assert.Throws<CaseException>(() => DutyStep.ParseCsv(text)).Field);

    [Fact]
    public void TheLibraryNeverOpensAFileThatACaseNames() =>
        Assert.Equal("duty", Assert.Throws<CaseException>(() => BearingCase.Parse("duty: cycle.csv")).Field);
}
