namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>Looks for defect lines in the envelopes of a recording at steady speed.</summary>
internal sealed class DefectSearch
{
    /// <summary>How far the true speed may lie from the one given.</summary>
    public const double SpeedTolerance = 0.02;

    private const double Slip = 0.015;
    private const double BurstTurns = 12;

    // Bursts are sought in the widest bands only, which come first.
    private const int BurstBands = 8;

    // For each stretch of the recording, its envelope in each band.
    private readonly List<List<Envelope>> stretches;

    // For each band, the spectrum of its envelope, averaged over the stretches.
    private readonly List<Spectrum> spectra;
    private readonly double topHz;

    /// <param name="orders">The lines of races and elements, as multiples of the speed.</param>
    public DefectSearch(IReadOnlyList<ReadOnlyMemory<float>> parts, double rateHz, double givenHz, double[] orders)
    {
        topHz = Math.Max(5.5 * orders.Max(), 2 * ShaftSpeedSearch.Harmonics + 1) * givenHz;
        var floorHz = 1.5 * givenHz;
        stretches = [.. parts.AsParallel().AsOrdered().Select(part => Envelope.OfAllBands(part.Span, rateHz, topHz))];
        var bands = Enumerable.Range(0, stretches[0].Count);
        spectra = [.. bands.AsParallel().AsOrdered().Select(band => EnvelopeSpectrum(band, floorHz))];

        var direct = Spectrum.Mean([.. parts.Select(part => Direct(part.Span, rateHz, floorHz))]);
        var wholeRangeCompressed = spectra[1];
        MeasuredShaftHz = ShaftSpeedSearch.Hertz(givenHz, orders, direct, wholeRangeCompressed);
        ShaftHz = MeasuredShaftHz ?? givenHz;
    }

    /// <summary>Null when the shaft's harmonics do not show.</summary>
    public double? MeasuredShaftHz { get; }

    public double ShaftHz { get; }

    private double Tolerance => MeasuredShaftHz is null ? SpeedTolerance + Slip : Slip;

    /// <summary>The best band for a line that is there all the time.</summary>
    public (Comb Comb, Envelope Band) Steady(double order, double extraTolerance) =>
        Enumerable
            .Range(0, spectra.Count)
            .Select(band => SteadyIn(band, order, extraTolerance))
            .MaxBy(found => found.Comb.Strength);

    /// <summary>
    /// A damaged ball spins, so its spot meets the raceways only now and then. This is the line's strength in the best
    /// dozen turns, its usual strength in that band, and the strength of the strongest rival line in those same turns.
    /// </summary>
    public (double Peak, double Usual, double Rival) Bursts(double order, double[] rivalOrders)
    {
        var bands = Enumerable.Range(0, Math.Min(BurstBands, spectra.Count));
        var best = bands
            .AsParallel()
            .AsOrdered()
            .Select(band => BurstsIn(band, order))
            .MaxBy(found => found.Peak.Strength);
        var rival = rivalOrders.Max(rivalOrder => CombIn(best.Peak.Spectrum, rivalOrder).Strength);
        return (best.Peak.Strength, best.Usual, rival);
    }

    private (Comb Comb, Envelope Band) SteadyIn(int band, double order, double extraTolerance)
    {
        var envelope = stretches[0][band];
        var comb = Comb.Best(spectra[band], order * ShaftHz, Tolerance + extraTolerance, MeasuredShaftHz);
        return (comb with { Strength = comb.Strength * envelope.Trust }, envelope);
    }

    /// <summary>The comb of the strongest window, and the median strength of all windows.</summary>
    private (Comb Peak, double Usual) BurstsIn(int band, double order)
    {
        var combs = stretches
            .SelectMany(envelopes => Windows(envelopes[band]))
            .Select(window => CombIn(window, order))
            .OrderBy(comb => comb.Strength)
            .ToList();
        return (combs[^1], combs[combs.Count / 2].Strength);
    }

    private Comb CombIn(Spectrum window, double order) => Comb.Best(window, order * ShaftHz, Tolerance, shaftHz: null);

    private Spectrum EnvelopeSpectrum(int band, double floorHz)
    {
        var envelopes = stretches.Select(stretch => stretch[band]);
        return Spectrum.Mean([
            .. envelopes.Select(envelope => Spectrum.Of(envelope.Samples, envelope.RateHz, topHz, floorHz)),
        ]);
    }

    // Means of neighbouring samples stand in for a low-pass filter, as only the first few shaft harmonics matter here.
    private Spectrum Direct(ReadOnlySpan<float> part, double rateHz, double floorHz)
    {
        var merged = Math.Max(1, (int)(rateHz / (4 * topHz)));
        var slow = new double[part.Length / merged];
        for (var i = 0; i < slow.Length * merged; i++)
        {
            slow[i / merged] += part[i] * Hann.At(i, part.Length);
        }

        return Spectrum.Of(slow, rateHz / merged, topHz, floorHz);
    }

    private IEnumerable<Spectrum> Windows(Envelope envelope)
    {
        var length = Math.Min(envelope.Samples.Length, (int)(BurstTurns / ShaftHz * envelope.RateHz));
        for (var start = 0; start + length <= envelope.Samples.Length; start += length / 2)
        {
            yield return Spectrum.Of(envelope.Samples.AsSpan(start, length), envelope.RateHz, topHz, 5 * ShaftHz);
        }
    }
}
