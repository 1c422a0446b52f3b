using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Vibration;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>Takes the figures of a recording, and judges none of them.</summary>
internal static class Measurement
{
    // Longer stretches would resolve more, but let the speed drift across their cells.
    private const double StretchTurns = 75;
    private const double LeastTurns = 20;
    private const int MostStretches = 6;
    private const int PlotPoints = 600;

    // With a count that is only estimated, the neighbouring counts and a wider band are searched too.
    private const double EstimateTolerance = 0.03;

    public static SignalFigures Of(Stream content, BearingCase seat, DefectFrequencies? expected)
    {
        var (recording, rate, sha) = Recording.Read(content, seat);
        var (samples, shaft) = (recording.Samples, seat.Rpm / 60);
        var seconds = samples.Length / rate;
        Require(
            seconds * shaft >= LeastTurns && samples.Length >= 1024,
            "recording",
            $"{Wording.Number(seconds)} s is too short{(recording.Truncated ? ", as the file is cut off" : "")}: it needs {LeastTurns} turns of the shaft and 1024 samples. Record {Wording.Number(Math.Max(StretchTurns / shaft, 1))} s or more."
        );
        var length = Math.Min(
            samples.Length,
            (int)
                System.Numerics.BitOperations.RoundUpToPowerOf2(
                    (uint)Math.Min(1 << 21, Math.Max(StretchTurns / shaft, 1) * rate)
                )
        );
        var count = Math.Min(MostStretches, samples.Length / length);
        List<ReadOnlyMemory<float>> parts =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new ReadOnlyMemory<float>(
                    samples,
                    (int)((long)(samples.Length - length) * i / Math.Max(1, count - 1)),
                    length
                )),
        ];
        Require(
            parts.TrueForAll(part => part.Span.ContainsAnyExcept(part.Span[0])),
            "recording",
            "it is silent, throughout or for a stretch. Look at the sensor and its cable, or choose another channel."
        );
        Require(
            length / rate * shaft >= LeastTurns,
            "recording",
            $"{Wording.Number(rate)} Hz is too many samples for so slow a shaft. Export it at a lower rate."
        );

        var search = expected is null ? null : Search(parts, rate, expected);
        var (velocity, turning) = (new Velocity(parts, rate), search?.ShaftHz ?? shaft);
        var overall = velocity.Rms(seat.Rpm < 600 ? 2 : 10, Velocity.TopHz);
        var all = velocity.Rms(Math.Min(0.3 * turning, 10), Velocity.TopHz);
        double Share(double from, double to) =>
            all > 0 ? Math.Pow(velocity.Rms(from * turning, to * turning) / all, 2) : 0;
        var figures = new SignalFigures
        {
            Sha256 = sha,
            Channels = recording.Channels,
            SampleRateHz = rate,
            DurationS = seconds,
            AnalysedS = count * length / rate,
            ClippedShare = Clipped(samples),
            Kurtosis = parts.Average(part => Peakedness.Kurtosis(part.Span)),
            Truncated = recording.Truncated,
            MeasuredSpeedRpm = 60 * search?.MeasuredShaftHz,
            Velocity =
                rate >= 2 * Velocity.TopHz ? 1000 * Units.Gravity * (seat.ScaleG ?? recording.ScaleG) * overall : null,
            OncePerTurnShare = Share(0.9, 1.1),
            TwicePerTurnShare = Share(1.9, 2.1),
            WhirlShare = Share(0.38, 0.49),
        };
        return search is null || expected is null ? figures : WithLines(figures, search, expected);
    }

    private static DefectSearch Search(List<ReadOnlyMemory<float>> parts, double rate, DefectFrequencies expected)
    {
        var highest = Math.Max(expected.InnerRaceHz, 2 * expected.ElementSpinHz);
        Require(
            rate >= 12 * highest,
            "recording",
            $"{Wording.Number(rate)} samples a second cannot show defect lines up to {Wording.Number(highest)} Hz with their harmonics. Record at {Wording.Number(Math.Max(12_000, 12 * highest))} Hz or more."
        );
        return new(
            parts,
            rate,
            expected.ShaftHz,
            [
                expected.OuterRaceHz / expected.ShaftHz,
                expected.InnerRaceHz / expected.ShaftHz,
                2 * expected.ElementSpinHz / expected.ShaftHz,
            ]
        );
    }

    private static SignalFigures WithLines(SignalFigures figures, DefectSearch search, DefectFrequencies expected)
    {
        var (geometry, shaft, estimated) = (expected.Geometry, search.ShaftHz, expected.Origin == "estimated");
        Geometry[] counts = estimated
            ?
            [
                .. Enumerable
                    .Range(geometry.RollingElements - 1, 3)
                    .Select(count => geometry with { RollingElements = count }),
            ]
            : [geometry];
        var cage = expected.CageHz / expected.ShaftHz;
        (DefectLine Line, Spectrum Spectrum) Find(string fault, IEnumerable<double> orders, double? sideband)
        {
            var (comb, band) = orders
                .Select(order => search.Steady(order, estimated ? EstimateTolerance : 0))
                .MaxBy(found => found.Comb.Strength);
            var line = new DefectLine(
                fault,
                comb.Hertz,
                comb.Strength,
                [.. Enumerable.Range(1, 5).Select(harmonic => comb.Near(harmonic * comb.Hertz))],
                sideband * shaft is { } apart
                    ? (comb.Near(comb.Hertz - apart) + comb.Near(comb.Hertz + apart)) / 2
                    : null,
                Math.Abs(Math.IEEERemainder(comb.Hertz, shaft)) / comb.Hertz,
                Math.Min(Math.Abs(comb.Hertz - 100), Math.Abs(comb.Hertz - 120)) / comb.Hertz,
                band.LowHz,
                band.HighHz
            );
            return (line, comb.Spectrum);
        }

        var found = new[]
        {
            Find("outer-race", counts.Select(one => one.OuterRaceOrder), 1),
            Find("inner-race", counts.Select(one => one.InnerRaceOrder), 1),
            Find("rolling-element", [2 * geometry.SpinOrder], cage),
            Find("cage", [cage], null),
        };
        var (peak, usual, races) = search.Bursts(
            2 * geometry.SpinOrder,
            [geometry.OuterRaceOrder, geometry.InnerRaceOrder]
        );
        var shown = found.MaxBy(one => one.Line.Strength).Spectrum;
        var merged = (int)
            Math.Ceiling(
                Math.Min(shown.Power.Length, 3.4 * found.Max(one => one.Line.FrequencyHz) / shown.StepHz) / PlotPoints
            );
        return figures with
        {
            Lines = [.. found.Select(one => one.Line)],
            BurstStrength = peak,
            BurstToUsual = peak / usual,
            BurstToRaces = peak / races,
            Spectrum =
            [
                .. shown.Power.Chunk(merged).Take(PlotPoints).Select(bins => Math.Round(Math.Sqrt(bins.Max()), 1)),
            ],
            SpectrumStepHz = merged * shown.StepHz,
        };
    }

    private static double Clipped(float[] samples)
    {
        var (least, most) = (samples.Min(), samples.Max());
        return (samples.AsSpan().Count(least) + samples.AsSpan().Count(most) - 2.0) / samples.Length;
    }
}
