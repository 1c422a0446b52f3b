using System.Globalization;
using System.Text;

namespace BearingAdvisor.Answers;

/// <summary>
/// Escapes in JSON the characters that are not seen and yet steer a terminal, such as U+202E, which reverses a line.
/// They can stand only within strings, so the JSON keeps its meaning.
/// </summary>
internal static class HiddenCharacters
{
    private const byte LastAscii = 0x7F;

    public static bool AreIn(ReadOnlySpan<byte> json)
    {
        var next = json.IndexOfAnyExceptInRange((byte)0, LastAscii);
        while (next >= 0)
        {
            Rune.DecodeFromUtf8(json[next..], out var letter, out var length);
            if (Rune.GetUnicodeCategory(letter) == UnicodeCategory.Format)
            {
                return true;
            }

            json = json[(next + length)..];
            next = json.IndexOfAnyExceptInRange((byte)0, LastAscii);
        }

        return false;
    }

    // The writer has already escaped whatever lies beyond U+FFFF.
    public static string Escape(string json)
    {
        StringBuilder escaped = new(json.Length);
        foreach (var letter in json)
        {
            if (char.GetUnicodeCategory(letter) == UnicodeCategory.Format)
            {
                escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
            }
            else
            {
                escaped.Append(letter);
            }
        }

        return escaped.ToString();
    }
}
