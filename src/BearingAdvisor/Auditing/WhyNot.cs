using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Auditing;

/// <summary>Why a rule did not fire, a value was not concluded or a candidate was not chosen, from the recorded facts.</summary>
/// <param name="readMarking">Only spells out a designation that the record does not hold; no figure comes from it.</param>
internal sealed class WhyNot(Decision decision, Scope scope, Func<string, IEnumerable<Marking>> readMarking)
{
    public const string NeverTried = "never a candidate";
    public const string Checked = "this is the one that was checked";
    public const string DidNotRun = "did not run";
    public const string DidNotFire = "did not fire";

    private const int MostOfAType = 4;

    private static readonly Vocabulary NoFacts = Vocabulary.Empty;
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

    public static bool Same(string left, string right) => MarkingText.Key(left) == MarkingText.Key(right);

    // 6208 stands for 6208-2Z too, but not for 62080.
    private static bool Starts(string name, string typed) =>
        Enumerable
            .Range(1, name.Length)
            .Any(length =>
                Same(name[..length], typed)
                && !(char.IsDigit(name[length - 1]) && char.IsDigit(name.ElementAtOrDefault(length)))
            );

    public List<Explanation> Explain(string typed)
    {
        if (knowledge.SwitchedOff.FirstOrDefault(off => off.Id == typed) is { } off)
        {
            var because = $"A house rule switched it off: {off.Because}";
            return [new("rule", typed, DidNotRun) { Because = because, File = off.Place }];
        }

        if (knowledge.Rule(typed) is { } rule)
        {
            return [OfRule(rule)];
        }

        if (!scope.Stages.Contains("duty"))
        {
            return [.. OfCandidate(typed), .. OfValue(typed)];
        }

        Func<string, IEnumerable<Explanation>>[] readings =
        [
            OfCandidate,
            OfChecked,
            OfType,
            OfValue,
            OfUntried,
            OfUnsought,
        ];
        return readings.Select(reading => reading(typed).ToList()).FirstOrDefault(found => found.Count > 0, []);
    }

    /// <summary>The bearing, type, liner or lubricant that the case named, with what stood against it.</summary>
    private IEnumerable<Explanation> OfChecked(string typed)
    {
        string? Text(string name) => scope.Values.GetValueOrDefault(name) as string;
        bool IsTyped(string name) => Text(name) is { } text && Same(text, typed);
        bool WasNamed(string kind) => !scope.Weighed.Any(one => one.Kind == kind);
        var bearing = $"{Text("bearing.maker")} {Text("bearing.designation") ?? Text("bearing.type")}".Trim();
        var input = decision.Answer.Input;
        var asGiven = scope.Support switch
        {
            "a" => input.A?.Designation,
            "b" => input.B?.Designation,
            _ => input.Designation,
        };
        var isTheBearing =
            Same(bearing, typed)
            || Same(asGiven ?? bearing, typed)
            || IsTyped("bearing.designation")
            || (Text("bearing.type") is { } type && IsType(type, typed));
        if (WasNamed("bearing") && bearing.Length > 0 && isTheBearing)
        {
            yield return PutToTheCheck(bearing);
        }

        if (WasNamed("liner") && (IsTyped("liner.id") || IsTyped("liner.name")))
        {
            yield return PutToTheCheck(Text("liner.name") ?? typed);
        }

        if (WasNamed("lubricant") && (IsTyped("lubricant.name") || IsTyped("duty.lubricant")))
        {
            yield return PutToTheCheck(Text("lubricant.name") ?? typed);
        }
    }

    private Explanation PutToTheCheck(string name)
    {
        var prefix = scope.Support is null or "design" ? "" : scope.Support + ".";
        List<Explanation> faults =
        [
            .. decision
                .Answer.Checks.Where(check =>
                    check.Id.StartsWith(prefix, StringComparison.Ordinal) && WhyOutline.IsFault(check)
                )
                .Select(check =>
                    new Explanation("reason", check.Id, Wording.Name(check.Verdict))
                    {
                        Because = $"{check.Id}: {Wording.Name(check.Verdict)}. {check.Because}",
                    }.By(knowledge.Rule(check.Rule))
                ),
        ];
        var because = faults.Count == 0 ? "No check found a fault with it." : null;
        return new("candidate", name, Checked) { Because = because, Children = faults };
    }

    private static bool IsType(string type, string typed) =>
        Same(type, typed) || Same(type, typed + "ball") || Same(type, typed + "roller");

