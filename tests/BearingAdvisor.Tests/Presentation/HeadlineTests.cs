using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Web.Forms;

namespace BearingAdvisor.Tests.Presentation;

public class HeadlineTests
{
    [Fact]
    public void AFailingShaftNamesACheckThatFailsAndNotItsFatigueSafety()
    {
        var shaft = FormLayout.Example("shaft", "reducer-output-shaft");
        var onWideBearings = shaft with
        {
            Supports = [.. shaft.Supports!.Select(support => support with { Designation = "SKF 6409" })],
        };

        var answer = Bench.Ask("shaft", onWideBearings);

        var failed = answer.Checks.First(check => check.Verdict == Verdict.Fail);
        Assert.StartsWith(
            $"Shaft; it fails on {Summary.Title(failed)}",
            Summary.Subject(answer),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Motor growls, grease came out black with shiny metal bits in it", "Inspect the bearing")]
    [InlineData("Pump bearing is screaming and smoking, too hot to touch", "Stop the machine")]
    public void AThinDiagnosisLeadsWithWhatToDoInAnyCase(string story, string action)
    {
        var answer = Bench.Advisor.Diagnose(new() { Text = story });

        Assert.StartsWith(action, Summary.Subject(answer), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("It runs hot since we pumped it full of grease", "over-greasing, SOON")]
    [InlineData("No noise, but it runs at 105 C, used to be 60", "no mode, STOP")]
    public void TheLogListsADiagnosisByWhatItsUserWasTold(string story, string listed) =>
        Assert.Equal(listed, Bench.Advisor.Diagnose(new() { Text = story }).Subject);
}
