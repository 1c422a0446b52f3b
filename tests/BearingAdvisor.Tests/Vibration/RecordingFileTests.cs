using System.Text;
using NAudio.Wave;
using static BearingAdvisor.Tests.Vibration.Signals;

namespace BearingAdvisor.Tests.Vibration;

public class RecordingFileTests
{
    private static readonly float[] Samples = Sound(7, 1).Knocking(Outer);
    private static readonly double Strength = Samples.Wav().Analyse().Results.Signal!.Lines[0].Strength;

    [Theory]
    [InlineData(16, 1, false)]
    [InlineData(24, 2, false)]
    [InlineData(24, 3, true)]
    public void ReadsPcm(int bits, int channels, bool extensible) =>
        AssertSame(
            Samples
                .Wav(extensible ? new WaveFormatExtensible(Rate, bits, channels) : new WaveFormat(Rate, bits, channels))
                .Analyse(Case with { Channel = channels })
        );

    [Theory]
    [InlineData(0u)]
    [InlineData(0x7FFFFFFFu)]
    [InlineData(0xFFFFFFFFu)]
    public void ReadsAWaveThatWasWrittenToAPipe(uint size)
    {
        var wave = Samples.Wav();
        BitConverter.GetBytes(size).CopyTo(wave, 4);
        BitConverter.GetBytes(size).CopyTo(wave, wave.AsSpan().IndexOf("data"u8) + 4);
        AssertSame(wave.Analyse());
    }

    [Fact]
    public void ReadsRf64()
    {
        var wave = Samples.Wav();
        var sizeAt = wave.AsSpan().IndexOf("data"u8) + 4;
        var unknown = BitConverter.GetBytes(uint.MaxValue);
        long[] sizes = [wave.Length + 28, BitConverter.ToInt32(wave, sizeAt), Samples.Length];
        unknown.CopyTo(wave, sizeAt);
        byte[] ds64 = [.. "ds64"u8, 28, 0, 0, 0, .. sizes.SelectMany(BitConverter.GetBytes), 0, 0, 0, 0];
        byte[] file = [.. "RF64"u8, .. unknown, .. "WAVE"u8, .. ds64, .. wave[12..]];
        AssertSame(file.Analyse());
    }

    [Theory]
    [InlineData("", "{1:G9}\n", false, true)]
    [InlineData("acceleration\r\n", "{1:0.000000}\r\n", true, true)]
    [InlineData("", "{0:0.000000},{1:G9}\n", false, false)]
    [InlineData("\uFEFFLogger 7\n\nTime (s);a (g)\n", "{0:0.000000};{1:G9}\n", true, false)]
    [InlineData("n\tx\n", "{2}\t{1:E6}\n", false, true)]
    [InlineData("", " {0:0.0000000}  {1:G9}\n", false, false)]
    public void ReadsText(string header, string line, bool decimalComma, bool needsRate)
    {
        var answer = Samples
            .Csv(header, line, decimalComma)
            .Analyse(Case with { SampleRateHz = needsRate ? Rate : null });
        AssertSame(answer);
        Assert.Equal(header.Contains("(g)", StringComparison.Ordinal), answer.Results.Zone is not null);
    }

    [Theory]
    [InlineData("short", "too short")]
    [InlineData("silent", "silent")]
    [InlineData("header", "cut short")]
    [InlineData("empty", "neither WAV nor")]
    [InlineData("prose", "neither WAV nor")]
    [InlineData("nan", "not finite")]
    [InlineData("bad line", "line 3")]
    [InlineData("no rate", "rate is unknown")]
    [InlineData("commas", "decimal signs")]
    [InlineData("velocity", "holds a velocity")]
    [InlineData("slow", "samples a second cannot")]
    [InlineData("huge", "larger than 100 MB")]
    public void SaysWhatIsWrong(string fault, string says)
    {
        var file = fault switch
        {
            "short" => Samples[..2000].Wav(),
            "silent" => new float[30_000].Wav(),
            "header" => Samples.Wav()[..30],
            "empty" => [],
            "prose" => Encoding.UTF8.GetBytes("no numbers\nhere"),
            "nan" => Samples.Append(float.NaN).ToArray().Wav(),
            "bad line" => Encoding.UTF8.GetBytes("0.1\n0.2\noops\n0.3\n"),
            "no rate" => Samples.Csv("", "{1:G9}\n"),
            "commas" => Samples.Csv("", "{1:0.000000}\n", decimalComma: true),
            "velocity" => Samples.Csv("t,velocity (mm/s)\n", "{0:0.000000},{1:G9}\n"),
            "slow" => Samples.Wav(WaveFormat.CreateIeeeFloatWaveFormat(1000, 1)),
            _ => new byte[100_000_001],
        };
        Refusal.Says(says, () => file.Analyse());
    }

    private static void AssertSame(Answer answer)
    {
        Assert.Equal("outer-race", answer.Results.Fault);
        Assert.Equal(Strength, answer.Results.Signal!.Lines[0].Strength, 0.05 * Strength);
    }
}
