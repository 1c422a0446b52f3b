using System.Numerics;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>The power of one band of a signal over time, at a rate just enough for the defect lines.</summary>
/// <param name="Trust">The share of a line's strength in it that counts.</param>
internal sealed record Envelope(double[] Samples, double RateHz, double LowHz, double HighHz, double Trust = 1)
{
    /// <summary>It holds ln(1 + power), and not the power itself.</summary>
    public bool IsCompressed { get; init; }

    // Whitening turns the jump between a stretch's two ends into a burst at each, so this share of each is dropped.
    private const double EndShare = 0.03;

    // A capped tone stands at most ToneCap times above the median of its block of FloorLines lines.
    private const double ToneCap = 8;
    private const int FloorLines = 256;
    private const double CappedTrust = 0.5;

    // Shares of the range up to half the sample rate: the whole, then halves, quarters and the lowest eighths, each
    // overlapping the next.
    private static readonly (double Low, double Width)[] Bands =
    [
        (0, 1),
        (0, 0.5),
        (0.25, 0.5),
        (0.5, 0.5),
        .. Enumerable.Range(0, 7).Select(i => (i / 8.0, 0.25)),
        (0, 0.125),
        (0.0625, 0.125),
    ];

    /// <summary>
    /// Every spectral line is first set to the same height (cepstral pre-whitening; Smith and Randall 2015), which
    /// removes gear and shaft tones. The band that rings is not known, so all are returned, the whole range first.
    /// </summary>
    public static List<Envelope> OfAllBands(ReadOnlySpan<float> stretch, double rateHz, double topHz)
    {
        var lines = PositiveLines(stretch);
        var seconds = stretch.Length / rateHz;
        var wideEnough = Bands.Where((band, i) => i == 0 || band.Width * rateHz / 2 > topHz / 2).ToList();

        var white = Whitened(lines);
        var envelopes = wideEnough.SelectMany(band => OfBand(white, band)).ToList();

        var capped = Capped(lines);
        foreach (var half in wideEnough.Where(band => band.Width == 0.5))
        {
            var plain = OfBand(capped, half)[0];
            envelopes.Add(plain with { Trust = CappedTrust });
        }

        return envelopes;

        Envelope[] OfBand(Complex[] spectrum, (double Low, double Width) band)
        {
            var inBand = spectrum.AsSpan((int)(band.Low * spectrum.Length), (int)(band.Width * spectrum.Length));
            return Of(inBand, seconds, topHz, lowHz: band.Low * rateHz / 2);
        }
    }

    /// <summary>The Fourier transform up to half the sample rate.</summary>
    private static Complex[] PositiveLines(ReadOnlySpan<float> stretch)
    {
        var signal = Array.ConvertAll(stretch.ToArray(), sample => (double)sample);
        return [.. Fft.PositiveLines(signal, signal.Length)];
    }

    private static Complex[] Whitened(Complex[] lines)
    {
        // The first line is the mean, which stays at zero.
        var white = new Complex[lines.Length];
        for (var i = 1; i < lines.Length; i++)
        {
            var height = lines[i].Magnitude;
            white[i] = height > 0 ? lines[i] / height : Complex.Zero;
        }

        return white;
    }

    // Knocks with no slip at all are pure tones, which whitening removes with the rest. Here a tone is only cut down to
    // a few times its surroundings. The tones of a sound machine then beat against each other too, so such an envelope
    // is trusted less.
    private static Complex[] Capped(ReadOnlySpan<Complex> lines)
    {
        var capped = new Complex[lines.Length];
        for (var start = 0; start < lines.Length; start += FloorLines)
        {
            var block = lines[start..Math.Min(lines.Length, start + FloorLines)].ToArray();
            var heights = Array.ConvertAll(block, line => line.Magnitude);
            var sorted = (double[])heights.Clone();
            Array.Sort(sorted);
            var median = sorted[block.Length / 2];
            for (var i = 0; i < block.Length; i++)
            {
                capped[start + i] = heights[i] > 0 ? block[i] / Math.Max(median, heights[i] / ToneCap) : 0;
            }
        }

        return capped;
    }

    // Gives two envelopes: the power itself, and the logarithm of one plus it, in which a few stray knocks do not drown
    // a steady train.
    private static Envelope[] Of(ReadOnlySpan<Complex> band, double seconds, double topHz, double lowHz)
    {
        var kept = (int)BitOperations.RoundUpToPowerOf2((uint)(2.5 * topHz * seconds));
        var analytic = new Complex[Math.Max(kept, BitOperations.RoundUpToPowerOf2((uint)band.Length))];
        band.CopyTo(analytic);
        Fft.Inverse(analytic);
        var merged = analytic.Length / kept;
        var skipped = (int)(EndShare * kept);
        var plain = new double[kept - 2 * skipped];
        var compressed = new double[plain.Length];
        for (var i = 0; i < plain.Length * merged; i++)
        {
            var sample = analytic[skipped * merged + i];
            var power = (sample.Real * sample.Real + sample.Imaginary * sample.Imaginary) / band.Length;
            plain[i / merged] += power;
            compressed[i / merged] += Math.Log(1 + power);
        }

        var highHz = lowHz + band.Length / seconds;
        Envelope ofPower = new(plain, kept / seconds, lowHz, highHz);
        return [ofPower, ofPower with { Samples = compressed, IsCompressed = true }];
    }
}
