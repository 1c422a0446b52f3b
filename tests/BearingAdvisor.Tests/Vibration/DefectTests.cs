using static BearingAdvisor.Tests.Vibration.Signals;

namespace BearingAdvisor.Tests.Vibration;

public class DefectTests
{
    /// <summary>Between them, these recordings fire every rule about a recording.</summary>
    internal static Dictionary<string, RecordingCase> Cases { get; } =
        new()
        {
            ["sound"] = new(
                () => Sound(1).Wav().Analyse(),
                "fault.none signal.no-scale",
                "signal.unexplained-impacts signal.other-channels fault.steady-line fault.weak-line "
                    + "fault.cage fault.bursts signal.clipped fault.hidden-by-shaft"
            ),
            ["weak"] = new(
                () => Sound(1).Knocking(Outer, _ => 0.04).Wav().Analyse(),
                "fault.weak-line",
                "fault.steady-line"
            ),
            ["outer"] = new(
                () => Diagnose(Sound(1).Knocking(Outer)),
                "fault.steady-line signs.outer-race-line urgency.defect-line",
                "fault.cage-not-outer-race fault.weak-line fault.second-line fault.near-shaft-harmonic fault.near-mains"
            ),
            ["inner"] = new(() => Diagnose(Sound(1).Knocking(Inner)), "signs.inner-race-line", "signs.outer-race-line"),
            ["cage"] = new(
                () => Diagnose(Sound(1).Knocking(Cage, _ => 0.5)),
                "fault.cage-not-outer-race signs.cage-line",
                "fault.element-with-cage"
            ),
            ["bursts"] = new(
                () => Diagnose(Sound(1).Knocking(Element, time => time is > 1 and < 1.25 ? 0.12 : 0)),
                "fault.bursts",
                "fault.steady-line fault.echo signs.rolling-element-line"
            ),
            ["ball"] = new(
                () => Diagnose(Sound(1).KnockingInTrains(Element)),
                "fault.echo signs.rolling-element-line",
                "fault.steady-line signal.unexplained-impacts"
            ),
            ["element"] = new(
                () =>
                    Sound(1)
                        .Knocking(Element, time => 0.15 * Math.Pow(Math.Cos(Math.PI * Cage * time), 8))
                        .Wav()
                        .Analyse(),
                "fault.steady-line",
                "fault.weak-line fault.element-with-cage fault.cage"
            ),
            ["two"] = new(
                () => Sound(1).Knocking(Outer).Knocking(Inner, _ => 0.17).Wav().Analyse(),
                "fault.second-line",
                "fault.weak-line"
            ),
            ["near 4×"] = new(
                () =>
                    Sound(1)
                        .Knocking(3.96 * Shaft)
                        .Wav()
                        .Analyse(Case with { RollingElements = 10, ElementDiameterMm = 8.12 }),
                "fault.steady-line fault.near-shaft-harmonic",
                "fault.hidden-by-shaft fault.line-of-the-shaft fault.near-mains"
            ),
            ["on 4×"] = new(
                () => Bench.Advisor.Vibration(Case with { RollingElements = 10, ElementDiameterMm = 7.81 }),
                "fault.hidden-by-shaft",
                "fault.none"
            ),
            ["clipped"] = new(
                () => Array.ConvertAll(Sound(1), sample => Math.Clamp(sample, -0.1f, 0.1f)).Wav().Analyse(),
                "signal.clipped",
                "signal.truncated"
            ),
            ["stereo"] = new(
                () => Sound(1).Csv("", "{0:0.000000},{1:G9},0\n").Analyse(),
                "signal.other-channels",
                "signal.truncated"
            ),
            ["cut off"] = new(
                () => Sound(1).Wav()[..80_001].Analyse(new() { SpeedRpm = 1797 }),
                "signal.truncated signal.no-geometry",
                "signal.clipped"
            ),
            ["unbalance"] = new(
                () => Diagnose(Tone(1)),
                "machine.once-per-turn signs.once-per-turn velocity.measured",
                "machine.twice-per-turn machine.many-harmonics signs.twice-per-turn signal.standing-still"
            ),
            ["stray knocks"] = new(
                () => Sound(1).Knocking(0.9 * Outer, _ => 0.6).Wav().Analyse(),
                "signal.unexplained-impacts",
                "fault.steady-line"
            ),
            ["dead sensor"] = new(
                () => Sound(1).Wav().Analyse(Case with { ScaleG = 1e-4 }),
                "signal.too-quiet",
                "zone.despite-no-line"
            ),
            ["zone D"] = new(
                () => Sound(1).Wav().Analyse(Case with { ScaleG = 100 }),
                "zone.despite-no-line",
                "signal.too-quiet"
            ),
            ["counted and timed"] = new(
                () =>
                    Sound(1)
                        .Knocking(Outer)
                        .Csv("Sample,Time (s),Acceleration (g)\n", "7,{0:0.000000},{1:G9}\n")
                        .Analyse(),
                "fault.steady-line velocity.measured",
                "signal.other-channels"
            ),
            ["misaligned"] = new(
                () => Diagnose(Tone(2)),
                "machine.twice-per-turn signs.twice-per-turn",
                "machine.once-per-turn machine.many-harmonics signs.once-per-turn"
            ),
            ["loose"] = new(
                () => Diagnose(Tone(1, 2, 3, 4, 5, 6)),
                "machine.many-harmonics signs.many-harmonics",
                "machine.once-per-turn machine.twice-per-turn fault.steady-line"
            ),
            ["whirl"] = new(
                () => Diagnose(Tone(0.44), new() { SpeedRpm = 1797, Family = Family.Plain }),
                "signs.whirl",
                "signs.once-per-turn"
            ),
            ["no whirl"] = new(
                () => Diagnose(Tone(1), new() { SpeedRpm = 1797, Family = Family.Plain }),
                "signs.once-per-turn",
                "signs.whirl"
            ),
        };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void FiresTheRulesThatFit(string name)
    {
        var recording = Cases[name];
        var fired = recording.Answer.Trace.Select(step => step.Rule).ToHashSet();
        Assert.Empty(recording.Fires.Except(fired));
        Assert.Empty(recording.Silent.Intersect(fired));
    }

