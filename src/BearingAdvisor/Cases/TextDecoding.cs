using System.Text;
using System.Text.Unicode;

namespace BearingAdvisor.Cases;

/// <summary>Tells the encoding of a file that a person saved. The result's preamble is the file's own.</summary>
internal static class TextDecoding
{
    private const int SampledBytes = 4096;

    public static IReadOnlyList<string> Names { get; } = ["utf-8", "utf-16", "windows-1251", "windows-1252"];

    public static string Decode(string field, ReadOnlySpan<byte> bytes, string? named, out Encoding encoding)
    {
        encoding = Detect(field, bytes, named);
        var text = encoding.GetString(bytes[encoding.Preamble.Length..]);
        Requirements.Require(
            !text.Contains('\0', StringComparison.Ordinal),
            field,
            "it is not a text file. Save it as CSV, XLSX, YAML or JSON, whichever is asked for."
        );
        return text;
    }

    public static Encoding Detect(string field, ReadOnlySpan<byte> bytes, string? named) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Utf8.IsValid(bytes) ? new UTF8Encoding(true) : throw Mixed(field),
            [0xFF, 0xFE, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: true),
            [0xFE, 0xFF, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: true),
            _ => DetectWithoutPreamble(field, bytes, named),
        };

    private static Encoding DetectWithoutPreamble(string field, ReadOnlySpan<byte> bytes, string? named)
    {
        if (named is "windows-1251" or "windows-1252")
        {
            return CodePage(cyrillic: named == "windows-1251");
        }

        // In UTF-16, line ends, digits and separators have a zero byte. No other text has one.
        var firstZero = bytes[..Math.Min(bytes.Length, SampledBytes)].IndexOf((byte)0);
        if (firstZero >= 0)
        {
            return new UnicodeEncoding(bigEndian: firstZero % 2 == 0, byteOrderMark: false);
        }

        if (named is null && Ascii.IsValid(bytes))
        {
            return Encoding.ASCII;
        }

        if (Utf8.IsValid(bytes))
        {
            return new UTF8Encoding(false);
        }

        return named is null ? CodePage(IsCyrillic(bytes)) : throw Mixed(field);
    }

    private static CaseException Mixed(string field) =>
        new(field, "it is not all UTF-8. Save it again, or name its encoding with --encoding.");

    private static Encoding CodePage(bool cyrillic) =>
        CodePagesEncodingProvider.Instance.GetEncoding(cyrillic ? 1251 : 1252) ?? Encoding.Latin1;

    /// <summary>A Russian word has only high letters; a German or French one has a few among plain ones.</summary>
    private static bool IsCyrillic(ReadOnlySpan<byte> bytes)
    {
        var score = 0;
        var highLetters = 0;
        var plainLetters = 0;
        foreach (var letter in bytes)
        {
            if (IsHighLetter(letter, followsOne: highLetters > 0))
            {
                highLetters++;
            }
            else if (char.IsAsciiLetter((char)letter))
            {
                plainLetters++;
            }
            else
            {
                score += CyrillicScore(highLetters, plainLetters);
                highLetters = 0;
                plainLetters = 0;
            }
        }

        return score + CyrillicScore(highLetters, plainLetters) > 0;
    }

    private static bool IsHighLetter(byte letter, bool followsOne) =>
        letter switch
        {
            // These are Ч and ч, but × and ÷ in Western text.
            0xD7 or 0xF7 => followsOne,

            // These are the Ukrainian І and і.
            0xB2 or 0xB3 => true,
            _ => letter >= 0xC0,
        };

    /// <summary>How strongly one word speaks for Cyrillic or, below zero, against it.</summary>
    private static int CyrillicScore(int highLetters, int plainLetters)
    {
        if (highLetters == 0)
        {
            return 0;
        }

        return plainLetters == 0 ? highLetters * highLetters : -2;
    }
}
