namespace BearingAdvisor.Tests.Heat;

/// <summary>The ambient is a key of an oil film too, and must not make a rolling bearing's case into one.</summary>
public class AmbientTests
{
    private const string Pair = "fr: null, a: {fr: 3000, bearing: '30208'}, b: {fr: 2000, bearing: '30208'}";

    [Theory]
    [InlineData("check", "bearing: 51110, fr: 0, fa: 4000")]
    [InlineData("advise", "fr: 0, fa: 4000")]
    [InlineData("check", "bearing: 6208, fr: null, rpm: null, duty: [{share: 1, fr: 2000, rpm: 500}]")]
    [InlineData("check", Pair)]
    [InlineData("shaft", "supports: [{x: 10, bearing: '6308'}, {x: 190, bearing: '6308'}]")]
    public void TheHeatIsBalancedInTheGivenAir(string consultation, string keys)
    {
        var results = Bench.Ask(consultation, $"{keys}, ambient_temperature: 35").Results;
        var seat = results.Supports?[0].Bearing ?? results.A ?? results;
        Assert.Equal(35, seat.Thermal?.AmbientC);
    }
}
