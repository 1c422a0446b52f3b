using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace BearingAdvisor.Tests.Web;

public sealed class PartReportTests : IDisposable
{
    private readonly Site site = new();

    [Theory]
    [InlineData("check", "bearing: UCP205", "pillow unit for a shaft of 25 mm")]
    [InlineData("check", "bearing: GE 20 ES, rpm: 5", "20×35×16 mm")]
    [InlineData("check", "bearing: SI 20 ES, rpm: 5", "rod end for a pin of 20 mm")]
    [InlineData("check", "bearing: LM11949/10", "19.05×45.237×15.494 mm")]
    [InlineData("vibration", "bearing: UCP205", "outer race")]
    [InlineData("vibration", "bearing: LM11949/10", "outer race")]
    public async Task TheReportShowsUnitsJointsAndInchBearings(string kind, string keys, string shown)
    {
        var answer = Bench.Ask(kind, Bench.Case(kind, keys), site.Advisor);
        var report = await site.Client.GetStringAsync($"/decisions/{answer.Id}/report");
        Assert.Contains(shown, WebUtility.HtmlDecode(report), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ambient_temperature: 30", true)]
    [InlineData("operating_temperature: 60", false)]
    public async Task TheReportPlotsTheTemperatureWhereTheAmbientIsGiven(string keys, bool isPlotted)
    {
        var answer = Bench.Ask("check", Bench.Case("check", $"bearing: 6208, {keys}"), site.Advisor);
        var report = await site.Client.GetStringAsync($"/decisions/{answer.Id}/report");
        var pictures = Regex
            .Matches(WebUtility.HtmlDecode(report), "svg\\+xml;base64,([^\"]+)")
            .Select(address => Encoding.UTF8.GetString(Convert.FromBase64String(address.Groups[1].Value)));
        Assert.NotEmpty(pictures);
        Assert.Equal(isPlotted, pictures.Any(svg => svg.Contains("Temperature against", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("GE 20 ES")]
    [InlineData("SI 20 ES")]
    public void AJointHasNoDefectFrequencies(string joint)
    {
        var fault = Assert.Throws<CaseException>(() => Bench.Ask("vibration", $"bearing: {joint}"));
        Assert.Equal("bearing", fault.Field);
        Assert.Contains("no rolling elements", fault.Message, StringComparison.Ordinal);
    }

    public void Dispose() => site.Dispose();
}
