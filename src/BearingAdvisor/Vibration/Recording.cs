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

    private const double RateTolerance = 0.005;
    private const double LargestSample = 1e12;

    public static (Recording Recording, double RateHz, string Sha256) Read(Stream content, GivenRecording given)
    {
        var bytes = TextFile.Load("recording", content, MostBytes, "Cut out 10 to 60 s at steady speed.");
        var hashing = Task.Run(() => SHA256.HashData(bytes));
        var recording = WaveRecording.IsWave(bytes)
            ? WaveRecording.Read(bytes, given.Channel)
            : TextRecording.Read(bytes, given.Channel);
        var rateHz = AgreedRateHz(recording.RateHz, given.SampleRateHz);
        Require(
            Array.TrueForAll(recording.Samples, sample => Math.Abs(sample) < LargestSample),
            "recording",
            "it holds values that are not finite, or are beyond any sensor. Export it again."
        );
        return (recording, rateHz, Convert.ToHexStringLower(hashing.Result));
    }

    private static double AgreedRateHz(double? ofFile, double? given)
    {
        if ((ofFile ?? given) is not { } rateHz)
        {
            throw new CaseException(
                "sample_rate",
                "the file has no time column, so its rate is unknown. Give one such as 12 kHz."
            );
        }

        var disagrees = given is { } givenHz && Math.Abs(rateHz / givenHz - 1) > RateTolerance;
        Require(
            !disagrees,
            "sample_rate",
            $"{Wording.Of(given)} Hz is given, and the file says {Wording.Number(rateHz)} Hz. "
                + "Remove it, or mend the file."
        );
        return rateHz;
    }
}
