using System.IO.Compression;
using System.Security.Cryptography;

namespace BearingAdvisor.Storage.Audit;

/// <summary>A content is UTF-8 JSON. It is hashed as it is and stored compressed.</summary>
internal static class Packing
{
    public const int MostBytes = 64 << 20;

    // The usual 6 saves little more, and keeps other writers waiting.
    private const int Level = 2;

    public static string Hash(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static byte[] Pack(ReadOnlySpan<byte> content)
    {
        using var packed = new MemoryStream(content.Length / 3);
        using (var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = Level }))
        {
            zlib.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>Whether the bytes hold a content with this hash. None of it is kept in memory.</summary>
    public static bool Holds(byte[] packed, string hash)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        return TryInflate(packed, digest.AppendData) && Convert.ToHexStringLower(digest.GetCurrentHash()) == hash;
    }

    /// <summary>Null unless the bytes hold a content with this hash.</summary>
    public static byte[]? Unpack(byte[] packed, string? hash)
    {
        using var content = new MemoryStream();
        var bytes = TryInflate(packed, content.Write) ? content.ToArray() : null;
        return bytes is not null && Hash(bytes) == hash ? bytes : null;
    }

    /// <param name="take">Is given each piece, as a buffer with its start and length.</param>
    private static bool TryInflate(byte[] packed, Action<byte[], int, int> take)
    {
        using var zlib = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        var piece = new byte[1 << 16];
        try
        {
            int read;
            for (var length = 0; length < MostBytes && (read = zlib.Read(piece)) > 0; length += read)
            {
                take(piece, 0, read);
            }

            return true;
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            return false;
        }
    }
}
