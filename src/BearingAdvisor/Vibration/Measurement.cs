using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Vibration;

namespace BearingAdvisor.Vibration;

/// <summary>Takes the figures of a recording, and judges none of them.</summary>
internal static class Measurement
{
    // The band of the overall velocity starts lower on a slow machine.
    private const double BottomHz = 10;
    private const double SlowBottomHz = 2;
    private const double SlowBelowRpm = 600;

    // Bands in orders of the shaft's speed. Shares are of all the power from the lowest order up.
    private const double LowestOrder = 0.3;
    private static readonly Orders OncePerTurn = new(0.9, 1.1);
    private static readonly Orders TwicePerTurn = new(1.9, 2.1);
    private static readonly Orders[] HigherHarmonics =
    [
        .. Enumerable.Range(3, 6).Select(order => new Orders(order - 0.1, order + 0.1)),
    ];
    private static readonly Orders OilWhirl = new(0.38, 0.49);

    public static SignalFigures Of(Stream content, GivenRecording given, DefectFrequencies? expected)
    {
        var (recording, rateHz, sha256) = Recording.Read(content, given);
        var stretches = Stretches.Of(recording, rateHz, given.ShaftHz);
        var lines = expected is null ? null : new DefectLines(stretches, rateHz, expected);
        var shaftHz = lines?.ShaftHz ?? given.ShaftHz;

        var velocity = new Velocity(stretches, rateHz);
        var overall = velocity.Rms(given.Rpm < SlowBelowRpm ? SlowBottomHz : BottomHz, Velocity.TopHz);
        var coversBand = rateHz >= 2 * Velocity.TopHz;
        var scaleG = given.ScaleG ?? recording.ScaleG;
        var toMmPerSecond = 1000 * Units.Gravity * scaleG;

        var total = velocity.Rms(Math.Min(LowestOrder * shaftHz, BottomHz), Velocity.TopHz);
        double ShareOf(Orders band) =>
            total > 0 ? Math.Pow(velocity.Rms(band.From * shaftHz, band.To * shaftHz) / total, 2) : 0;

        var figures = new SignalFigures
        {
            Sha256 = sha256,
            Channels = recording.Channels,
            SampleRateHz = rateHz,
            DurationS = recording.Samples.Length / rateHz,
            AnalysedS = stretches.Sum(stretch => stretch.Length) / rateHz,
            ClippedShare = ClippedShare(recording.Samples),
            Kurtosis = stretches.Average(stretch => Peakedness.Kurtosis(stretch.Span)),
            Truncated = recording.Truncated,
            MeasuredSpeedRpm = 60 * lines?.MeasuredShaftHz,
            Velocity = coversBand ? toMmPerSecond * overall : null,
            OncePerTurnShare = ShareOf(OncePerTurn),
            TwicePerTurnShare = ShareOf(TwicePerTurn),
            WhirlShare = ShareOf(OilWhirl),
            HigherHarmonicsShare = HigherHarmonics.Sum(ShareOf),
            RmsG = scaleG * stretches.Average(stretch => Peakedness.Rms(stretch.Span)),
        };
        return lines?.AddTo(figures) ?? figures;
    }

    // Every recording has one least and one greatest sample, so those two do not count.
    private static double ClippedShare(float[] samples)
    {
        var atBottom = samples.AsSpan().Count(samples.Min());
        var atTop = samples.AsSpan().Count(samples.Max());
        return (atBottom + atTop - 2.0) / samples.Length;
    }

    private sealed record Orders(double From, double To);
}
