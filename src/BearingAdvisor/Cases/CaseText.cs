using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace BearingAdvisor.Cases;

/// <summary>
/// Reads YAML, and so JSON, into entries. Aliases are refused, so a small file cannot expand into a large one.
/// </summary>
internal static partial class CaseText
{
    public const int MostCharacters = 300_000;
    private const int DeepestNesting = 4;

    public static List<Entry> Parse(string text, DecimalSign? sign = null)
    {
        RequireShort("case", text);
        try
        {
            var parser = new Parser(new StringReader(WithPlainSpaces(text)));
            parser.Consume<StreamStart>();
            if (!parser.TryConsume<DocumentStart>(out _) || ReadValue(parser, 0, sign) is not List<Entry> entries)
            {
                throw new CaseException("case", "it holds no keys. Write lines such as \"radial_load: 3 kN\".");
            }

            parser.Consume<DocumentEnd>();
            return parser.Accept<StreamEnd>(out _)
                ? entries
                : throw new CaseException("case", "it holds more than one document. Keep one case to a file.");
        }
        catch (YamlException fault)
        {
            throw new CaseException(
                "case",
                $"line {fault.Start.Line} is not valid YAML or JSON: {fault.Message} "
                    + "Write lines such as \"radial_load: 3 kN\"."
            );
        }
        catch (InvalidOperationException)
        {
            // The scanner throws this for some unclosed brackets.
            throw new CaseException("case", "it is not valid YAML or JSON. Look for an unclosed bracket.");
        }
    }

    public static void RequireShort(string field, string text) =>
        Requirements.Require(
            text.Length <= MostCharacters,
            field,
            $"it is longer than {MostCharacters} characters. A case describes one seat."
        );

    // Text pasted from a page has no-break spaces, and JSON may be indented with tabs. YAML takes neither for a space.
    private static string WithPlainSpaces(string text)
    {
        var spaced = QuotedOrOddSpace().Replace(text, found => found.Length == 1 ? " " : found.Value);
        return spaced.TrimStart().StartsWith('{') ? spaced.Replace('\t', ' ') : spaced;
    }

    // A quoted text is matched whole, so that it is left as it is.
    [GeneratedRegex("""(?<!\w)"(?>[^"\\\n]+|\\.){0,500}"|[\p{Zs}-[ ]]""")]
    private static partial Regex QuotedOrOddSpace();

    private static object? ReadValue(Parser parser, int depth, DecimalSign? sign)
    {
        if (parser.TryConsume<Scalar>(out var scalar))
        {
            var isNull = scalar.Style == ScalarStyle.Plain && scalar.Value is "null" or "~";
            return isNull ? null : scalar.Value;
        }

        if (depth < DeepestNesting && parser.TryConsume<MappingStart>(out _))
        {
            List<Entry> entries = [];
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                var key = parser.Consume<Scalar>().Value;
                var value = ReadValue(parser, depth + 1, sign);
                entries.Add(new(key, value, sign));
            }

            return entries;
        }

        if (depth < DeepestNesting && parser.TryConsume<SequenceStart>(out _))
        {
            List<object?> items = [];
            while (!parser.TryConsume<SequenceEnd>(out _))
            {
                items.Add(ReadValue(parser, depth + 1, sign));
            }

            return items;
        }

        throw new CaseException(
            "case",
            $"line {parser.Current?.Start.Line} has an alias, or nests deeper than {DeepestNesting} levels. "
                + "Write the value out."
        );
    }
}
