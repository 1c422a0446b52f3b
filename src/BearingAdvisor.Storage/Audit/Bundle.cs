using System.Buffers;
using System.IO.Compression;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// The contents of records in a row, one to a line, compressed together. Each is mostly the same as its neighbours, so
/// it takes a fraction of what it would alone.
/// </summary>
/// <param name="FirstSeq">The number of its first record.</param>
internal sealed record Bundle(long FirstSeq, long Records, byte[] Brotli)
{
    /// <summary>Each record of a bundle has one bit of an integer in the table spans.</summary>
    public const int MostRecords = 50;

    private const int FewestRecords = 16;

    // Quality 3 takes 60 % more room, and 6 saves little. The window of 4 MB spans a whole bundle.
    private const int Quality = 5;
    private const int WindowBits = 22;

    private List<byte[]> Lines => field ??= Unpack();

    public static bool IsWorthMaking(IReadOnlyList<Draft> drafts) =>
        drafts.Count >= FewestRecords && drafts.Sum(draft => (long)draft.Length) < Packing.MostBytes;

    public static byte[] Pack(IReadOnlyList<ReadOnlyMemory<byte>> contents)
    {
        var length = contents.Sum(content => content.Length + 1);
        var lines = ArrayPool<byte>.Shared.Rent(length);
        var packed = ArrayPool<byte>.Shared.Rent(BrotliEncoder.GetMaxCompressedLength(length));
        var end = 0;
        foreach (var content in contents)
        {
            content.CopyTo(lines.AsMemory(end));
            end += content.Length;
            lines[end++] = (byte)'\n';
        }

        if (!BrotliEncoder.TryCompress(lines.AsSpan(0, length), packed, out var written, Quality, WindowBits))
        {
            throw new InvalidOperationException("Brotli needed more room than it had asked for.");
        }

        var bundle = packed[..written];
        ArrayPool<byte>.Shared.Return(lines);
        ArrayPool<byte>.Shared.Return(packed);
        return bundle;
    }

    public bool Holds(long seq) => seq >= FirstSeq && seq - FirstSeq < Records;

    /// <summary>Null unless the bundle has a content with this hash in that record's place.</summary>
    public byte[]? ContentOf(long seq, string hash)
    {
        var content = Holds(seq) && seq - FirstSeq < Lines.Count ? Lines[(int)(seq - FirstSeq)] : null;
        return content is not null && Packing.Hash(content) == hash ? content : null;
    }

    // What lies before any damage can still be read.
    private List<byte[]> Unpack()
    {
        using var decoder = new BrotliDecoder();
        var text = new ArrayBufferWriter<byte>();
        ReadOnlySpan<byte> rest = Brotli;
        var status = OperationStatus.DestinationTooSmall;
        while (status == OperationStatus.DestinationTooSmall && text.WrittenCount < Packing.MostBytes)
        {
            status = decoder.Decompress(rest, text.GetSpan(1 << 20), out var consumed, out var written);
            rest = rest[consumed..];
            text.Advance(written);
        }

        List<byte[]> lines = [];
        foreach (var line in text.WrittenSpan.Split((byte)'\n'))
        {
            if (lines.Count == MostRecords)
            {
                break;
            }

            lines.Add(text.WrittenSpan[line].ToArray());
        }

        return lines;
    }
}
