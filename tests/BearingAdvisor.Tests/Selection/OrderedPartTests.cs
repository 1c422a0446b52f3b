using BearingAdvisor.Cases;

namespace BearingAdvisor.Tests.Selection;

public class OrderedPartTests
{
    [Theory]
    [InlineData("R8-2RS", "R8-2RS")]
    [InlineData("22217K + H317", "22217K")]
    public void ARowThatStandsInForAMarkingIsNotOrderedInItsPlace(string typed, string ordered)
    {
        var answer = Bench.Advisor.Check(
            new()
            {
                Designation = typed,
                RadialLoadN = 100,
                SpeedRpm = 500,
            }
        );

        Assert.Equal(ordered, answer.Results.Parts![0].Designation);
    }

    [Fact]
    public void AWidthThatContradictsTheNumberIsRefused()
    {
        BearingCase seat = new()
        {
            Designation = "6205 2RS 25x52x18",
            RadialLoadN = 100,
            SpeedRpm = 500,
        };

        var refusal = Assert.Throws<CaseException>(() => Bench.Advisor.Check(seat));

        Assert.Contains("does not measure", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AUnitThatMissesTheShaftIsCuredByOneThatFitsIt()
    {
        BearingCase seat = new()
        {
            Designation = "UCP205",
            BoreMm = 25.4,
            RadialLoadN = 1000,
            SpeedRpm = 500,
            RequiredLifeH = 10000,
        };

        var answer = new Advisor(Bench.Home).Check(seat);

        Assert.Contains("UCP205-16", answer.Results.Cures![0].Change, StringComparison.Ordinal);
    }
}
