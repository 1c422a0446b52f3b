namespace BearingAdvisor.Tests.Diagnosis;

public class FamilyConflictTests
{
    private const string OfABush = "The babbitt of the journal bearing is wiped.";

    [Fact]
    public void WordsOfABushWithASignOfARollingBearingAreRefused()
    {
        BearingCase mixed = new() { Text = OfABush, Observations = ["noise-irregular"] };

        Assert.Equal("family", Assert.Throws<CaseException>(() => Bench.Advisor.Diagnose(mixed)).Field);
    }

    [Fact]
    public void AStatedFamilyStandsAndTheFirstReasonSaysWhatDidNotCount()
    {
        BearingCase stated = new()
        {
            Family = Family.Rolling,
            Text = OfABush,
            Observations = ["noise-irregular"],
        };

        var answer = Bench.Advisor.Diagnose(stated);

        Assert.Equal(Family.Rolling, answer.Results.Family);
        Assert.Contains("no sign of a plain bearing counted", answer.Reasons[0], StringComparison.Ordinal);
    }
}
