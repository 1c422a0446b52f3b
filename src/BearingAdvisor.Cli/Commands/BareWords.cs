namespace BearingAdvisor.Cli.Commands;

/// <summary>What the words without a flag stand for, where they do not name a case file.</summary>
/// <param name="Key">The key of the case that they give.</param>
/// <param name="Separator">Joins several words into the key's value.</param>
/// <param name="AnyFileIsCase">A word that names an existing file is a case file, whatever its extension.</param>
internal sealed record BareWords(string Key, string Help, char Separator = ' ', bool AnyFileIsCase = false)
{
    public static BareWords Designation => new("bearing", "A designation", AnyFileIsCase: true);

    public static BareWords Recording => new("recording", "A WAV or CSV recording");

    public static BareWords Readings => new("readings", "A CSV or XLSX table of readings");

    public static BareWords Observations =>
        new("observations", "What was seen, as signs or as a sentence", Separator: ',');
}
