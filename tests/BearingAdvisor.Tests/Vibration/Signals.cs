using System.Globalization;
using System.Text;
using NAudio.Wave;

namespace BearingAdvisor.Tests.Vibration;

/// <summary>
/// Synthesised recordings of a 6205 at 1797 rpm: knocks that ring at 3.3 kHz, in noise and under the tones of a sound
/// machine.
/// </summary>
internal static class Signals
{
    public const int Rate = 12_000;

    // The frequencies of the shaft and of each defect, in Hz.
    public const double Shaft = 29.95;
    public const double Outer = 107.36;
    public const double Inner = 162.19;
    public const double Element = 141.17;
    public const double Cage = 11.93;

    private const int SamplesOfAKnock = 60;
    private const double RingingHz = 3300;

    public static BearingCase Case { get; } =
        new()
        {
            SpeedRpm = 1797,
            RollingElements = 9,
            ElementDiameterMm = 7.94,
            PitchDiameterMm = 39.04,
        };

    public static float[] Sound(int seed, double seconds = 2.5, double shaftHz = Shaft)
    {
        var random = new Random(seed);
        double Noise() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        return
        [
            .. Enumerable
                .Range(0, (int)(seconds * Rate))
                .Select(i =>
                    (float)(
                        0.02 * Noise()
                        + 0.02 * Wave(shaftHz, i)
                        + 0.01 * Wave(2 * shaftHz, i)
                        + 0.01 * Wave(3 * shaftHz, i)
                        + 0.1 * Wave(37 * shaftHz, i)
                    )
                ),
        ];
    }

    /// <param name="height">Of each knock, by its time.</param>
    public static float[] Knocking(this float[] samples, double hertz, Func<double, double>? height = null)
    {
        var random = new Random(samples.Length);
        var time = 0.0;
        while (time * Rate < samples.Length - SamplesOfAKnock)
        {
            Knock(samples, time, height?.Invoke(time) ?? 0.15);
            var slip = 0.005 * (random.NextDouble() - 0.5);
            time += (1 + slip) / hertz;
        }

        return samples;
    }

    /// <summary>Four knocks at a time, as from a damaged ball. No train is in step with the last.</summary>
    public static float[] KnockingInTrains(this float[] samples, double hertz)
    {
        const int KnocksInATrain = 4;
        var random = new Random(samples.Length);
        var time = 0.0;
        while ((time + KnocksInATrain / hertz) * Rate < samples.Length - SamplesOfAKnock)
        {
            for (var knock = 0; knock < KnocksInATrain; knock++)
            {
                Knock(samples, time + knock / hertz, peak: 1);
            }

            var pause = 4 + 8 * random.NextDouble();
            time += (KnocksInATrain + pause) / hertz;
        }

        return samples;
    }

    public static double Wave(double hertz, int sample) => Math.Sin(Math.Tau * hertz * sample / Rate);

    public static byte[] Wav(this float[] samples, WaveFormat? format = null)
    {
        format ??= WaveFormat.CreateIeeeFloatWaveFormat(Rate, 1);
        using var bytes = new MemoryStream();
        using (var writer = new WaveFileWriter(bytes, format))
        {
            foreach (var sample in samples)
            {
                // The signal is in the last channel, and the others are silent.
                for (var channel = 1; channel < format.Channels; channel++)
                {
                    writer.WriteSample(0f);
                }

                writer.WriteSample(sample);
            }
        }

        return bytes.ToArray();
    }

    /// <param name="line">{0} is the time in seconds, {1} the value and {2} the sample's number.</param>
    public static byte[] Csv(this float[] samples, string header, string line, bool decimalComma = false)
    {
        var numbers = new NumberFormatInfo { NumberDecimalSeparator = decimalComma ? "," : "." };
        return Encoding.UTF8.GetBytes(
            header
                + string.Concat(
                    samples.Select((sample, i) => string.Format(numbers, line, (double)i / Rate, sample, i))
                )
        );
    }

    public static Answer Analyse(this byte[] file, BearingCase? seat = null) =>
        Bench.Advisor.Vibration(seat ?? Case, new MemoryStream(file));

    private static void Knock(float[] samples, double time, double peak)
    {
        for (var i = 0; i < SamplesOfAKnock; i++)
        {
            samples[(int)(time * Rate) + i] += (float)(peak * Math.Exp(-i / 6.0) * Wave(RingingHz, i));
        }
    }
}
