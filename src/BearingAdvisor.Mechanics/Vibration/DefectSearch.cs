namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>Looks for defect lines in the envelopes of a recording at steady speed.</summary>
internal sealed class DefectSearch
{
    /// <summary>How far the true speed may lie from the one given.</summary>
    private const double SpeedTolerance = 0.02;

    private const double LeastTopOrder = 17;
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
        topHz = Math.Max(5.5 * orders.Max(), LeastTopOrder) * givenHz;
        var floorHz = 1.5 * givenHz;
        stretches = [.. parts.AsParallel().AsOrdered().Select(part => Envelope.OfAllBands(part.Span, rateHz, topHz))];
        var bands = Enumerable.Range(0, stretches[0].Count);
        spectra = [.. bands.AsParallel().AsOrdered().Select(band => EnvelopeSpectrum(band, floorHz))];

        var direct = Spectrum.Mean([.. parts.Select(part => Direct(part.Span, rateHz, floorHz))]);
        var wholeRangeCompressed = spectra[1];
        MeasuredShaftHz = new ShaftSpeedSearch(givenHz, direct, wholeRangeCompressed).Hertz();
        ShaftHz = MeasuredShaftHz ?? givenHz;
    }

    /// <summary>Null when the shaft's harmonics do not show.</summary>
    public double? MeasuredShaftHz { get; }

    public double ShaftHz { get; }

    /// <summary>The best band for a line that is there all the time.</summary>
    public (Comb Comb, Envelope Band) Steady(double order, Slip slip) =>
        Enumerable
            .Range(0, spectra.Count)
            .Select(band => SteadyIn(band, order, slip))
            .MaxBy(found => found.Comb.Strength);

    /// <summary>
    /// How deeply a line modulates the power of the best band. Strength grows with the length of a recording, so a good
    /// one finds the faint lines of a sound bearing too; depth does not.
    /// </summary>
    public double Depth(double lineHz)
    {
        double InBand(int band)
        {
            var harmonics = Enumerable
                .Range(1, Comb.Harmonics)
                .Select(number => spectra[band].DepthAt(number * lineHz));
            return stretches[0][band].Trust * Math.Pow(harmonics.Aggregate((a, b) => a * b), 1.0 / Comb.Harmonics);
        }

        return Enumerable.Range(0, spectra.Count).Where(band => !stretches[0][band].IsCompressed).Max(InBand);
    }

    public Echo EchoOf(double order) =>
        Echo.Of(stretches.ConvertAll(bands => bands.First(band => band.IsCompressed)), order * ShaftHz);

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
        var rival = rivalOrders.Max(rivalOrder => CombIn(best.Peak.Spectrum, rivalOrder, Slip.Even).Strength);
        return (best.Peak.Strength, best.Usual, rival);
    }

    private (Comb Comb, Envelope Band) SteadyIn(int band, double order, Slip slip)
    {
        var envelope = stretches[0][band];
        var comb = CombIn(spectra[band], order, slip);
        return (comb with { Strength = comb.Strength * envelope.Trust }, envelope);
    }

    /// <summary>The comb of the strongest window, and the median strength of all windows.</summary>
    private (Comb Peak, double Usual) BurstsIn(int band, double order)
    {
        var combs = stretches
            .SelectMany(envelopes => Windows(envelopes[band]))
            .Select(window => CombIn(window, order, Slip.Even))
            .OrderBy(comb => comb.Strength)
            .ToList();
        return (combs[^1], combs[combs.Count / 2].Strength);
    }

    private Comb CombIn(Spectrum spectrum, double order, Slip slip)
    {
        var (below, above) = MeasuredShaftHz is null ? slip.WiderBy(SpeedTolerance) : slip;
        var nominalHz = order * ShaftHz;
        return Comb.Best(spectrum, (1 - below) * nominalHz, (1 + above) * nominalHz);
    }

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
