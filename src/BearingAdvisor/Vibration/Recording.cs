using System.Security.Cryptography;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>One channel of an accelerometer recording.</summary>
/// <param name="ScaleG">What a value of 1 stands for, if the file says.</param>
internal sealed record Recording(
    float[] Samples,
    int Channels,
    double? RateHz,
    double? ScaleG = null,
    bool Truncated = false
)
{
    public const int MostBytes = 100_000_000;

    public static (Recording Recording, double RateHz, string Sha256) Read(Stream content, BearingCase seat)
    {
        var bytes = TextFile.Load("recording", content, MostBytes, "Cut out 10 to 60 s at steady speed.");
        var hashing = Task.Run(() => SHA256.HashData(bytes));
        var channel = seat.Channel ?? 1;
        var read = WaveRecording.IsWave(bytes)
            ? WaveRecording.Read(bytes, channel)
            : TextRecording.Read(bytes, channel);
        var rate = read.RateHz
            ?? seat.SampleRateHz
            ?? throw new CaseException(
                "sample_rate",
                "the file has no time column, so its rate is unknown. Give one such as 12 kHz."
            );
        Require(
            !(Math.Abs(rate / seat.SampleRateHz - 1 ?? 0) > 0.005),
            "sample_rate",
            $"{Wording.Of(seat.SampleRateHz)} Hz is given, and the file says {Wording.Number(rate)} Hz. Remove it, or mend the file."
        );
        Require(
            Array.TrueForAll(read.Samples, sample => Math.Abs(sample) < 1e12),
            "recording",
            "it holds values that are not finite, or are beyond any sensor. Export it again."
        );
        return (read, rate, Convert.ToHexStringLower(hashing.Result));
    }
}
