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

    public string? Optional(string key) => this[key] is { } node ? Text(node) : null;

    public string Required(string key) =>
        Optional(key) is { Length: > 0 } text ? text : throw new FormatException($"The key {key} is missing or empty.");

    public string? OneOf(string key, params string[] choices) =>
        Optional(key) is var text && (text is null || choices.Contains(text))
            ? text
            : throw new FormatException($"{key} must be {string.Join(" or ", choices)}, not {text}.");

    public bool? YesOrNo(string key)
    {
        var text = Optional(key);
        return Flag.Read(text ?? "") switch
        {
            "yes" => true,
            "no" => false,
            _ => text is null ? null : throw new FormatException($"{key} must be yes or no, not {text}."),
        };
    }

    public double? Number(string key, double least, double most) =>
        Optional(key) is not { } text ? null
        : Condition.NumberIn(text) is { } number && number >= least && number <= most ? number
        : throw new FormatException(
            FormattableString.Invariant($"{key} must be a number from {least} to {most}, not {text}.")
        );
}
