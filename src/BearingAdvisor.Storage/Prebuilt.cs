namespace BearingAdvisor.Storage;

/// <summary>
/// What a published program brings along, so that no run need make it: the catalogue, the parsed rules, and the rules
/// as the audit log keeps them. Each has a fingerprint, so another build, imports or house rules never take it.
/// </summary>
internal sealed class Prebuilt(string folder)
{
    public static Prebuilt BesideProgram { get; } = new(Path.Combine(AppContext.BaseDirectory, "prebuilt"));

    public string Folder => folder;

    public void Keep(string name, string fingerprint, byte[] content)
    {
        using var file = new BinaryWriter(File.Create(Path.Combine(folder, name)));
        file.Write(fingerprint);
        file.Write(CatalogSeal.Checksum(content));
        file.Write(content);
    }

    /// <summary>Null if there is none with this fingerprint, or it is damaged.</summary>
    public byte[]? Find(string name, string fingerprint)
    {
        var path = Path.Combine(folder, name);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            using var file = new BinaryReader(File.OpenRead(path));
            if (file.ReadString() != fingerprint)
            {
                return null;
            }

            var checksum = file.ReadUInt32();
            var content = file.ReadBytes((int)(file.BaseStream.Length - file.BaseStream.Position));
            return CatalogSeal.Checksum(content) == checksum ? content : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or FormatException)
        {
            return null;
        }
    }
}
