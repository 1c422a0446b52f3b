using System.Buffers.Binary;
using NAudio.Wave;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Vibration;

/// <summary>WAV in PCM of 8 to 32 bits, where full scale is 1, or in floats.</summary>
internal static class WaveRecording
{
    private const int PcmCode = 1;
    private const int FloatCode = 3;
    private const int CodeInExtension = 6;
    private const int FirstChunk = 12;
    private const int ChunkHead = 8;
    private const int LongDataSizeAt = 28;

    // A program that writes to a pipe cannot go back to fill in the size, and leaves 0 or a number near 2 or 4 GB.
    private const uint LeastPlaceholder = 0x7FFF0000;

    public static bool IsWave(ReadOnlySpan<byte> bytes) => bytes.StartsWith("RIFF"u8) || HasLongSizes(bytes);

    public static Recording Read(ArraySegment<byte> bytes, int channel)
    {
        try
        {
            var riff = WithPlainSizes(bytes) ?? bytes.Array ?? [];
            using var reader = new WaveFileReader(new MemoryStream(riff, 0, bytes.Count));
            return ReadChannel(reader, channel, bytes.Count);
        }
        catch (Exception fault) when (ComesOfDamagedHeader(fault))
        {
            throw new CaseException("recording", "its WAV header is cut short or damaged. Copy or export it again.");
        }
    }

    private static bool ComesOfDamagedHeader(Exception fault) =>
        fault
            is FormatException
                or InvalidDataException
                or IOException
                or ArgumentException
                or OverflowException
                or DivideByZeroException;

    private static Recording ReadChannel(WaveFileReader reader, int channel, int fileBytes)
    {
        var format = reader.WaveFormat;
        var code = CodeOf(format);
        var sampleBytes = format.BitsPerSample / 8;
        var frameBytes = format.BlockAlign;
        var isKnownKind = (code, sampleBytes) is (PcmCode, >= 1 and <= 4) or (FloatCode, 4 or 8);
        Require(
            isKnownKind && format.SampleRate > 0 && frameBytes == sampleBytes * format.Channels,
            "recording",
            "this WAV is compressed or of an unknown kind. Save it as PCM or float."
        );
        Require(
            channel <= format.Channels,
            "channel",
            $"{channel} is beyond the file's {format.Channels}. Choose one of those."
        );

        // The header may promise more than the file holds.
        var data = new byte[Math.Min(reader.Length, fileBytes) / frameBytes * frameBytes];
        var samples = new float[reader.Read(data, 0, data.Length) / frameBytes];
        var placeInFrame = (channel - 1) * sampleBytes;
        for (var i = 0; i < samples.Length; i++)
        {
            samples[i] = Sample(data.AsSpan(i * frameBytes + placeInFrame, sampleBytes), code == FloatCode);
        }

        return new(samples, format.Channels, format.SampleRate, Truncated: samples.Length < reader.Length / frameBytes);
    }

    // An extensible header keeps the real format's code at the start of its GUID.
    private static int CodeOf(WaveFormat format) =>
        format is WaveFormatExtraData { Encoding: WaveFormatEncoding.Extensible } extended
            ? extended.ExtraData[CodeInExtension]
            : (int)format.Encoding;

    private static bool HasLongSizes(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("RF64"u8) || bytes.StartsWith("BW64"u8);

    /// <summary>A copy as plain RIFF with its sizes filled in; null if the file is such already.</summary>
    private static byte[]? WithPlainSizes(ReadOnlySpan<byte> bytes)
    {
        long at = FirstChunk;
        while (at + ChunkHead <= bytes.Length && !bytes[(int)at..].StartsWith("data"u8))
        {
            long size = BinaryPrimitives.ReadUInt32LittleEndian(bytes[((int)at + 4)..]);
            at += ChunkHead + size + size % 2;
        }

        if (at + ChunkHead > bytes.Length)
        {
            return null;
        }

        var sizeAt = (int)at + 4;
        var stated = HasLongSizes(bytes)
            ? BinaryPrimitives.ReadUInt64LittleEndian(bytes[LongDataSizeAt..])
            : BinaryPrimitives.ReadUInt32LittleEndian(bytes[sizeAt..]);
        var isOpenEnded = stated is 0 or >= LeastPlaceholder;
        if (!isOpenEnded && !HasLongSizes(bytes))
        {
            return null;
        }

        var copy = bytes.ToArray();
        "RIFF"u8.CopyTo(copy);
        BinaryPrimitives.WriteInt32LittleEndian(copy.AsSpan(4), copy.Length - ChunkHead);
        var dataSize = isOpenEnded ? copy.Length - sizeAt - 4 : (int)stated;
        BinaryPrimitives.WriteInt32LittleEndian(copy.AsSpan(sizeAt), dataSize);
        return copy;
    }

    private static float Sample(ReadOnlySpan<byte> bytes, bool isFloat) =>
        (isFloat, bytes.Length) switch
        {
            (true, 4) => BinaryPrimitives.ReadSingleLittleEndian(bytes),
            (true, _) => (float)BinaryPrimitives.ReadDoubleLittleEndian(bytes),
            (_, 1) => (bytes[0] - 128) / 128f,
            (_, 2) => BinaryPrimitives.ReadInt16LittleEndian(bytes) / 32768f,
            (_, 3) => ((sbyte)bytes[2] << 16 | bytes[1] << 8 | bytes[0]) / 8388608f,
            _ => BinaryPrimitives.ReadInt32LittleEndian(bytes) / 2147483648f,
        };
}
