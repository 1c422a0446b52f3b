using System.Numerics;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>Cuts from a recording the stretches that are analysed: of one length, and spread evenly over it.</summary>
internal static class Stretches
{
    // Longer stretches would resolve more, but let the speed drift across their cells.
    private const double WantedTurns = 75;
    private const double LeastTurns = 20;
    private const int LeastSamples = 1024;
    private const int MostSamples = 1 << 21;
    private const int MostStretches = 6;

    public static List<ReadOnlyMemory<float>> Of(Recording recording, double rateHz, double shaftHz)
    {
        var samples = recording.Samples;
        var seconds = samples.Length / rateHz;
        var wantedSeconds = Math.Max(WantedTurns / shaftHz, 1);
        var cutOff = recording.Truncated ? ", as the file is cut off" : "";
        Require(
            seconds * shaftHz >= LeastTurns && samples.Length >= LeastSamples,
            "recording",
            $"{Wording.Number(seconds)} s is too short{cutOff}: it needs {LeastTurns} turns of the shaft "
                + $"and {LeastSamples} samples. Record {Wording.Number(wantedSeconds)} s or more."
        );

        var wantedLength = BitOperations.RoundUpToPowerOf2((uint)Math.Min(MostSamples, wantedSeconds * rateHz));
        var length = Math.Min(samples.Length, (int)wantedLength);
        var stretches = Spread(samples, length);
        Require(
            stretches.TrueForAll(stretch => stretch.Span.ContainsAnyExcept(stretch.Span[0])),
            "recording",
            "it is silent, throughout or for a stretch. Look at the sensor and its cable, or choose another channel."
        );
        Require(
            length / rateHz * shaftHz >= LeastTurns,
            "recording",
            $"{Wording.Number(rateHz)} Hz is too many samples for so slow a shaft. Export it at a lower rate."
        );
        return stretches;
    }

    private static List<ReadOnlyMemory<float>> Spread(float[] samples, int length)
    {
        var count = Math.Min(MostStretches, samples.Length / length);
        long lastStart = samples.Length - length;
        List<ReadOnlyMemory<float>> stretches = [];
        for (var i = 0; i < count; i++)
        {
            var start = (int)(lastStart * i / Math.Max(1, count - 1));
            stretches.Add(samples.AsMemory(start, length));
        }

        return stretches;
    }
}
