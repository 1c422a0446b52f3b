using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Reads one YAML list of rules, switches and examples. docs/rules.md gives the format.</summary>
internal sealed partial class RuleFileReader(Vocabulary vocabulary, string fileName, RuleFile into)
{
    private const int DeepestNesting = 8;
    private const int HighestPriority = 1000;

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
            foreach (var entry in yaml.Documents.SelectMany(EntriesOf))
            {
                ReadEntry(entry);
                if (!trusted)
                {
                    WarnOfCutSentences(entry, text);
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

    /// <summary>Reads a trusted file from its <see cref="YamlTape"/>.</summary>
    public void Play(byte[] tape)
    {
        using var parsed = new YamlTape(tape);
        var yaml = new YamlStream();
        yaml.Load(parsed);
        foreach (var entry in yaml.Documents.SelectMany(EntriesOf))
        {
            ReadEntry(entry);
        }
    }

    private static YamlSequenceNode EntriesOf(YamlDocument document) =>
        document.RootNode as YamlSequenceNode
        ?? throw new FormatException("A rule file is a list: start each rule with \"- id:\".");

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
        var parser = new Parser(new StringReader(text));
        var depth = 0;
        while (parser.MoveNext() && parser.Current is { } step)
        {
            line = step.Start.Line;
            depth += step.NestingIncrease;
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
        var id = rule.Required("id");
        var place = Place;
        var priority = rule.Number("priority", -HighestPriority, HighestPriority);
        var source = rule.Required("source");
        var because = rule.Required("because");
        var outcomes = rule.RequiredNode("then");
        var then = Each(outcomes, (topic, node) => new RuleOutcome(new(topic), ReadOutcome(topic, node)));
        var when = Each(rule["when"], (name, node) => ReadCondition(name, node, then));
        line = rule["because"]?.Start.Line ?? line;
        return new(id, place, (int)(priority ?? 0), when, then, new Sentence(because, vocabulary), source)
        {
            StatesPriority = priority is not null,
        };
    }

    private Condition ReadCondition(string name, YamlNode node, RuleOutcome[] then)
    {
        var test = YamlEntries.NonEmptyText(node);
        if (Bannable.Contains(name) && Array.Exists(then, outcome => outcome.Topic.Name == name))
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

    private object ReadOutcome(string topic, YamlNode node) =>
        OutcomeReader.Read(topic, node, vocabulary, Bannable.Contains(topic));

    private RuleExample ReadExample(YamlEntries example)
    {
        using var caseText = new StringWriter();
        new YamlStream(new YamlDocument(example.RequiredNode("case"))).Save(caseText, assignAnchors: false);
        var expect = new YamlEntries(example.RequiredNode("expect"));
        return new(
            example.Required("example"),
            Place,
            example.Required("ask"),
            caseText.ToString(),
            expect.Keys.ToDictionary(path => path, path => expect.Optional(path) ?? "")
        );
    }
}
