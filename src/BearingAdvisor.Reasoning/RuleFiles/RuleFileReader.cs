using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Reads one YAML list of rules, switches and examples. docs/rules.md gives the format.</summary>
internal sealed class RuleFileReader(Vocabulary vocabulary, string fileName, RuleFile into)
{
    private const int DeepestNesting = 8;

    private long line = 1;

    private string Place => $"{fileName}:{line}";

    /// <param name="trusted">Skips the scan for aliases and nesting, which an embedded file does not need.</param>
    public void Read(string text, bool trusted = false)
    {
        try
        {
            if (!trusted)
            {
                RefuseExpansion(text);
            }

            var yaml = new YamlStream();
            yaml.Load(new StringReader(text));
            foreach (var node in yaml.Documents.SelectMany(document => document.RootNode as YamlSequenceNode ?? throw new FormatException("A rule file is a list: start each rule with \"- id:\".")))
            {
                ReadEntry(node);
            }
        }
        catch (Exception fault) when (fault is YamlException or FormatException or InvalidOperationException or ArgumentException)
        {
            line = (fault as YamlException)?.Start.Line ?? line;
            into.Problems.Add(new(Place, fault is FormatException ? fault.Message : $"This is not valid YAML: {fault.Message.TrimEnd('.')}. Put tests that start with <, > or [ in quotes, and indent with spaces."));
        }
    }

    private void RefuseExpansion(string text)
    {
        var (parser, depth) = (new Parser(new StringReader(text)), 0);
        while (parser.MoveNext() && parser.Current is { } step)
        {
            (line, depth) = (step.Start.Line, depth + step.NestingIncrease);
            if (step is AnchorAlias || depth > DeepestNesting)
            {
                throw new FormatException($"Aliases, and nesting deeper than {DeepestNesting} levels, are refused. Write the value out.");
            }
        }

        line = 1;
    }

    private void ReadEntry(YamlNode node)
    {
        line = node.Start.Line;
        try
        {
            var keys = new YamlEntries(node);
            if (keys["example"] is not null)
            {
                into.Examples.Add(ReadExample(new(node, "example", "ask", "case", "expect")));
            }
            else if (keys["off"] is not null)
            {
                var entry = new YamlEntries(node, "id", "off", "because", "source");
                entry.OneOf("off", "yes", "true");
                into.SwitchedOff.Add(new(entry.Required("id"), Place, entry.Required("because")));
            }
            else
            {
                into.Rules.Add(ReadRule(new(node, "id", "priority", "when", "then", "because", "source")));
            }
        }
        catch (FormatException fault)
        {
            into.Problems.Add(new(Place, fault.Message));
        }
    }

    private FileRule ReadRule(YamlEntries rule)
    {
        var (id, place, priority, source, because) = (rule.Required("id"), Place, rule.Number("priority", -1000, 1000), rule.Required("source"), rule.Required("because"));
        var then = Each(rule["then"] ?? throw new FormatException("The key then is missing."), (topic, node) => KeyValuePair.Create(topic, ReadOutcome(topic, node)));
        var when = Each(rule["when"], (name, node) => Condition.Parse(vocabulary.Resolve(name), NonEmpty(node), vocabulary));
        line = rule["because"]?.Start.Line ?? line;
        return new(id, place, (int)(priority ?? 0), when, then, new Sentence(because, vocabulary), source) { StatesPriority = priority is not null };
    }

    private T[] Each<T>(YamlNode? mapping, Func<string, YamlNode, T> read)
    {
        var entries = new YamlEntries(mapping);
        List<T> items = [];
        foreach (var key in entries.Keys)
        {
            var node = entries[key] ?? "";
            line = node.Start.Line;
            items.Add(read(key, node));
        }

        return [.. items];
    }

    private object ReadOutcome(string topic, YamlNode node) => (topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal), node) switch
    {
        _ when vocabulary.Facts.ContainsKey(topic.Split('.')[0]) => throw new FormatException($"{topic} belongs to a fact, which a rule can test but not set. See rules fields."),
        (true, YamlMappingNode) => ReadCheck(new(node, "value", "at_least", "at_most", "unit", "marginal_within", "otherwise", "governing", "if_unknown")),
        (true, _) => NonEmpty(node) is "pass" or "marginal" or "fail" ? NonEmpty(node) : throw new FormatException($"{topic} must be pass, marginal, fail or a limit, not {NonEmpty(node)}."),
        (_, YamlSequenceNode list) => list.Select(NonEmpty).ToArray(),
        _ when NonEmpty(node) is ['=', .. var copied] => vocabulary.Resolve(copied.Trim()),
        _ => (object?)Condition.NumberIn(NonEmpty(node)) ?? NonEmpty(node),
    };

    private LimitCheck ReadCheck(YamlEntries check)
    {
        var atLeast = check["at_least"] is not null;
        var limit = atLeast == check["at_most"] is null ? check.Required(atLeast ? "at_least" : "at_most") : throw new FormatException("A limit has either at_least or at_most.");
        return new(
            vocabulary.Resolve(check.Required("value")),
            (object?)Condition.NumberIn(limit) ?? vocabulary.Resolve(limit),
            atLeast,
            check.Optional("unit"),
            check.Number("marginal_within", 0, 1) ?? 0,
            check.OneOf("otherwise", "fail", "marginal") == "marginal" ? Verdict.Marginal : Verdict.Fail,
            check.OneOf("governing", "yes", "no") != "no",
            check.Optional("if_unknown") ?? "A figure that this check needs is unknown.");
    }

    private RuleExample ReadExample(YamlEntries example)
    {
        using var given = new StringWriter();
        new YamlStream(new YamlDocument(example["case"] ?? throw new FormatException("The key case is missing."))).Save(given, assignAnchors: false);
        var expect = new YamlEntries(example["expect"] ?? throw new FormatException("The key expect is missing."));
        return new(example.Required("example"), Place, example.Required("ask"), given.ToString(), expect.Keys.ToDictionary(path => path, path => expect.Optional(path) ?? ""));
    }

    // Unquoted, "> 5" starts a YAML text block and arrives here empty.
    private static string NonEmpty(YamlNode node) => YamlEntries.Text(node) is { Length: > 0 } text ? text : throw new FormatException("A value is empty. Put tests such as \"> 5\" in quotes.");
}
