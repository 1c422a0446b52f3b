using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>
/// Finds what a typed name can mean in one part of a decision, and explains why that did not come about.
/// </summary>
/// <param name="readMarking">Only spells out a designation that the record does not hold.</param>
internal sealed class WhyNot(Decision decision, Scope scope, Func<string, IEnumerable<Marking>> readMarking)
{
    public const string NeverTried = "never a candidate";
    public const string Checked = "this is the one that was checked";
    public const string DidNotRun = "did not run";
    public const string DidNotFire = "did not fire";

    // The topics on which rules choose among words.
    private static readonly string[] Choices =
    [
        "family",
        "arrangement",
        "lubrication.method",
        "seals.choice",
        "plain.lubrication",
        "regime",
        "zone",
        "advice.urgency",
    ];

    private readonly KnowledgeVersion knowledge = decision.Knowledge;
    private readonly WhyNotRule rules = new(decision, scope);
    private readonly WhyNotCandidate candidates = new(decision, scope);

    public List<Explanation> Explain(string typed)
    {
        if (knowledge.SwitchedOff.FirstOrDefault(off => off.Id == typed) is { } off)
        {
            var because = $"A house rule switched it off: {off.Because}";
            return [new("rule", typed, DidNotRun) { Because = because, File = off.Place }];
        }

        if (knowledge.Rule(typed) is { } rule)
        {
            return [rules.Explain(rule)];
        }

        if (!scope.Ran("duty"))
        {
            return [.. candidates.OfWeighed(typed), .. OfValue(typed)];
        }

        return Readings(typed).FirstOrDefault(found => found.Count > 0, []);
    }

    /// <summary>The most direct reading comes first, and a later one is worked out only when it is asked for.</summary>
    private IEnumerable<List<Explanation>> Readings(string typed)
    {
        yield return [.. candidates.OfWeighed(typed)];
        yield return [.. new WhyNotChecked(decision, scope).Explain(typed)];
        yield return [.. candidates.OfType(typed)];
        yield return [.. OfValue(typed)];
        yield return candidates.OfUntriedMaterial(typed);
        yield return
        [
            .. readMarking(typed)
                .Where(marking => marking.FullyRead)
                .Select(marking => candidates.OfUnsought(typed, marking)),
        ];
    }

    /// <summary>
    /// For each topic on which a rule could have concluded the typed word: what prevailed, and those rules.
    /// </summary>
    private IEnumerable<Explanation> OfValue(string typed)
    {
        // Only opposed bearings have a facing. Elsewhere, to ask for a facing is to ask for that arrangement.
        var isLocatingFloating = scope.Value("arrangement") is "locating-floating";
        var asksForOpposed = isLocatingFloating && typed is "back-to-back" or "face-to-face";
        var topics = isLocatingFloating ? Choices : [.. Choices, "facing"];
        foreach (var topic in topics.Where(scope.Has))
        {
            var value = topic == "arrangement" && asksForOpposed ? "opposed" : typed;
            var concluding = knowledge.Rules.Where(rule => Concludes(rule, topic, value)).ToList();
            if (concluding.Count == 0)
            {
                continue;
            }

            var prevailing = rules.Prevailing(topic);
            var others = concluding.Where(rule => rule.Id != prevailing.Rule).Select(rules.Explain);
            yield return new("candidate", typed, $"{topic} is {Wording.Of(scope.Values[topic])}")
            {
                Children = [prevailing, .. others],
            };
        }
    }

    // "bath" stands for oil-bath, and "oil" for every method with oil.
    private static bool Concludes(RuleDescription rule, string topic, string value) =>
        rule.Then.Any(outcome =>
            TypedName.Same(outcome, $"{topic}: {value}")
            || TypedName.Same(outcome, $"{topic}: oil-{value}")
            || (value == "oil" && outcome.StartsWith($"{topic}: oil-", StringComparison.Ordinal))
        );
}
