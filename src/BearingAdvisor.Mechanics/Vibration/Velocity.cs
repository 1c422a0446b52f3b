using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>The velocity spectrum of an acceleration: each line over 2πf, in the acceleration's unit times seconds.</summary>
internal sealed class Velocity
{
    /// <summary>The top of the band of ISO 20816.</summary>
    public const double TopHz = 1000;

    private readonly double[] meanSquare;
    private readonly double stepHz;

    public Velocity(IReadOnlyList<ReadOnlyMemory<float>> parts, double rateHz)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)parts[0].Length);
        (meanSquare, stepHz) = (new double[(int)Math.Min(length / 2, TopHz / rateHz * length + 1)], rateHz / length);
        foreach (var part in parts)
        {
            var lines = new Complex[length];
            var mean = part.ToArray().Average();
            for (var i = 0; i < part.Length; i++)
            {
                lines[i] = (part.Span[i] - mean) * Math.Pow(Math.Sin(Math.PI * i / part.Length), 2);
            }

            // A Hann window keeps 3/8 of the power.
            Fourier.Forward(lines, FourierOptions.NoScaling);
            for (var i = 1; i < meanSquare.Length; i++)
            {
                meanSquare[i] +=
                    2
                    * Math.Pow(lines[i].Magnitude / (Math.Tau * i * stepHz), 2)
                    / (0.375 * part.Length * length)
                    / parts.Count;
            }
        }
    }

    public double Rms(double lowHz, double highHz) =>
        Math.Sqrt(meanSquare.Take((int)Math.Ceiling(lowHz / stepHz)..((int)(highHz / stepHz) + 1)).Sum());
}
