using BearingAdvisor.Input;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Auditing;

/// <summary>Why a rule did not fire, a value was not concluded or a candidate was not chosen, from the recorded facts.</summary>
/// <param name="readMarking">Only spells out a designation that the record does not hold; no figure comes from it.</param>
internal sealed class WhyNot(Decision decision, Scope scope, Func<string, IEnumerable<Marking>> readMarking)
{
    private const int MostOfAType = 4;
    private const string NeverTried = "never a candidate";

    private static readonly Vocabulary NoFacts = new(new Dictionary<string, Type>());
    private static readonly string[] Choices = ["family", "arrangement", "lubrication.method", "seals.choice", "plain.lubrication", "regime", "zone", "advice.urgency"];

    private readonly KnowledgeVersion knowledge = decision.Knowledge;

    public static List<Explanation> Of(Decision decision, string typed, Func<string, IEnumerable<Marking>> readMarking)
    {
        Spelling.RequireShort("candidate", typed);
        List<Explanation> found = [.. decision.Scopes.SelectMany(scope => new WhyNot(decision, scope, readMarking).Explain(typed).Select(node => node with { Support = scope.Support }))];

        // Where a rule's stage ran for one scope, that it did not for another says nothing.
        var telling = found.FindAll(node => node.Value != "did not run" && !(node is { Support: "compared", Value: NeverTried } && found.Count > 1));
        return telling.Count > 0 ? telling : found.Count > 0 ? [found[0] with { Support = null }] : throw new CaseException(
            "candidate",
            $"{Spelling.Quote(typed)} is nothing that this decision could have chosen.{Spelling.Suggest(typed, decision.Rules.Select(rule => rule.Id).Concat(decision.Scopes.SelectMany(scope => scope.Weighed).Select(one => one.Id)).Concat(decision.Knowledge.Liners).Concat(decision.Knowledge.Lubricants))}"
            + " Give a bearing, a type, a liner's id, a lubricant, a lubrication method, a seal, a failure mode's id or a rule's id.");
    }

    private static bool Same(string left, string right) => MarkingText.Key(left) == MarkingText.Key(right);

    // 6208 stands for 6208-2Z too, but not for 62080.
    private static bool Starts(string name, string typed) =>
        Enumerable.Range(1, name.Length).Any(length => Same(name[..length], typed) && !(char.IsDigit(name[length - 1]) && char.IsDigit(name.ElementAtOrDefault(length))));

    private List<Explanation> Explain(string typed)
    {
        if (knowledge.SwitchedOff.FirstOrDefault(off => off.Id == typed) is { } off)
        {
            return [new("rule", typed, "did not run") { Because = $"A house rule switched it off: {off.Because}", File = off.Place }];
        }

        if (knowledge.Rule(typed) is { } rule)
        {
            return [OfRule(rule)];
        }

        Func<string, IEnumerable<Explanation>>[] readings = [OfCandidate, OfType, OfValue, OfUntried, OfUnsought];
        return scope.Stages.Contains("duty") ? readings.Select(reading => reading(typed).ToList()).FirstOrDefault(found => found.Count > 0, []) : [.. OfCandidate(typed), .. OfValue(typed)];
    }

    private Explanation OfRule(RuleDescription rule)
    {
        if (decision.Answer.Trace.FirstOrDefault(step => step.Rule == rule.Id && step.Support == scope.Support) is { } fired)
        {
            return (new Explanation("rule", rule.Id, fired.OverruledBy is null ? "fired" : $"fired, and was overruled by {fired.OverruledBy}") { Because = fired.Because }).By(rule);
        }

        List<Explanation> failed = [.. rule.When.Select(Failed).OfType<Explanation>()];
        var ran = rule.Stages.Intersect(scope.Stages).Any();
        var because = !ran ? $"Its stage, {Wording.Of(rule.Stages)}, is no part of this consultation."
            : failed.Count == 0 ? $"A fact that it needs was missing when its turn came; it reads {Wording.Of(rule.Reads)}."
            : null;
        return (new Explanation("rule", rule.Id, ran ? "did not fire" : "did not run") { Because = because, Children = ran ? failed : [] }).By(rule);
    }

    private Explanation? Failed(string written)
    {
        var parts = written.Split(": ", 2);
        var condition = Condition.Parse(new Field(parts[0]), parts[1], NoFacts);
        var (value, other) = (scope.Values.GetValueOrDefault(parts[0]), condition.Other is { } field ? scope.Values.GetValueOrDefault(field.Name) : null);
        return condition.Test(value, other) ? null : new("condition", parts[0], value is null ? null : Wording.Of(value))
        {
            Because = $"{parts[0]} is {(value is null ? "not known" : Wording.Of(value))}, and the rule needs {parts[1]}{(condition.Other is null ? "" : $", which is {Wording.Of(other)}")}.",
        };
    }

    private IEnumerable<Explanation> OfCandidate(string typed)
    {
        var exact = scope.Weighed.Where(one => Same(one.Id, typed) || Same(one.Name, typed) || (one.Kind == "lubricant" && Same(one.Id, "ISO" + typed))).ToList();
        return (exact.Count > 0 ? exact : scope.Weighed.Where(one => one.Kind == "bearing" && typed.Any(char.IsDigit) && (Starts(one.Id, typed) || Starts(one.Name, typed)))).DistinctBy(one => one.Name).Select(Of);
    }

