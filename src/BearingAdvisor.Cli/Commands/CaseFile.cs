using System.Text;
using BearingAdvisor.Input;

namespace BearingAdvisor.Cli.Commands;

internal static class CaseFile
{
    public static bool IsOne(string argument) =>
        argument == "-" || Path.GetExtension(argument).ToLowerInvariant() is ".yaml" or ".yml" or ".json" || File.Exists(argument);

    public static BearingCase Read(string path, Terminal terminal)
    {
        try
        {
            using var reader = new StreamReader(path == "-" ? terminal.In : File.OpenRead(path), new UTF8Encoding(false, throwOnInvalidBytes: true));

            // One character past the limit is enough to refuse a file of any size.
            var buffer = new char[CaseText.MostCharacters + 1];
            return BearingCase.Parse(new string(buffer, 0, reader.ReadBlock(buffer)));
        }
        catch (DecoderFallbackException)
        {
            throw new CaseException("case", $"{Spelling.Quote(path)} is not UTF-8 or UTF-16 text. Save it as UTF-8.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException("case", $"{Spelling.Quote(path)} cannot be opened. Give the path of a YAML or JSON file, or - for standard input.");
        }
    }
}
