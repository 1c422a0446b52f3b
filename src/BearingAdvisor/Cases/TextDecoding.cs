using System.Text;
using System.Text.Unicode;

namespace BearingAdvisor.Cases;

/// <summary>Tells the encoding of a file that a person saved. The result's preamble is the file's own.</summary>
internal static class TextDecoding
{
    public static IReadOnlyList<string> Names { get; } = ["utf-8", "utf-16", "windows-1251", "windows-1252"];

    public static string Decode(string field, ReadOnlySpan<byte> bytes, string? named, out Encoding encoding)
    {
        encoding = Detect(field, bytes, named);
        var text = encoding.GetString(bytes[encoding.Preamble.Length..]);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new CaseException(
                field,
                "it is not a text file. Save it as CSV, XLSX, YAML or JSON, whichever is asked for."
            )
            : text;
    }

    public static Encoding Detect(string field, ReadOnlySpan<byte> bytes, string? named) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Utf8.IsValid(bytes) ? new UTF8Encoding(true) : throw Mixed(field),
            [0xFF, 0xFE, ..] => new UnicodeEncoding(false, true),
            [0xFE, 0xFF, ..] => new UnicodeEncoding(true, true),
            _ when named is "windows-1251" or "windows-1252" => CodePage(named == "windows-1251"),

            // Line ends, digits and separators have a zero half, and no other text has one.
            _ when bytes[..Math.Min(bytes.Length, 4096)].IndexOf((byte)0) is >= 0 and var zero => new UnicodeEncoding(
                zero % 2 == 0,
                false
            ),
            _ when named is null && Ascii.IsValid(bytes) => Encoding.ASCII,
            _ when Utf8.IsValid(bytes) => new UTF8Encoding(false),
            _ when named is not null => throw Mixed(field),
            _ => CodePage(IsCyrillic(bytes)),
        };

    private static CaseException Mixed(string field) =>
        new(field, "it is not all UTF-8. Save it again, or name its encoding with --encoding.");

    private static Encoding CodePage(bool cyrillic) =>
        CodePagesEncodingProvider.Instance.GetEncoding(cyrillic ? 1251 : 1252) ?? Encoding.Latin1;

    /// <summary>A Russian word has only high letters; a German or French one has a few among plain ones.</summary>
    private static bool IsCyrillic(ReadOnlySpan<byte> bytes)
    {
        var (score, high, plain) = (0, 0, 0);
        for (var i = 0; i <= bytes.Length; i++)
        {
            var letter = i < bytes.Length ? bytes[i] : (byte)' ';
            if (letter is (>= 0xC0 and not (0xD7 or 0xF7)) or 0xB2 or 0xB3 || (letter is 0xD7 or 0xF7 && high > 0))
            {
                high++;
            }
            else if (char.IsAsciiLetter((char)letter))
            {
                plain++;
            }
            else
            {
                (score, high, plain) = (
                    score
                        + (
                            high == 0 ? 0
                            : plain == 0 ? high * high
                            : -2
                        ),
                    0,
                    0
                );
            }
        }

        return score > 0;
    }
}
