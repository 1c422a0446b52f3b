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
}
