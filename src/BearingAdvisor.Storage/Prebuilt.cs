using System.Text;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Storage;

/// <summary>
/// What a published program brings along, so that its first answer need not make it: the catalogue, and the rules as
/// the audit log keeps them. Each is named by its fingerprint, so imports and house rules never find it.
/// </summary>
internal sealed class Prebuilt(string folder)
{
    public static Prebuilt BesideProgram { get; } = new(Path.Combine(AppContext.BaseDirectory, "prebuilt"));

    public string Folder => folder;

    public void KeepKnowledge(string fingerprint, byte[] described)
    {
        var name = $"{StartOfName(fingerprint)}{Packing.Hash(described)}";
        File.WriteAllBytes(Path.Combine(folder, name), Packing.Pack(described));
    }

    /// <summary>Null if there is none for this fingerprint, or it does not match the hash in its name.</summary>
    public byte[]? Knowledge(string fingerprint)
    {
        var start = StartOfName(fingerprint);
        var path = Directory.Exists(folder) ? Directory.GetFiles(folder, start + "*").FirstOrDefault() : null;
        return path is null ? null : Packing.Unpack(File.ReadAllBytes(path), Path.GetFileName(path)[start.Length..]);
    }

    // Windows limits a path to 260 characters, and eight bytes of the hash tell fingerprints apart well enough.
    private static string StartOfName(string fingerprint) =>
        $"rules-{Packing.Hash(Encoding.UTF8.GetBytes(fingerprint))[..16]}-";
}