    private Explanation OfRule(RuleDescription rule)
    {
        Explanation Outcome(string outcome, string? because) =>
            new Explanation("rule", rule.Id, outcome) { Because = because }.By(rule);
        var fired = decision.Answer.Trace.FirstOrDefault(step => step.Rule == rule.Id && step.Support == scope.Support);
        if (fired is not null)
        {
            var outcome = fired.OverruledBy is null ? "fired" : $"fired, and was overruled by {fired.OverruledBy}";
            return Outcome(outcome, fired.Because);
        }

        if (!rule.Stages.Intersect(scope.Stages).Any())
        {
            return Outcome(DidNotRun, $"Its stage, {Wording.Of(rule.Stages)}, is no part of this consultation.");
        }

        List<Explanation> failed = [.. rule.When.Select(Failed).OfType<Explanation>()];
        var missing = $"A fact that it needs was missing when its turn came; it reads {Wording.Of(rule.Reads)}.";
        return Outcome(DidNotFire, failed.Count == 0 ? missing : null) with { Children = failed };
    }

    private Explanation? Failed(string written)
    {
        var parts = written.Split(": ", 2);
        var condition = Condition.Parse(new Field(parts[0]), parts[1], NoFacts);
        var (value, other) = (
            scope.Values.GetValueOrDefault(parts[0]),
            condition.Other is { } field ? scope.Values.GetValueOrDefault(field.Name) : null
        );
        return condition.Test(value, other)
            ? null
            : new("condition", parts[0], value is null ? null : Wording.Of(value))
            {
                Because =
                    $"{parts[0]} is {(value is null ? "not known" : Wording.Of(value))}, and the rule needs {parts[1]}{(condition.Other is null ? "" : $", which is {Wording.Of(other)}")}.",
            };
    }

    private IEnumerable<Explanation> OfCandidate(string typed)
    {
        var exact = scope
            .Weighed.Where(one =>
                Same(one.Id, typed) || Same(one.Name, typed) || (one.Kind == "lubricant" && Same(one.Id, "ISO" + typed))
            )
            .ToList();
        return (
            exact.Count > 0
                ? exact
                : scope.Weighed.Where(one =>
                    one.Kind == "bearing"
                    && typed.Any(char.IsDigit)
                    && (Starts(one.Id, typed) || Starts(one.Name, typed))
                )
        )
            .DistinctBy(one => one.Name)
            .Select(Of);
    }

    private IEnumerable<Explanation> OfType(string typed)
    {
        var types = Enum.GetValues<BearingType>().Select(type => Wording.Name(type)).Where(type => IsType(type, typed));
        return types.Select(type =>
            scope
                .Weighed.Where(one => one.Type == type)
                .OrderBy(one =>
                    Array.IndexOf(["chosen", "outranked", "failed", "not-weighed", "excluded"], one.Outcome)
                )
                .ToList()
                is [_, ..] ofType
                ? new Explanation("candidate", type, $"{ofType.Count} of this bore; the best placed")
                {
                    Children = [.. ofType.DistinctBy(one => one.Name).Take(MostOfAType).Select(Of)],
                }
                : Never(
                    type,
                    Unsought("type_order", "type", type)
                        ?? new("reason", type)
                        {
                            Because = "The catalogue had none of this type in the bore and range that were searched.",
                        }
                )
        );
    }

    private IEnumerable<Explanation> OfValue(string typed) =>
        from topic in scope.Values.GetValueOrDefault("arrangement") is "locating-floating"
            ? Choices
            : [.. Choices, "facing"]
        let value = topic == "arrangement"
        && typed is "back-to-back" or "face-to-face"
        && scope.Values.GetValueOrDefault(topic) is "locating-floating"
            ? "opposed"
            : typed
        where scope.Values.ContainsKey(topic)
        let rules = knowledge
            .Rules.Where(rule =>
                rule.Then.Any(outcome =>
                    Same(outcome, $"{topic}: {value}")
                    || Same(outcome, $"{topic}: oil-{typed}")
                    || (typed == "oil" && outcome.StartsWith($"{topic}: oil-", StringComparison.Ordinal))
                )
            )
            .ToList()
        where rules.Count > 0
        select new Explanation("candidate", typed, $"{topic} is {Wording.Of(scope.Values[topic])}")
        {
            Children = [Prevailing(topic), .. rules.Where(rule => rule.Id != Prevailing(topic).Rule).Select(OfRule)],
        };

