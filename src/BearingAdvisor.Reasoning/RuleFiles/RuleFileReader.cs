using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Reads a YAML list of rules. docs/rules.md gives the format.</summary>
internal sealed class RuleFileReader(Vocabulary vocabulary)
{
    public List<FileRule> Read(string fileName, TextReader text)
    {
        var yaml = new YamlStream();
        yaml.Load(text);
        List<FileRule> rules = [];
        foreach (var node in (YamlSequenceNode)yaml.Documents[0].RootNode)
        {
            var place = $"{fileName}:{node.Start.Line}";
            try
            {
                rules.Add(ReadRule(place, Entries(node, "id", "priority", "when", "then", "because", "source")));
            }
            catch (FormatException fault)
            {
                throw new FormatException($"{place}: {fault.Message}", fault);
            }
        }

        return rules;
    }

    private FileRule ReadRule(string place, OrderedDictionary<string, YamlNode> rule) => new(
        Required(rule, "id"),
        place,
        (int)(Number(rule, "priority") ?? 0),
        [.. Entries(rule.GetValueOrDefault("when")).Select(test => Condition.Parse(vocabulary.Resolve(test.Key), Text(test.Value), vocabulary))],
        [.. Entries(rule.GetValueOrDefault("then")).Select(outcome => KeyValuePair.Create(outcome.Key, ReadOutcome(outcome.Value)))],
        new Sentence(Required(rule, "because"), vocabulary),
        Required(rule, "source"));

    private object ReadOutcome(YamlNode node) => node switch
    {
        YamlSequenceNode list => list.Select(Text).ToArray(),
        YamlMappingNode => ReadCheck(Entries(node, "value", "at_least", "at_most", "unit", "marginal_within", "otherwise", "governing", "if_unknown")),
        _ when Text(node) is ['=', .. var copied] => vocabulary.Resolve(copied.Trim()),
        _ => (object?)Condition.NumberIn(Text(node)) ?? Text(node),
    };

    private LimitCheck ReadCheck(OrderedDictionary<string, YamlNode> check)
    {
        var atLeast = check.ContainsKey("at_least");
        var limit = Required(check, atLeast ? "at_least" : "at_most");
        return new(
            vocabulary.Resolve(Required(check, "value")),
            (object?)Condition.NumberIn(limit) ?? vocabulary.Resolve(limit),
            atLeast,
            Optional(check, "unit"),
            Number(check, "marginal_within") ?? 0,
            Optional(check, "otherwise") == "marginal" ? Verdict.Marginal : Verdict.Fail,
            Optional(check, "governing") != "no",
            Optional(check, "if_unknown") ?? "A figure that this check needs is unknown.");
    }

    private static OrderedDictionary<string, YamlNode> Entries(YamlNode? node, params string[] allowed)
    {
        OrderedDictionary<string, YamlNode> entries = [];
        foreach (var (key, value) in node as YamlMappingNode ?? (node is null ? [] : throw new FormatException("Expected keys with values.")))
        {
            var name = Text(key);
            entries[name] = allowed.Length == 0 || allowed.Contains(name) ? value : throw new FormatException($"There is no key {name}.");
        }

        return entries;
    }

    private static string Text(YamlNode node) => node is YamlSequenceNode list ? string.Join(", ", list.Select(Text)) : node.ToString().Trim();

    private static string? Optional(OrderedDictionary<string, YamlNode> entries, string key) => entries.TryGetValue(key, out var node) ? Text(node) : null;

    private static string Required(OrderedDictionary<string, YamlNode> entries, string key) =>
        Optional(entries, key) is { Length: > 0 } text ? text : throw new FormatException($"The key {key} is missing.");

    private static double? Number(OrderedDictionary<string, YamlNode> entries, string key) =>
        Optional(entries, key) is { } text ? Condition.NumberIn(text) ?? throw new FormatException($"{key} must be a number, not {text}.") : null;
}
