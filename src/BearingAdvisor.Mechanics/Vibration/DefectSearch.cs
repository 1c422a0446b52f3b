namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>Looks for defect lines in the envelopes of a recording at steady speed.</summary>
internal sealed class DefectSearch
{
    /// <summary>How far the true speed may lie from the one given.</summary>
    public const double SpeedTolerance = 0.02;

    private const double Slip = 0.015;
    private const double BurstTurns = 12;
    private const int ShaftHarmonics = 8;

    // The mean of ln(1 + power) over the shaft's harmonics is 0.6 in noise, and the best of a search about 0.8.
    private const double LeastShaftEvidence = 1.3;

    private readonly List<List<Envelope>> stretches;
    private readonly List<Spectrum> spectra;
    private readonly double topHz;

    /// <param name="orders">The lines of races and elements, as multiples of the speed.</param>
    public DefectSearch(IReadOnlyList<ReadOnlyMemory<float>> parts, double rateHz, double givenHz, double[] orders)
    {
        topHz = Math.Max(5.5 * orders.Max(), 2 * ShaftHarmonics + 1) * givenHz;
        var floorHz = 1.5 * givenHz;
        stretches = [.. parts.AsParallel().AsOrdered().Select(part => Envelope.OfAllBands(part.Span, rateHz, topHz))];
        spectra =
        [
            .. Enumerable
                .Range(0, stretches[0].Count)
                .AsParallel()
                .AsOrdered()
                .Select(band =>
                    Spectrum.Mean([
                        .. stretches.Select(all => Spectrum.Of(all[band].Samples, all[band].RateHz, topHz, floorHz)),
                    ])
                ),
        ];
        var direct = Spectrum.Mean([.. parts.Select(part => Direct(part.Span, rateHz, floorHz))]);
        MeasuredShaftHz = FindShaft(givenHz, orders, direct, spectra[1]);
        ShaftHz = MeasuredShaftHz ?? givenHz;
    }

    /// <summary>Null when the shaft's harmonics do not show.</summary>
    public double? MeasuredShaftHz { get; }

    public double ShaftHz { get; }

    private double Tolerance => MeasuredShaftHz is null ? SpeedTolerance + Slip : Slip;

    /// <summary>The best band for a line that is there all the time.</summary>
    public (Comb Comb, Envelope Band) Steady(double order, double extraTolerance) =>
        spectra
            .Select(
                (spectrum, band) =>
                    (
                        Comb: Comb.Best(spectrum, order * ShaftHz, Tolerance + extraTolerance, MeasuredShaftHz),
                        Band: stretches[0][band]
                    )
            )
            .Select(found => (Comb: found.Comb with { Strength = found.Comb.Strength * found.Band.Trust }, found.Band))
            .MaxBy(found => found.Comb.Strength);

    /// <summary>
    /// A damaged ball spins, so its spot meets the raceways only now and then. This is the line's strength in the best dozen turns, its
    /// usual strength in that band, and the strength of the strongest rival line in those same turns.
    /// </summary>
    public (double Peak, double Usual, double Rival) Bursts(double order, double[] rivalOrders)
    {
        double Strength(Spectrum window, double of) => Comb.Best(window, of * ShaftHz, Tolerance, null).Strength;
        var best = Enumerable
            .Range(0, Math.Min(8, spectra.Count))
            .AsParallel()
            .AsOrdered()
            .Select(band =>
            {
                var windows = stretches
                    .SelectMany(all => Windows(all[band]))
                    .Select(window => (Window: window, Strength: Strength(window, order)))
                    .OrderBy(one => one.Strength)
                    .ToList();
                return (Peak: windows[^1], Usual: windows[windows.Count / 2].Strength);
            })
            .MaxBy(band => band.Peak.Strength);
        return (best.Peak.Strength, best.Usual, rivalOrders.Max(rival => Strength(best.Peak.Window, rival)));
    }

    private static double? FindShaft(double givenHz, double[] orders, Spectrum direct, Spectrum envelope)
    {
        // A strong defect line close to a harmonic would draw the estimate onto itself, and then be dismissed as the shaft's.
        int[] clear =
        [
            .. Enumerable
                .Range(1, 2 * ShaftHarmonics)
                .Where(harmonic =>
                    !orders.Any(order => Math.Abs(Math.IEEERemainder(harmonic, order)) < SpeedTolerance * harmonic)
                )
                .Prepend(1)
                .Distinct()
                .Take(ShaftHarmonics),
        ];
        var (best, at) = (0.0, givenHz);
        for (
            var hertz = givenHz * (1 - 1.1 * SpeedTolerance);
            hertz <= givenHz * (1 + 1.1 * SpeedTolerance);
            hertz += envelope.ResolutionHz / (6 * ShaftHarmonics)
        )
        {
            var evidence =
                clear.Average(harmonic =>
                    Math.Log(1 + direct.At(harmonic * hertz)) + Math.Log(1 + envelope.At(harmonic * hertz))
                ) / 2;
            (best, at) = evidence > best ? (evidence, hertz) : (best, at);
        }

        return best >= LeastShaftEvidence ? at : null;
    }

    // Means of neighbouring samples stand in for a low-pass filter, as only the first few shaft harmonics matter here.
    private Spectrum Direct(ReadOnlySpan<float> part, double rateHz, double floorHz)
    {
        var merged = Math.Max(1, (int)(rateHz / (4 * topHz)));
        var slow = new double[part.Length / merged];
        for (var i = 0; i < slow.Length * merged; i++)
        {
            slow[i / merged] += part[i] * Math.Pow(Math.Sin(Math.PI * i / part.Length), 2);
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