    [Theory]
    [InlineData("consistent with unbalance", 1, 1)]
    [InlineData("consistent with misalignment", 2, 1)]
    [InlineData("consistent with looseness", 1, 6)]
    public void AFaultOfTheMachineIsOnlySuggested(string words, int firstOrder, int tones)
    {
        double[] orders = [.. Enumerable.Range(firstOrder, tones)];
        var answer = Tone(orders).Wav().Analyse(Case with { ScaleG = 1 });
        Assert.Equal("none", answer.Results.Fault);
        Assert.Contains(answer.Notes, note => note.Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("element", "rolling-element")]
    [InlineData("ball", "rolling-element")]
    [InlineData("bursts", "none")]
    public void AnElementIsNamedByASteadyLineOrAnEchoButNotByBursts(string name, string fault) =>
        Assert.Equal(fault, Cases[name].Answer.Results.Fault);

    // The published lines of the CWRU rig's drive-end bearing.
    [Fact]
    public void DefectFrequenciesMatchThePublishedOnes()
    {
        var lines = Bench
            .Advisor.Vibration(
                new()
                {
                    Designation = "6205-2RS",
                    Maker = "SKF",
                    SpeedRpm = 60,
                }
            )
            .Results.Frequencies!;
        Assert.Equal("known", lines.Origin);
        Assert.Equal(3.5848, lines.OuterRaceHz, 0.0002);
        Assert.Equal(5.4152, lines.InnerRaceHz, 0.0002);
        Assert.Equal(4.7135, 2 * lines.ElementSpinHz, 0.001);
        Assert.Equal(0.3983, lines.CageHz, 0.0001);
    }

    [Theory]
    [InlineData("outer-race", Outer, 0, 0.98)]
    [InlineData("inner-race", Inner, Shaft, 1.02)]
    [InlineData("rolling-element", Element, Cage, 0.98)]
    [InlineData("rolling-element", 0.99 * Element, Cage, 1.02)]
    public void NamesTheFaultWithTheSpeedTwoPerCentOff(string fault, double hertz, double modulation, double speedError)
    {
        var results = Sound(2)
            .Knocking(hertz, time => 0.1 * (1 + Math.Cos(Math.Tau * modulation * time)))
            .Wav()
            .Analyse(Case with { SpeedRpm = 1797 * speedError })
            .Results;
        var line = results.Signal!.Lines.Single(found => found.Fault == fault);
        Assert.Equal(fault, results.Fault);
        Assert.Equal(hertz, line.FrequencyHz, 0.3);
        Assert.Equal(modulation > 0, line.Sidebands > 4);
    }

    [Fact]
    public void KnocksWithNoSlipAtAllAreFoundToo()
    {
        static float Knock(int sample)
        {
            var since = sample % (Rate / Outer);
            return (float)(0.15 * Math.Exp(-since / 6) * Math.Sin(Math.Tau * 3300 * since / Rate));
        }

        var samples = Sound(6).Select((sample, i) => sample + Knock(i));
        Assert.Equal("outer-race", samples.ToArray().Wav().Analyse().Results.Fault);
    }

    [Fact]
    public void AnEstimatedGeometryIsLabelledAndStillFindsTheLine()
    {
        var answer = Sound(2).Knocking(Outer).Wav().Analyse(new() { Designation = "205", SpeedRpm = 1797 });
        Assert.Equal(("estimated", "outer-race"), (answer.Results.Frequencies?.Origin, answer.Results.Fault));
        Assert.Contains(answer.Assumptions, assumption =>
            assumption.Contains("only estimated", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void NoiseStrayKnocksAndLoosenessAreNeverADefect()
    {
        Assert.All(Enumerable.Range(10, 12), seed =>
            Assert.InRange(Sound(seed).Wav().Analyse().Results.Signal!.Lines.Max(line => line.Strength), 1, 2.6)
        );
        Assert.Equal("none", Sound(3).Knocking(1.7, _ => 2).Wav().Analyse().Results.Fault);

        // A 6203's three lines all lie within 2 % of a harmonic of the shaft.
        var small = Case with
        {
            RollingElements = 8,
            ElementDiameterMm = 6.746,
            PitchDiameterMm = 28.499,
            SpeedRpm = 1780,
        };
        Assert.Equal("none", Sound(4).Knocking(Shaft, _ => 0.5).Wav().Analyse(small).Results.Fault);
    }

    [Fact]
    public void VelocityIsThatOfTheSineAndNeedsAScale()
    {
        // 0.1 g at 50 Hz: 980.665/(2π·50)/√2 = 2.207 mm/s.
        var file = Enumerable.Range(0, 30_000).Select(i => (float)(0.1 * Wave(50, i))).ToArray().Wav();
        var results = file.Analyse(new() { SpeedRpm = 3000, ScaleG = 1 }).Results;
        Assert.Equal(2.207, results.Signal!.Velocity ?? 0, 0.005);
        Assert.Equal("B", results.Zone);
        Assert.Null(file.Analyse(new() { SpeedRpm = 3000 }).Results.Zone);
    }

    [Fact]
    public void TheRecordReplaysAndDrawsWithoutTheRecording()
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true };
        var answer = advisor.Diagnose(
            Case with
            {
                Recording = "gone.wav",
            },
            new MemoryStream(Sound(5).Knocking(Outer).Wav())
        );
        var decision = advisor.Audit.Find("last");
        Assert.Empty(advisor.Replay(decision).Differences);
        Assert.Equal("outer-race", decision.Why("fault")[0].Value);
        Assert.Equal(answer.ToSvg(), decision.Answer.ToSvg());
        Assert.Contains(
            "3× outer race",
            System.Xml.Linq.XElement.Parse(answer.ToSvg()!).Value,
            StringComparison.Ordinal
        );
        Assert.Equal(
            "recording",
            Assert.Throws<CaseException>(() => advisor.Vibration(Case with { Recording = "gone.wav" })).Field
        );
    }

    // Each tone has the same velocity.
    private static float[] Tone(params double[] orders)
    {
        double Tones(int sample) => orders.Sum(order => 0.1 * order * Wave(order * Shaft, sample));
        return [.. Sound(1).Select((sample, i) => sample + (float)Tones(i))];
    }

    private static Answer Diagnose(float[] samples, BearingCase? seat = null) =>
        Bench.Advisor.Diagnose((seat ?? Case) with { ScaleG = 1 }, new MemoryStream(samples.Wav()));
}
