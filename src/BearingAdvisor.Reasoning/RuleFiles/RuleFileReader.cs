using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Reads one YAML list of rules, switches and examples. docs/rules.md gives the format.</summary>
internal sealed partial class RuleFileReader(Vocabulary vocabulary, string fileName, RuleFile into)
{
    private const int DeepestNesting = 8;

    private static readonly string[] LimitKeys =
    [
        "value",
        "at_least",
        "at_most",
        "unit",
        "marginal_within",
        "otherwise",
        "governing",
        "if_unknown",
    ];

    private long line = 1;

    /// <summary>The topics on which a rule may conclude "not" a word, as they have a safe next best.</summary>
    public IReadOnlyList<string> Bannable { get; init; } = [];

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
            foreach (
                var node in yaml.Documents.SelectMany(document =>
                    document.RootNode as YamlSequenceNode
                    ?? throw new FormatException("A rule file is a list: start each rule with \"- id:\".")
                )
            )
            {
                ReadEntry(node);
                if (!trusted)
                {
                    WarnOfCutSentences(node, text);
                }
            }
        }
        catch (Exception fault)
            when (fault is YamlException or FormatException or InvalidOperationException or ArgumentException)
        {
            line = (fault as YamlException)?.Start.Line ?? line;
            into.Problems.Add(new(Place, fault is FormatException ? fault.Message : Explain(fault)));
        }
    }

    private static string Explain(Exception fault)
    {
        var cure = fault.Message.Contains("Duplicate key", StringComparison.Ordinal)
            ? "Each name stands once. Write two tests on one number as a range, such as \"(20..60]\", "
                + "and start each rule with \"- id:\"."
            : "Put tests that start with <, > or [ in quotes, and indent with spaces.";
        return $"This is not valid YAML: {fault.Message.TrimEnd('.')}. {cure}";
    }

    // "#12" and "# 12" are a drawing's number, and "# our choice" is a comment.
    [GeneratedRegex(@"\G[ \t]+(#(\S+|[ \t]+\d\S*))")]
    private static partial Regex NumberSign();

    private void WarnOfCutSentences(YamlNode node, string text)
    {
        foreach (var (key, value) in node as YamlMappingNode ?? [])
        {
            var isSentence = key is YamlScalarNode { Value: "because" or "source" or "if_unknown" };
            if (!isSentence || value is not YamlScalarNode { Style: ScalarStyle.Plain })
            {
                WarnOfCutSentences(value, text);
                continue;
            }

            var lost = NumberSign().Match(text, (int)Math.Min(value.End.Index, text.Length));
            if (lost.Success)
            {
                var message = $"{key} is cut short at {lost.Groups[1]}, as # starts a comment. Put the text in quotes.";
                into.Warnings.Add(new($"{fileName}:{value.End.Line}", message, IsError: false));
            }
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
                throw new FormatException(
                    $"Aliases, and nesting deeper than {DeepestNesting} levels, are refused. Write the value out."
                );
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
                if (entry.YesOrNo("off") != true)
                {
                    throw new FormatException("off must be yes. Remove the entry to have the rule back.");
                }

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
        var (id, place) = (rule.Required("id"), Place);
        var priority = rule.Number("priority", -1000, 1000);
        var (source, because) = (rule.Required("source"), rule.Required("because"));
        var outcomes = rule["then"] ?? throw new FormatException("The key then is missing.");
        var then = Each(outcomes, (topic, node) => KeyValuePair.Create(topic, ReadOutcome(topic, node)));
        var when = Each(rule["when"], (name, node) => ReadCondition(name, node, then));
        line = rule["because"]?.Start.Line ?? line;
        return new(id, place, (int)(priority ?? 0), when, then, new Sentence(because, vocabulary), source)
        {
            StatesPriority = priority is not null,
        };
    }

    private Condition ReadCondition(string name, YamlNode node, KeyValuePair<string, object>[] then)
    {
        var test = NonEmpty(node);
        if (Bannable.Contains(name) && Array.Exists(then, outcome => outcome.Key == name))
        {
            throw new FormatException(
                $"The rule depends on its own conclusion. For a ban, drop this test and conclude {name}: not {test}."
            );
        }

        return Condition.Parse(vocabulary.Resolve(name), test, vocabulary);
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

    private object ReadOutcome(string topic, YamlNode node)
    {
        if (vocabulary.HasFact(topic.Split('.')[0]))
        {
            throw new FormatException(
                $"{topic} belongs to a fact, which a rule can test but not set. To demand a value, "
                    + "test for the others and conclude check.NAME: fail. See rules fields."
            );
        }

        if (topic.StartsWith(Findings.CheckPrefix, StringComparison.Ordinal))
        {
            return ReadVerdictOrLimit(topic, node);
        }

        if (Bannable.Contains(topic) && NonEmpty(node).StartsWith(Ban.Prefix, StringComparison.Ordinal))
        {
            return new Ban(NonEmpty(node)[Ban.Prefix.Length..].Split([",", " or "], StringSplitOptions.TrimEntries));
        }

        if (node is YamlSequenceNode list)
        {
            return list.Select(NonEmpty).ToArray();
        }

        var text = NonEmpty(node);
        if (text.StartsWith('='))
        {
            return vocabulary.Resolve(text[1..].Trim());
        }

        return (object?)Condition.NumberIn(text) ?? Flag.Read(text);
    }

    private object ReadVerdictOrLimit(string topic, YamlNode node)
    {
        if (node is YamlMappingNode)
        {
            return ReadCheck(new(node, LimitKeys));
        }

        var verdict = NonEmpty(node);
        return verdict is "pass" or "marginal" or "fail"
            ? verdict
            : throw new FormatException($"{topic} must be pass, marginal, fail or a limit, not {verdict}.");
    }

    private LimitCheck ReadCheck(YamlEntries check)
    {
        var atLeast = check["at_least"] is not null;
        var limit =
            atLeast == check["at_most"] is null
                ? check.Required(atLeast ? "at_least" : "at_most")
                : throw new FormatException("A limit has either at_least or at_most.");
        return new(
            vocabulary.Resolve(check.Required("value")),
            (object?)Condition.NumberIn(limit) ?? vocabulary.Resolve(limit),
            atLeast,
            check.Optional("unit"),
            check.Number("marginal_within", 0, 1) ?? 0,
            check.OneOf("otherwise", "fail", "marginal") == "marginal" ? Verdict.Marginal : Verdict.Fail,
            check.YesOrNo("governing") ?? true,
            check.Optional("if_unknown")
        );
    }

    private RuleExample ReadExample(YamlEntries example)
    {
        using var given = new StringWriter();
        new YamlStream(new YamlDocument(example["case"] ?? throw new FormatException("The key case is missing."))).Save(
            given,
            assignAnchors: false
        );
        var expect = new YamlEntries(example["expect"] ?? throw new FormatException("The key expect is missing."));
        return new(
            example.Required("example"),
            Place,
            example.Required("ask"),
            given.ToString(),
            expect.Keys.ToDictionary(path => path, path => expect.Optional(path) ?? "")
        );
    }

    // Unquoted, "> 5" starts a YAML text block and arrives here empty.
    private static string NonEmpty(YamlNode node) =>
        YamlEntries.Text(node) is { Length: > 0 } text
            ? text
            : throw new FormatException("A value is empty. Put tests such as \"> 5\" in quotes.");
}
