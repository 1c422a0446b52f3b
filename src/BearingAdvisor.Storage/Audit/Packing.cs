using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A content is UTF-8 JSON. It is hashed as it is and stored compressed.</summary>
internal static class Packing
{
    private const int MostBytes = 64 << 20;

    private const int ZlibHeaderLength = 2;
    private const int AdlerLength = 4;
    private const long AdlerModulus = 65_521;

    // The usual 6 saves little more, and would be the largest cost of a batch.
    private const int Level = 2;

    /// <param name="rest">What follows the content's start, if it is in two parts.</param>
    public static string Hash(ReadOnlySpan<byte> content, ReadOnlySpan<byte> rest = default)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(content);
        hash.AppendData(rest);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public static byte[] Pack(ReadOnlySpan<byte> content)
    {
        using var packed = new MemoryStream(content.Length / 3);
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = Level }))
        {
            zlib.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>
    /// Puts a short start before what is packed already, so that packing need not wait for the record's place in the
    /// chain. By RFC 1950 and 1951 the result is the header, a stored block, the other blocks, and the Adler-32 sum.
    /// </summary>
    public static byte[] Prepend(byte[] start, byte[] packed, int unpackedLength)
    {
        const byte StoredBlockThatIsNotLast = 0;
        byte[] whole =
        [
            .. packed.AsSpan(..ZlibHeaderLength),
            StoredBlockThatIsNotLast,
            (byte)start.Length,
            (byte)(start.Length >> 8),
            (byte)~start.Length,
            (byte)(~start.Length >> 8),
            .. start,
            .. packed.AsSpan(ZlibHeaderLength..),
        ];
        var adler = whole.AsSpan(^AdlerLength);
        var adlerOfRest = BinaryPrimitives.ReadUInt32BigEndian(adler);
        BinaryPrimitives.WriteUInt32BigEndian(adler, CombinedAdler(start, adlerOfRest, unpackedLength));
        return whole;
    }

    /// <summary>Null unless the bytes hold a content with this hash.</summary>
    public static byte[]? Unpack(byte[] packed, string? hash)
    {
        using var zlib = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        try
        {
            int read;
            while (content.Length < MostBytes && (read = zlib.Read(buffer)) > 0)
            {
                content.Write(buffer, 0, read);
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return null;
        }

        var bytes = content.ToArray();
        return Hash(bytes) == hash ? bytes : null;
    }

    // Adler-32 is two sums: the low half adds the bytes to 1, and the high half adds each value of the low one.
    private static uint CombinedAdler(byte[] start, uint adlerOfRest, int lengthOfRest)
    {
        var lowOfStart = 1L;
        var highOfStart = 0L;
        foreach (var one in start)
        {
            lowOfStart += one;
            highOfStart += lowOfStart;
        }

        var sumOfStart = lowOfStart - 1;
        var low = (sumOfStart + (adlerOfRest & 0xFFFF)) % AdlerModulus;
        var high = (highOfStart + (adlerOfRest >> 16) + sumOfStart * lengthOfRest) % AdlerModulus;
        return (uint)(high << 16 | low);
    }
}
