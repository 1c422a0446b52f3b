using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The keys of one YAML mapping, in order.</summary>
internal sealed class YamlEntries
{
    private readonly OrderedDictionary<string, YamlNode> entries = [];

    /// <param name="allowed">Empty allows any key.</param>
    public YamlEntries(YamlNode? node, params string[] allowed)
    {
        if (node is not (null or YamlMappingNode))
        {
            throw new FormatException("Expected keys with values, one to a line.");
        }

        foreach (var (key, value) in node as YamlMappingNode ?? [])
        {
            var name = Text(key);

            // Between braces, the comma of 1,450 starts another key.
            if (name is [>= '0' and <= '9', ..] && value is YamlScalarNode { Value: null or "" })
            {
                throw new FormatException($"A comma stands before {name}. {Wording.BareNumbers}");
            }

            if (allowed.Length > 0 && !allowed.Contains(name))
            {
                throw new FormatException($"There is no key {name}. The keys are {string.Join(", ", allowed)}.");
            }

            entries[name] = value;
        }
    }

    public IEnumerable<string> Keys => entries.Keys;

    public YamlNode? this[string key] => entries.GetValueOrDefault(key);

    public static string Text(YamlNode node) =>
        node switch
        {
            YamlSequenceNode list => string.Join(", ", list.Select(Text)),
            YamlScalarNode scalar => scalar.Value?.Trim() ?? "",
            _ => throw new FormatException(
                "Expected a value, not further keys. Put a text that starts with { or holds a colon in quotes."
            ),
        };

    /// <summary>Unquoted, "> 5" starts a YAML text block and arrives empty.</summary>
    public static string NonEmptyText(YamlNode node) =>
        Text(node) is { Length: > 0 } text
            ? text
            : throw new FormatException("A value is empty. Put tests such as \"> 5\" in quotes.");

    public YamlNode RequiredNode(string key) => this[key] ?? throw new FormatException($"The key {key} is missing.");

    public string? Optional(string key) => this[key] is { } node ? Text(node) : null;

    public string Required(string key) =>
        Optional(key) is { Length: > 0 } text ? text : throw new FormatException($"The key {key} is missing or empty.");

    public string? OneOf(string key, params string[] choices)
    {
        var text = Optional(key);
        if (text is not null && !choices.Contains(text))
        {
            throw new FormatException($"{key} must be {string.Join(" or ", choices)}, not {text}.");
        }

        return text;
    }

    public bool? YesOrNo(string key)
    {
        if (Optional(key) is not { } text)
        {
            return null;
        }

        return Flag.Read(text) switch
        {
            "yes" => true,
            "no" => false,
            _ => throw new FormatException($"{key} must be yes or no, not {text}."),
        };
    }

    public double? Number(string key, double least, double most)
    {
        if (Optional(key) is not { } text)
        {
            return null;
        }

        if (Condition.NumberIn(text) is { } number && number >= least && number <= most)
        {
            return number;
        }

        throw new FormatException(
            FormattableString.Invariant($"{key} must be a number from {least} to {most}, not {text}.")
        );
    }
}
