using BearingAdvisor.Auditing;

namespace BearingAdvisor.Tests.Diagnosis;

public sealed class FailureHistoryTests : IDisposable
{
    private static readonly BearingCase Pump = new()
    {
        Tag = "P-7",
        Observations = ["spalling"],
        Dismounted = true,
    };

    private readonly ScratchFolder home = new ScratchFolder().WithCatalog();
    private readonly Advisor advisor;

    public FailureHistoryTests()
    {
        advisor = new(home.Path) { Records = true };
        advisor.Diagnose(Pump);
    }

    [Fact]
    public void ADiagnosisOfTheTagOverAFortnightAgoIsAnEarlierFailure()
    {
        Assert.Null(AfterDays(13, Pump).EarlierFailures);
        var later = AfterDays(15, Pump);
        Assert.Equal(1, later.EarlierFailures);
        Assert.Contains("repeated-failure", advisor.Diagnose(later).Results.Diagnosis!.Signs);
    }

    [Fact]
    public void ASecondLookAtOneFailureIsNoRepeat()
    {
        Assert.DoesNotContain("repeated-failure", advisor.Diagnose(Pump).Results.Diagnosis!.Signs);
        Assert.Equal(1, AfterDays(15, Pump).EarlierFailures);
    }

    [Fact]
    public void OnlyTheSameTagCountsAndAGivenCountPrevails()
    {
        Assert.Null(AfterDays(15, Pump with { Tag = "P-70" }).EarlierFailures);
        Assert.Null(AfterDays(15, Pump with { Tag = null }).EarlierFailures);
        Assert.Equal(0, AfterDays(15, Pump with { EarlierFailures = 0 }).EarlierFailures);
    }

    public void Dispose()
    {
        advisor.Dispose();
        home.Dispose();
    }

    private BearingCase AfterDays(int days, BearingCase seat) =>
        FailureHistory.AddTo(seat, advisor.Audit, DateTimeOffset.UtcNow.AddDays(days));
}
