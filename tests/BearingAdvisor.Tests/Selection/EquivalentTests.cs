using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Selection;

public class EquivalentTests
{
    [Theory]
    [InlineData("208", "6208", "SKF 6208")]
    [InlineData("6208", "208", "GOST 208")]
    [InlineData("180208", "6208-2RS", "NSK 6208 DDU")]
    [InlineData("NU 208 ECP", "32208", "GOST 32208")]
    [InlineData("30208", "7208", "EPK 7208А")]
    public void GoesFromGostToIsoAndBack(string typed, string listed, string twin)
    {
        var answer = Bench.Advisor.Equivalents(new() { Designation = typed });
        Assert.Null(answer.Verdict);
        Assert.Contains(listed, answer.Results.Counterparts!);
        Assert.Contains(twin, answer.Results.Equivalents!.Select(other => other.Bearing.Name));
        Assert.All(answer.Results.Equivalents!, other =>
            Assert.Equal(answer.Results.Bearing!.Sealing, other.Bearing.Sealing)
        );
    }

    [Fact]
    public void ASubstituteOfAnotherAngleCanFailWhereTheOriginalPasses()
    {
        var answer = Bench.Ask("equivalents", "bearing: 46208, fr: 3kN, fa: 2kN, rpm: 900, required_life: 30000");
        var twin = answer.Results.Equivalents!.Single(other => other.Bearing.Name == "NSK 7208 C");
        Assert.Equal((Verdict.Pass, Verdict.Fail, "life"), (answer.Verdict, twin.Verdict, twin.Faults[0].Id));
        Assert.Contains("contact angle 15° against 26°", twin.Differences);
    }

    [Theory]
    [InlineData("25x52x15")]
    [InlineData("24.9x52.1x15")]
    public void AMeasuredSizeIsTakenForItsCommonestBearingAndListsTheOtherKinds(string size)
    {
        var results = Bench.Advisor.Equivalents(new() { Designation = size }).Results;
        var types = results.Equivalents!.Select(other => other.Bearing.Type).ToList();
        Assert.Equal("6205", results.Bearing!.Designation);
        Assert.Contains(BearingType.CylindricalRoller, types);
        Assert.Contains(BearingType.SelfAligningBall, types);
    }

    [Fact]
    public void ASizeThatNoBearingHasIsRefused()
    {
        var fault = Assert.Throws<CaseException>(() => Bench.Advisor.Equivalents(new() { Designation = "25x200x3" }));
        Assert.Contains("no bearing in the catalogue measures", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void HalfADutyIsRefused() =>
        Assert.Equal(
            "speed",
            Assert
                .Throws<CaseException>(() =>
                    Bench.Advisor.Equivalents(new() { Designation = "6208", RadialLoadN = 1000 })
                )
                .Field
        );
}
