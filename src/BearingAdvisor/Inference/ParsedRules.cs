using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Inference;

/// <summary>The built-in rule files as they were parsed when the program was published.</summary>
internal static class ParsedRules
{
    private const string Name = "rules.bin";

    // A module's id changes with its code, and with the rules embedded in it.
    private static readonly string Fingerprint =
        $"{typeof(ParsedRules).Module.ModuleVersionId:N}{typeof(YamlTape).Module.ModuleVersionId:N}";

    /// <summary>By the file's path. It is empty in a program that was only built.</summary>
    public static Dictionary<string, byte[]> Tapes { get; } = FoundIn(Prebuilt.BesideProgram);

    public static void KeepIn(Prebuilt prebuilt)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        foreach (var path in EmbeddedRules.Paths())
        {
            var tape = YamlTape.Record(EmbeddedRules.TextOf(path));
            writer.Write(path);
            writer.Write(tape.Length);
            writer.Write(tape);
        }

        prebuilt.Keep(Name, Fingerprint, content.ToArray());
    }

    public static Dictionary<string, byte[]> FoundIn(Prebuilt prebuilt)
    {
        var content = prebuilt.Find(Name, Fingerprint) ?? [];
        using var reader = new BinaryReader(new MemoryStream(content));
        Dictionary<string, byte[]> tapes = [];
        while (reader.BaseStream.Position < content.Length)
        {
            var path = reader.ReadString();
            tapes[path] = reader.ReadBytes(reader.ReadInt32());
        }

        return tapes;
    }
}
