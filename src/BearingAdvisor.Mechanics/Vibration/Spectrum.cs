using System.Numerics;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>Power over the local noise floor, so that noise averages 1 at every frequency.</summary>
/// <param name="ResolutionHz">The reciprocal of the time that was analysed; the bins are finer.</param>
internal sealed record Spectrum(double[] Power, double StepHz, double ResolutionHz)
{
    private const int Oversampling = 4;
    private const int LeastFloorBins = 16 * Oversampling;

    // This keeps a silent signal from being divided by zero.
    private const double LeastFloor = 1e-300;

    /// <summary>Each line's amplitude over the signal's mean. It has a meaning for an envelope only.</summary>
    public required double[] Depth { get; init; }

    public double DepthAt(double hertz) => Depth.ElementAtOrDefault((int)Math.Round(hertz / StepHz));

    /// <summary>Beyond its top the spectrum reads as noise.</summary>
    public double At(double hertz)
    {
        var bin = (int)Math.Round(hertz / StepHz);
        return bin < Power.Length ? Power[bin] : 1;
    }

    /// <param name="floorHz">The width over which the floor is taken, as a median.</param>
    public static Spectrum Of(ReadOnlySpan<double> signal, double rateHz, double topHz, double floorHz)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)(Oversampling * signal.Length));
        var mean = 0.0;
        foreach (var sample in signal)
        {
            mean += sample / signal.Length;
        }

        var centred = new double[signal.Length];
        for (var i = 0; i < signal.Length; i++)
        {
            centred[i] = signal[i] - mean;
        }

        var bins = Fft.PositiveLines(centred, length);
        var step = rateHz / length;
        var power = new double[Math.Min(bins.Length, (int)(topHz / step))];
        for (var i = 0; i < power.Length; i++)
        {
            power[i] = bins[i].Real * bins[i].Real + bins[i].Imaginary * bins[i].Imaginary;
        }

        var toDepth = mean > 0 ? 2 / (signal.Length * mean) : 0;
        var depth = Array.ConvertAll(power, line => toDepth * Math.Sqrt(line));
        DivideByFloor(power, Math.Max(LeastFloorBins, (int)(floorHz / step)));
        return new(power, step, rateHz / signal.Length) { Depth = depth };
    }

    public static Spectrum Mean(IReadOnlyList<Spectrum> parts)
    {
        var meanPower = new double[parts[0].Power.Length];
        var meanDepth = new double[meanPower.Length];
        foreach (var part in parts)
        {
            for (var bin = 0; bin < meanPower.Length; bin++)
            {
                meanPower[bin] += part.Power[bin] / parts.Count;
                meanDepth[bin] += part.Depth[bin] / parts.Count;
            }
        }

        return parts[0] with
        {
            Power = meanPower,
            Depth = meanDepth,
        };
    }

    // Noise power is exponential, with a median of ln 2 times its mean. Medians half a window apart are joined by
    // straight lines.
    private static void DivideByFloor(double[] power, int window)
    {
        var hop = window / 2;
        var floors = new double[power.Length / hop + 2];
        for (var i = 0; i < floors.Length; i++)
        {
            var start = Math.Clamp(i * hop - hop, 0, Math.Max(0, power.Length - window));
            var around = power[start..Math.Min(power.Length, start + window)];
            Array.Sort(around);
            floors[i] = Math.Max(around[around.Length / 2] / Math.Log(2), LeastFloor);
        }

        for (var i = 0; i < power.Length; i++)
        {
            power[i] /= double.Lerp(floors[i / hop], floors[i / hop + 1], (double)(i % hop) / hop);
        }
    }
}