    private IEnumerable<Explanation> OfUntried(string typed)
    {
        var liner = knowledge.Liners.FirstOrDefault(id => Same(id, typed));
        var lubricant = knowledge.Lubricants.FirstOrDefault(name => Same(name, typed) || Same(name, "ISO" + typed));
        return liner is not null ? [Never(liner, Given("liner.name") ?? Prevailing("family"))]
            : lubricant is not null
                ?
                [
                    Never(
                        lubricant,
                        scope.Values.ContainsKey("duty.lubricant")
                            ? Given("lubricant.name")
                            : Prevailing(
                                scope.Values.ContainsKey("lubrication.method") ? "lubrication.method" : "family"
                            )
                    ),
                ]
            : [];
    }

    private IEnumerable<Explanation> OfUnsought(string typed) =>
        readMarking(typed)
            .Where(marking => marking.FullyRead)
            .Select(marking =>
            {
                var (type, system, bore) = (
                    Wording.Name(marking.Kind.Type),
                    Wording.Name(marking.System),
                    scope.Values.GetValueOrDefault("seat.bore_mm") as double?
                );
                Explanation?[] grounds = !scope.Stages.Contains("choice")
                    ? [Unsought("type_order", "type", type)]
                    :
                    [
                        bore == marking.BoreMm
                            ? null
                            : new("condition", "seat.bore_mm", Wording.Of(bore))
                            {
                                Because =
                                    $"Its bore is {Wording.Number(marking.BoreMm)} mm, and the seat's {Wording.Of(bore)} mm.",
                            },
                        Unsought("type_order", "type", type),
                        Unsought("system", "designation system", system),
                        Unsought(
                            "sealings",
                            "closure",
                            marking.Effect("closure")?.Replace("light-", "", StringComparison.Ordinal) ?? "open"
                        ),
                    ];
                var absent = new Explanation("reason", typed)
                {
                    Because =
                        $"The catalogue had no such row{(scope.Values.GetValueOrDefault("duty.maker") is { } maker ? $" under {maker}" : "")}.",
                };
                return Never(
                    $"{typed} ({system.ToUpperInvariant()} {type})",
                    [.. grounds.OfType<Explanation>().DefaultIfEmpty(absent)]
                );
            });

    /// <summary>Null if the search took this value in.</summary>
    private Explanation? Unsought(string topic, string what, string value)
    {
        if (!scope.Stages.Contains("choice"))
        {
            return Given("bearing.designation") ?? Given("bearing.type") ?? Prevailing("family");
        }

        var rule = Prevailing(topic);
        return rule.Value?.Split(", ").Contains(value) != false
            ? null
            : rule with
            {
                Kind = "condition",
                Because = $"Its {what} is {value}, and the search took in {rule.Value}. {rule.Because}",
            };
    }

    private Explanation? Given(string name) =>
        scope.Values.GetValueOrDefault(name) is { } value && !scope.Weighed.Any(one => one.Kind == name.Split('.')[0])
            ? new("reason", name, Wording.Of(value))
            {
                Because = $"Nothing was chosen here: {value} was put to the check.",
            }
            : null;

    private Explanation Prevailing(string topic) =>
        decision.Answer.Trace.LastOrDefault(step =>
            step.Support == scope.Support
            && step.Concluded.GetValueOrDefault(topic) == Wording.Of(scope.Values.GetValueOrDefault(topic))
        )
            is { } step
            ? (new Explanation("reason", topic, step.Concluded[topic]) { Because = step.Because }).By(
                knowledge.Rule(step.Rule)
            )
            : new("reason", topic) { Because = $"A {decision.Answer.Kind} consultation does not choose one." };

    private static Explanation Never(string name, params Explanation?[] grounds) =>
        new("candidate", name, NeverTried) { Children = [.. grounds.OfType<Explanation>()] };

    private Explanation Of(Weighing weighing) =>
        new(
            "candidate",
            weighing.Name,
            weighing.Outcome switch
            {
                "outranked" => "passed, but ranked lower",
                "not-weighed" => "ranked too low to be checked",
                var outcome => outcome,
            }
        )
        {
            Children =
            [
                .. weighing.Grounds.Select(ground =>
                    (
                        new Explanation(
                            ground.Limit is null ? "reason" : "condition",
                            ground.Rule ?? "ranking",
                            ground.Value is { } value ? Wording.Number(value) : null
                        )
                        {
                            Because = ground.Because,
                        }
                    ).By(knowledge.Rule(ground.Rule ?? ""))
                ),
            ],
        };
}
