using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;
using MathNet.Numerics.IntegralTransforms;

namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>Fourier transforms with no scaling. FftFlat is several times faster, but takes only powers of 2.</summary>
internal static class Fft
{
    // A transform holds its table of sines, and serves one thread at a time.
    private static readonly ConcurrentDictionary<int, ConcurrentBag<RealFourierTransform>> IdleForward = new();
    private static readonly ConcurrentDictionary<int, ConcurrentBag<FastFourierTransform>> IdleInverse = new();

    /// <summary>The lines up to half the sample rate, of a signal that is padded with zeros to a length.</summary>
    public static Span<Complex> PositiveLines(ReadOnlySpan<double> signal, int length)
    {
        if (!BitOperations.IsPow2(length))
        {
            return OfAnyLength(signal, length);
        }

        var lines = new Complex[length / 2 + 1];
        var samples = MemoryMarshal.Cast<Complex, double>(lines.AsSpan());
        signal.CopyTo(samples);

        var idle = IdleForward.GetOrAdd(length, _ => []);
        var transform = idle.TryTake(out var used) ? used : new(length);
        transform.Forward(samples);
        idle.Add(transform);
        return lines.AsSpan(0, length / 2);
    }

    /// <summary>In place. The length is a power of 2.</summary>
    public static void Inverse(Span<Complex> lines)
    {
        var idle = IdleInverse.GetOrAdd(lines.Length, _ => []);
        var transform = idle.TryTake(out var used) ? used : new(lines.Length);
        transform.Inverse(lines);
        idle.Add(transform);

        // FftFlat divides by the length.
        foreach (ref var sample in lines)
        {
            sample *= lines.Length;
        }
    }

    private static Span<Complex> OfAnyLength(ReadOnlySpan<double> signal, int length)
    {
        var lines = new Complex[length];
        for (var i = 0; i < signal.Length; i++)
        {
            lines[i] = signal[i];
        }

        Fourier.Forward(lines, FourierOptions.NoScaling);
        return lines.AsSpan(0, length / 2);
    }
}
