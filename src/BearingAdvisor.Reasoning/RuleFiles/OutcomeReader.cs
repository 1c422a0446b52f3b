using YamlDotNet.RepresentationModel;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Reads what a rule concludes on one topic: a number, a text, a list, a copy, a limit or a ban.</summary>
internal static class OutcomeReader
{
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

    public static object Read(string topic, YamlNode node, Vocabulary vocabulary, bool isBannable)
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
            return node is YamlMappingNode ? ReadLimit(new(node, LimitKeys), vocabulary) : ReadVerdict(topic, node);
        }

        if (isBannable && ReadBan(YamlEntries.NonEmptyText(node)) is { } ban)
        {
            return ban;
        }

        if (node is YamlSequenceNode list)
        {
            return list.Select(YamlEntries.NonEmptyText).ToArray();
        }

        var text = YamlEntries.NonEmptyText(node);
        if (text.StartsWith('='))
        {
            return vocabulary.Resolve(text[1..].Trim());
        }

        return Condition.NumberIn(text) is { } number ? number : Flag.Read(text);
    }

    private static Ban? ReadBan(string text) =>
        text.StartsWith(Ban.Prefix, StringComparison.Ordinal)
            ? new(text[Ban.Prefix.Length..].Split([",", " or "], StringSplitOptions.TrimEntries))
            : null;

    private static string ReadVerdict(string topic, YamlNode node)
    {
        var verdict = YamlEntries.NonEmptyText(node);
        return verdict is "pass" or "marginal" or "fail"
            ? verdict
            : throw new FormatException($"{topic} must be pass, marginal, fail or a limit, not {verdict}.");
    }

    private static LimitCheck ReadLimit(YamlEntries check, Vocabulary vocabulary)
    {
        var atLeast = check["at_least"] is not null;
        var atMost = check["at_most"] is not null;
        if (atLeast == atMost)
        {
            throw new FormatException("A limit has either at_least or at_most.");
        }

        var limit = check.Required(atLeast ? "at_least" : "at_most");
        return new(
            Value: vocabulary.Resolve(check.Required("value")),
            Limit: Condition.NumberIn(limit) is { } number ? number : vocabulary.Resolve(limit),
            AtLeast: atLeast,
            Unit: check.Optional("unit"),
            MarginalWithin: check.Number("marginal_within", 0, 1) ?? 0,
            OnBreach: check.OneOf("otherwise", "fail", "marginal") == "marginal" ? Verdict.Marginal : Verdict.Fail,
            Governing: check.YesOrNo("governing") ?? true,
            IfUnknown: check.Optional("if_unknown")
        );
    }
}
