using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The keys of one YAML mapping, in order.</summary>
internal sealed class YamlEntries
{
    private readonly OrderedDictionary<string, YamlNode> entries = [];

    /// <param name="allowed">Empty allows any key.</param>
    public YamlEntries(YamlNode? node, params string[] allowed)
    {
        foreach (var (key, value) in node as YamlMappingNode ?? (node is null ? [] : throw new FormatException("Expected keys with values, one to a line.")))
        {
            var name = Text(key);
            entries[name] = allowed.Length == 0 || allowed.Contains(name) ? value : throw new FormatException($"There is no key {name}. The keys are {string.Join(", ", allowed)}.");
        }
    }

    public IEnumerable<string> Keys => entries.Keys;

    public YamlNode? this[string key] => entries.GetValueOrDefault(key);

    public static string Text(YamlNode node) => node switch
    {
        YamlSequenceNode list => string.Join(", ", list.Select(Text)),
        YamlScalarNode scalar => scalar.Value?.Trim() ?? "",
        _ => throw new FormatException("Expected a value, not further keys. Put a text that starts with { or holds a colon in quotes."),
    };

    public string? Optional(string key) => this[key] is { } node ? Text(node) : null;

    public string Required(string key) => Optional(key) is { Length: > 0 } text ? text : throw new FormatException($"The key {key} is missing or empty.");

    public string? OneOf(string key, params string[] choices) =>
        Optional(key) is var text && (text is null || choices.Contains(text)) ? text : throw new FormatException($"{key} must be {string.Join(" or ", choices)}, not {text}.");

    public double? Number(string key, double least, double most) => Optional(key) is not { } text ? null
        : Condition.NumberIn(text) is { } number && number >= least && number <= most ? number
        : throw new FormatException(FormattableString.Invariant($"{key} must be a number from {least} to {most}, not {text}."));
}
