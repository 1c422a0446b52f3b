using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BearingAdvisor.Storage;

/// <summary>A checksum of the catalogue's file, kept in its header, which shows an edit made after the build.</summary>
internal static class CatalogSeal
{
    // The application id: four bytes of the header that SQLite leaves to the program.
    private const int Offset = 68;
    private const int End = Offset + sizeof(uint);

    // Read in pieces, the file takes no memory to speak of, and that is most of the time that it would cost.
    private const int PieceBytes = 1 << 16;

    public static void Apply(string path)
    {
        using var file = File.Open(path, FileMode.Open, FileAccess.ReadWrite);
        var header = new byte[End];
        file.ReadExactly(header);
        BinaryPrimitives.WriteUInt32BigEndian(header.AsSpan(Offset), ChecksumAroundSeal(header, file));
        file.Position = 0;
        file.Write(header);
    }

    public static bool IsUnbroken(string path)
    {
        using var file = File.OpenRead(path);
        var header = new byte[End];
        return file.ReadAtLeast(header, End, throwOnEndOfStream: false) == End
            && BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(Offset)) == ChecksumAroundSeal(header, file);
    }

    /// <summary>CRC-32C, which the processor works out fast enough for every start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Checksum(ReadOnlySpan<byte> bytes, uint checksum = uint.MaxValue)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
        {
            checksum = BitOperations.Crc32C(checksum, word);
        }

        foreach (var rest in bytes[(words.Length * sizeof(ulong))..])
        {
            checksum = BitOperations.Crc32C(checksum, rest);
        }

        return checksum;
    }

    private static uint ChecksumAroundSeal(byte[] header, Stream rest)
    {
        var checksum = Checksum(header.AsSpan(..Offset));
        var piece = new byte[PieceBytes];
        int length;
        while ((length = rest.Read(piece)) > 0)
        {
            checksum = Checksum(piece.AsSpan(..length), checksum);
        }

        return checksum;
    }
}
