using System.Numerics;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// The velocity spectrum of an acceleration: each line over 2πf, in the acceleration's unit times seconds.
/// </summary>
internal sealed class Velocity
{
    /// <summary>The top of the band of ISO 20816.</summary>
    public const double TopHz = 1000;

    private readonly double[] meanSquare;
    private readonly double stepHz;

    public Velocity(IReadOnlyList<ReadOnlyMemory<float>> parts, double rateHz)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)parts[0].Length);
        stepHz = rateHz / length;
        meanSquare = new double[(int)Math.Min(length / 2, TopHz / rateHz * length + 1)];
        foreach (var part in parts)
        {
            var lines = WindowedLines(part, length);
            var scale = Hann.PowerShare * part.Length * length;
            for (var i = 1; i < meanSquare.Length; i++)
            {
                // Each line counts twice, for its twin at the negative frequency.
                var velocity = lines[i].Magnitude / (Math.Tau * i * stepHz);
                meanSquare[i] += 2 * Math.Pow(velocity, 2) / scale / parts.Count;
            }
        }
    }

    public double Rms(double lowHz, double highHz)
    {
        var first = (int)Math.Ceiling(lowHz / stepHz);
        var last = (int)(highHz / stepHz);
        return Math.Sqrt(meanSquare.Take(first..(last + 1)).Sum());
    }

    private static Span<Complex> WindowedLines(ReadOnlyMemory<float> part, int length)
    {
        var windowed = new double[part.Length];
        var mean = part.ToArray().Average();
        for (var i = 0; i < part.Length; i++)
        {
            windowed[i] = (part.Span[i] - mean) * Hann.At(i, part.Length);
        }

        return Fft.PositiveLines(windowed, length);
    }
}
