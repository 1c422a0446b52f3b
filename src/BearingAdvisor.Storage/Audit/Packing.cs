using System.Buffers.Binary;
using System.IO.Compression;
using System.Security.Cryptography;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A content is UTF-8 JSON. It is hashed as it is and stored compressed.</summary>
internal static class Packing
{
    private const int MostBytes = 64 << 20;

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
    /// Puts a short start before what is packed already, so that the packing need not wait for the record's place in the chain.
    /// By RFC 1950 and 1951: the header, a stored block, the other blocks, and the Adler-32 sum of the whole.
    /// </summary>
    public static byte[] Prepend(byte[] start, byte[] packed, int unpackedLength)
    {
        const long Modulus = 65_521;
        var (low, high, rest) = (1L, 0L, BinaryPrimitives.ReadUInt32BigEndian(packed.AsSpan(^4)));
        Array.ForEach(start, one => high += low += one);
        (low, high) = (
            (low - 1 + (rest & 0xFFFF)) % Modulus,
            (high + (rest >> 16) + (low - 1) * unpackedLength) % Modulus
        );
        return
        [
            packed[0],
            packed[1],
            0,
            (byte)start.Length,
            (byte)(start.Length >> 8),
            (byte)~start.Length,
            (byte)(~start.Length >> 8),
            .. start,
            .. packed.AsSpan(2..^4),
            (byte)(high >> 8),
            (byte)high,
            (byte)(low >> 8),
            (byte)low,
        ];
    }

    /// <summary>Null unless the cell holds a content with this hash.</summary>
    public static byte[]? Unpack(object cell, string? hash)
    {
        using var zlib = new ZLibStream(new MemoryStream(cell as byte[] ?? []), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        try
        {
            while (content.Length < MostBytes && zlib.Read(buffer) is > 0 and var read)
            {
                content.Write(buffer, 0, read);
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return null;
        }

        return content.ToArray() is var bytes && Hash(bytes) == hash ? bytes : null;
    }
}
