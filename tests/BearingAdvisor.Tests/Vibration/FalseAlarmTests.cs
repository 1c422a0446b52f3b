using static BearingAdvisor.Tests.Vibration.Signals;

namespace BearingAdvisor.Tests.Vibration;

/// <summary>Recordings that tempt the analysis to accuse a sound bearing, or the wrong part of a damaged one.</summary>
public class FalseAlarmTests
{
    // Its outer race's line is at 4 times the shaft's speed.
    private static readonly BearingCase TenBalls = Case with { RollingElements = 10, ElementDiameterMm = 7.81 };

    [Theory]
    [InlineData(0.08, "none", "fault.shallow-line")]
    [InlineData(0.3, "outer-race", "fault.steady-line")]
    public void AStrongLineMustAlsoBeDeep(double depth, string fault, string rule)
    {
        // Noise whose power swells at the line and its harmonics, over one long stretch at a high rate.
        const int FastRate = 4 * Rate;
        var random = new Random(7);
        float Sample(int number)
        {
            var angle = Math.Tau * Outer * number / FastRate;
            var power = 1 + depth * (Math.Cos(angle) + Math.Cos(2 * angle) + Math.Cos(3 * angle));
            return (float)(Math.Sqrt(power) * (random.NextDouble() - 0.5));
        }

        var samples = Enumerable.Range(0, 1 << 17).Select(Sample).ToArray();
        var answer = samples.Wav(NAudio.Wave.WaveFormat.CreateIeeeFloatWaveFormat(FastRate, 1)).Analyse();
        Assert.InRange(LineOf(answer, "outer-race").Strength, 5, double.MaxValue);
        AssertFinding(answer, fault, rule);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void ALineAmongTheShaftsOtherMultiplesIsLooseness(double knocksPerTurn)
    {
        var answer = Sound(4).Knocking(knocksPerTurn * Shaft, _ => 0.45).Wav().Analyse(TenBalls);
        AssertFinding(answer, "none", "fault.line-of-the-shaft");
        Assert.Equal("the shaft's harmonics may hide a defect", answer.Results.Reservation);
    }

    [Fact]
    public void ALineOnAMultipleOfTheShaftWithoutTheOthersIsADefect()
    {
        var atOtherSpeed = TenBalls with { SpeedRpm = 1650 };
        var answer = Sound(4, shaftHz: 27.5).Knocking(4 * 27.5).Wav().Analyse(atOtherSpeed);
        AssertFinding(answer, "outer-race", "fault.steady-line");
    }

    // At each speed the outer race's line falls on twice the mains.
    [Theory]
    [InlineData(100, 1674)]
    [InlineData(120, 2008)]
    public void ALineOfTheMainsNamesNothing(double humHz, double rpm)
    {
        var answer = Sound(4, shaftHz: rpm / 60).Knocking(humHz).Wav().Analyse(Case with { SpeedRpm = rpm });
        AssertFinding(answer, "none", "fault.line-of-the-mains");
        Assert.Equal("a line may be electrical", answer.Results.Reservation);
    }

    [Theory]
    [InlineData(0.96 * Outer, "outer-race")]
    [InlineData(1.04 * Outer, "none")]
    [InlineData(1.025 * Inner, "inner-race")]
    [InlineData(0.975 * Inner, "none")]
    public void SlipLowersTheOuterLineAndRaisesTheInner(double hertz, string fault) =>
        Assert.Equal(fault, Sound(2).Knocking(hertz).Wav().Analyse().Results.Fault);

    [Theory]
    [InlineData(0.93)]
    [InlineData(1.08)]
    public void ASpeedThatIsFarOffIsCorrectedByAStrongShaftLine(double speedError)
    {
        var results = Sound(2).Knocking(Outer).Wav().Analyse(Case with { SpeedRpm = 1797 * speedError }).Results;
        Assert.Equal(1797, results.Signal!.MeasuredSpeedRpm ?? 0, 5.0);
        Assert.Equal("outer-race", results.Fault);
    }

    [Fact]
    public void TrainsOfKnocksAtAnotherPeriodAreNoBall()
    {
        var answer = Sound(1).KnockingInTrains(0.85 * Element).Wav().Analyse();
        AssertFinding(answer, "none", "signal.unexplained-impacts");
    }

    [Fact]
    public void TheCagesLineAloneNamesNothing()
    {
        double Swell(int sample) => 1 + 0.25 * Enumerable.Range(1, 3).Sum(number => Wave(number * Cage, sample));
        var random = new Random(3);
        var samples = Sound(1).Select((sample, i) => sample + (float)(0.2 * Swell(i) * (random.NextDouble() - 0.5)));
        AssertFinding(samples.ToArray().Wav().Analyse(), "none", "fault.cage");
    }

    [Fact]
    public void AMachineThatStandsStillIsSaidTo()
    {
        // The recording's RMS is 0.076, so this scale makes it 0.0015 g.
        var answer = Sound(1).Wav().Analyse(Case with { ScaleG = 0.02 });
        AssertFinding(answer, "none", "signal.standing-still");
        Assert.Equal("the machine seems to stand still", answer.Results.Reservation);
    }

    private static DefectLine LineOf(Answer answer, string fault) =>
        answer.Results.Signal!.Lines.Single(line => line.Fault == fault);

    private static void AssertFinding(Answer answer, string fault, string rule)
    {
        Assert.Equal(fault, answer.Results.Fault);
        Assert.Contains(rule, answer.Trace.Select(step => step.Rule));
    }
}