    private IEnumerable<Explanation> OfType(string typed)
    {
        var types = Enum.GetValues<BearingType>().Select(type => Wording.Name(type)).Where(type => Same(type, typed) || Same(type, typed + "ball") || Same(type, typed + "roller"));
        return types.Select(type => scope.Weighed.Where(one => one.Type == type).OrderBy(one => Array.IndexOf(["chosen", "outranked", "failed", "not-weighed", "excluded"], one.Outcome)).ToList() is [_, ..] ofType
            ? new Explanation("candidate", type, $"{ofType.Count} of this bore; the best placed") { Children = [.. ofType.DistinctBy(one => one.Name).Take(MostOfAType).Select(Of)] }
            : Never(type, Unsought("type_order", "type", type) ?? new("reason", type) { Because = "The catalogue had none of this type in the bore and range that were searched." }));
    }

    private IEnumerable<Explanation> OfValue(string typed) =>
        from topic in scope.Values.GetValueOrDefault("arrangement") is "locating-floating" ? Choices : [.. Choices, "facing"]
        let value = topic == "arrangement" && typed is "back-to-back" or "face-to-face" && scope.Values.GetValueOrDefault(topic) is "locating-floating" ? "opposed" : typed
        where scope.Values.ContainsKey(topic)
        let rules = knowledge.Rules.Where(rule => rule.Then.Any(outcome => Same(outcome, $"{topic}: {value}") || Same(outcome, $"{topic}: oil-{typed}") || (typed == "oil" && outcome.StartsWith($"{topic}: oil-", StringComparison.Ordinal)))).ToList()
        where rules.Count > 0
        select new Explanation("candidate", typed, $"{topic} is {Wording.Of(scope.Values[topic])}") { Children = [Prevailing(topic), .. rules.Where(rule => rule.Id != Prevailing(topic).Rule).Select(OfRule)] };

    private IEnumerable<Explanation> OfUntried(string typed)
    {
        var liner = knowledge.Liners.FirstOrDefault(id => Same(id, typed));
        var lubricant = knowledge.Lubricants.FirstOrDefault(name => Same(name, typed) || Same(name, "ISO" + typed));
        return liner is not null ? [Never(liner, Given("liner.name") ?? Prevailing("family"))]
            : lubricant is not null ? [Never(lubricant, scope.Values.ContainsKey("duty.lubricant") ? Given("lubricant.name") : Prevailing(scope.Values.ContainsKey("lubrication.method") ? "lubrication.method" : "family"))]
            : [];
    }

    private IEnumerable<Explanation> OfUnsought(string typed) => readMarking(typed).Where(marking => marking.FullyRead).Select(marking =>
    {
        var (type, system, bore) = (Wording.Name(marking.Kind.Type), Wording.Name(marking.System), scope.Values.GetValueOrDefault("seat.bore_mm") as double?);
        Explanation?[] grounds = !scope.Stages.Contains("choice") ? [Unsought("type_order", "type", type)] :
        [
            bore == marking.BoreMm ? null : new("condition", "seat.bore_mm", Wording.Of(bore)) { Because = $"Its bore is {Wording.Number(marking.BoreMm)} mm, and the seat's {Wording.Of(bore)} mm." },
            Unsought("type_order", "type", type),
            Unsought("system", "designation system", system),
            Unsought("sealings", "closure", marking.Effect("closure")?.Replace("light-", "", StringComparison.Ordinal) ?? "open"),
        ];
        var absent = new Explanation("reason", typed) { Because = $"The catalogue had no such row{(scope.Values.GetValueOrDefault("duty.maker") is { } maker ? $" under {maker}" : "")}." };
        return Never($"{typed} ({system.ToUpperInvariant()} {type})", [.. grounds.OfType<Explanation>().DefaultIfEmpty(absent)]);
    });

    /// <summary>Null if the search took this value in.</summary>
    private Explanation? Unsought(string topic, string what, string value)
    {
        if (!scope.Stages.Contains("choice"))
        {
            return Given("bearing.designation") ?? Given("bearing.type") ?? Prevailing("family");
        }

        var rule = Prevailing(topic);
        return rule.Value?.Split(", ").Contains(value) != false ? null : rule with { Kind = "condition", Because = $"Its {what} is {value}, and the search took in {rule.Value}. {rule.Because}" };
    }

    private Explanation? Given(string name) => scope.Values.GetValueOrDefault(name) is { } value && !scope.Weighed.Any(one => one.Kind == name.Split('.')[0])
        ? new("reason", name, Wording.Of(value)) { Because = $"Nothing was chosen here: {value} was put to the check." }
        : null;

    private Explanation Prevailing(string topic) =>
        decision.Answer.Trace.LastOrDefault(step => step.Support == scope.Support && step.Concluded.GetValueOrDefault(topic) == Wording.Of(scope.Values.GetValueOrDefault(topic))) is { } step
            ? (new Explanation("reason", topic, step.Concluded[topic]) { Because = step.Because }).By(knowledge.Rule(step.Rule))
            : new("reason", topic) { Because = $"A {decision.Answer.Kind} consultation does not choose one." };

    private static Explanation Never(string name, params Explanation?[] grounds) => new("candidate", name, NeverTried) { Children = [.. grounds.OfType<Explanation>()] };

    private Explanation Of(Weighing weighing) => new("candidate", weighing.Name, weighing.Outcome switch
    {
        "outranked" => "passed, but ranked lower",
        "not-weighed" => "ranked too low to be checked",
        var outcome => outcome,
    })
    { Children = [.. weighing.Grounds.Select(ground => (new Explanation(ground.Limit is null ? "reason" : "condition", ground.Rule ?? "ranking", ground.Value is { } value ? Wording.Number(value) : null) { Because = ground.Because }).By(knowledge.Rule(ground.Rule ?? "")))] };
}
