namespace BearingAdvisor.Cases;

/// <summary>Reads a user's file, and never much more of it than its limit.</summary>
internal static class TextFile
{
    private const int MostBytesInACharacter = 4;
    private const int ChunkBytes = 1 << 16;

    /// <summary>Reads a little past the limit, which is enough for the caller to refuse a file of any size.</summary>
    public static string Read(
        string field,
        string path,
        Func<Stream> open,
        int mostCharacters,
        string wanted,
        string? encoding = null
    )
    {
        try
        {
            using var stream = open();
            var buffer = GC.AllocateUninitializedArray<byte>(MostBytesInACharacter * (mostCharacters + 1));
            var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            var isTooLong = count == buffer.Length;
            return isTooLong
                ? new(' ', mostCharacters + 1)
                : TextDecoding.Decode(field, buffer.AsSpan(0, count), encoding, out _);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} cannot be opened. Give the path of {wanted}.");
        }
    }

    /// <summary>All of a stream, which is refused as soon as it is known to be too long.</summary>
    public static ArraySegment<byte> Load(string field, Stream content, int mostBytes, string cure)
    {
        void RequireSmall(long length) =>
            Requirements.Require(length <= mostBytes, field, $"it is larger than {mostBytes / 1_000_000} MB. {cure}");
        var known = content.CanSeek ? content.Length - content.Position : 0;
        RequireSmall(known);
        using var bytes = new MemoryStream((int)known);
        var buffer = new byte[ChunkBytes];
        for (var count = content.Read(buffer); count > 0; count = content.Read(buffer))
        {
            RequireSmall(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return new(bytes.GetBuffer(), 0, (int)bytes.Length);
    }
}
