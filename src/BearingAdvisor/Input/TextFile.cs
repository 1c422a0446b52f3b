using System.Text;

namespace BearingAdvisor.Input;

internal static class TextFile
{
    /// <summary>Reads one character past the limit, which is enough for the caller to refuse a file of any size.</summary>
    public static string Read(string field, string path, Func<Stream> open, int mostCharacters, string wanted)
    {
        try
        {
            using var reader = new StreamReader(open(), new UTF8Encoding(false, throwOnInvalidBytes: true));
            var buffer = new char[mostCharacters + 1];
            return new string(buffer, 0, reader.ReadBlock(buffer));
        }
        catch (DecoderFallbackException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} is not UTF-8 or UTF-16 text. Save it as UTF-8.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CaseException(field, $"{Spelling.Quote(path)} cannot be opened. Give the path of {wanted}.");
        }
    }
}
