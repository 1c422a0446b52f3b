using System.Buffers;
using System.IO.Compression;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// The contents of records in a row, one to a line, compressed together. Each is mostly the same as its neighbours, so
/// it takes a fraction of what it would alone.
/// </summary>
/// <param name="FirstSeq">The number of its first record.</param>
/// <param name="IsBrotli">It was written in format 2. Later ones are zstd frames.</param>
internal sealed record Bundle(long FirstSeq, long Records, byte[] Packed, bool IsBrotli)
{
    /// <summary>Each record of a bundle has one bit of an integer in the table spans.</summary>
    public const int MostRecords = 50;

    private const int FewestRecords = 16;

    // Records repeat long runs from far back. The fastest level finds them as well as the usual one does, given a
    // window of 2 MB, which spans a whole bundle of checks, and a larger table.
    private const int Level = 1;
    private const int WindowLog = 21;
    private const int HashLog = 17;

    private const int UnpackedAtOnce = 1 << 16;

    private List<byte[]> Lines => field ??= Unpack();

    public static bool IsWorthMaking(IReadOnlyList<Draft> drafts) =>
        drafts.Count >= FewestRecords && drafts.Sum(draft => (long)draft.Length) < Packing.MostBytes;

    public static byte[] Pack(IReadOnlyList<ReadOnlyMemory<byte>> contents)
    {
        var length = contents.Sum(content => content.Length + 1);
        var lines = ArrayPool<byte>.Shared.Rent(length);
        var packed = ArrayPool<byte>.Shared.Rent(Compressor.GetCompressBound(length));
        var end = 0;
        foreach (var content in contents)
        {
            content.CopyTo(lines.AsMemory(end));
            end += content.Length;
            lines[end++] = (byte)'\n';
        }

        using var compressor = new Compressor(Level);
        compressor.SetParameter(ZSTD_cParameter.ZSTD_c_windowLog, WindowLog);
        compressor.SetParameter(ZSTD_cParameter.ZSTD_c_hashLog, HashLog);
        var written = compressor.Wrap(lines.AsSpan(0, length), packed.AsSpan());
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

    private List<byte[]> Unpack()
    {
        var text = ReadUpToDamage();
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

    private ArrayBufferWriter<byte> ReadUpToDamage()
    {
        var source = new MemoryStream(Packed);
        using Stream stream = IsBrotli
            ? new BrotliStream(source, CompressionMode.Decompress)
            : new DecompressionStream(source);
        var text = new ArrayBufferWriter<byte>();
        try
        {
            int read;
            do
            {
                var room = text.GetSpan(UnpackedAtOnce)[..UnpackedAtOnce];
                read = stream.Read(room);
                text.Advance(read);
            } while (read > 0 && text.WrittenCount < Packing.MostBytes);
        }
        catch (Exception damage) when (damage is ZstdException or InvalidOperationException or EndOfStreamException)
        {
            // The records before it can still be read, and their hashes tell which those are.
        }

        return text;
    }
}
