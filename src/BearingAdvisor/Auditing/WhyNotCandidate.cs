using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>Why a bearing, a type, a liner or a lubricant lost, or was never weighed.</summary>
internal sealed class WhyNotCandidate(Decision decision, Scope scope)
{
    private const int MostOfAType = 4;

    private static readonly string[] OutcomesBestFirst = ["chosen", "outranked", "failed", "not-weighed", "excluded"];

    private readonly KnowledgeVersion knowledge = decision.Knowledge;
    private readonly WhyNotRule rules = new(decision, scope);

    /// <summary>The candidates of that name or, with none, the bearings whose designations start so.</summary>
    public IEnumerable<Explanation> OfWeighed(string typed)
    {
        var found = scope.Weighed.Where(candidate => IsNamed(candidate, typed)).ToList();
        if (found.Count == 0 && typed.Any(char.IsDigit))
        {
            found = [.. scope.Weighed.Where(candidate => IsVariantOf(candidate, typed))];
        }

        return found.DistinctBy(candidate => candidate.Name).Select(Weighed);
    }

    public IEnumerable<Explanation> OfType(string typed)
    {
        var types = Enum.GetValues<BearingType>().Select(type => Wording.Name(type));
        return types.Where(type => TypedName.IsType(type, typed)).Select(BestOfType);
    }

    /// <summary>A liner or a lubricant that the catalogue had, and that was not weighed.</summary>
    public List<Explanation> OfUntriedMaterial(string typed)
    {
        if (knowledge.Liners.FirstOrDefault(id => TypedName.Same(id, typed)) is { } liner)
        {
            return [NeverTried(liner, Given("liner.name") ?? rules.Prevailing("family"))];
        }

        if (knowledge.Lubricants.FirstOrDefault(name => TypedName.IsLubricant(name, typed)) is not { } lubricant)
        {
            return [];
        }

        if (scope.Has("duty.lubricant"))
        {
            return [NeverTried(lubricant, Given("lubricant.name"))];
        }

        var decidingTopic = scope.Has("lubrication.method") ? "lubrication.method" : "family";
        return [NeverTried(lubricant, rules.Prevailing(decidingTopic))];
    }

    /// <summary>A sound designation that the search never came to.</summary>
    public Explanation OfUnsought(string typed, Marking marking)
    {
        var type = Wording.Name(marking.Kind.Type);
        var system = Wording.Name(marking.System);
        var closure = marking.Sealing;
        var ofType = OutsideSearch("type_order", "type", type);
        Explanation?[] grounds = [ofType];
        if (scope.Ran("choice"))
        {
            var ofSystem = OutsideSearch("system", "designation system", system);
            grounds = [OtherBore(marking), ofType, ofSystem, OutsideSearch("sealings", "closure", closure)];
        }

        if (grounds.All(ground => ground is null))
        {
            grounds = NoSuchRow(typed);
        }

        return NeverTried($"{typed} ({system.ToUpperInvariant()} {type})", grounds);
    }

    private static bool IsNamed(Weighing candidate, string typed) =>
        TypedName.Same(candidate.Id, typed)
        || TypedName.Same(candidate.Name, typed)
        || (candidate.Kind == "lubricant" && TypedName.IsLubricant(candidate.Id, typed));

    private static bool IsVariantOf(Weighing candidate, string typed) =>
        candidate.Kind == "bearing"
        && (TypedName.Starts(candidate.Id, typed) || TypedName.Starts(candidate.Name, typed));

    private static Explanation NeverTried(string name, params Explanation?[] grounds) =>
        new("candidate", name, WhyNot.NeverTried) { Children = [.. grounds.OfType<Explanation>()] };

    private Explanation[] NoSuchRow(string typed)
    {
        var ofMaker = scope.Value("duty.maker") is { } maker ? $" under {maker}" : "";
        var lack = $"The catalogue had no such row{ofMaker}";
        if (scope.Value("first_makers") is null)
        {
            return [new("reason", typed) { Because = $"{lack}." }];
        }

        var lacking = new Explanation("reason", typed) { Because = $"{lack} of the makers that were weighed." };
        return [lacking, rules.Prevailing("first_makers")];
    }

    private Explanation BestOfType(string type)
    {
        var ofType = scope.Weighed.Where(candidate => candidate.Type == type).ToList();
        if (ofType.Count == 0)
        {
            const string NoneThere = "The catalogue had none of this type in the bore and range that were searched.";
            var ground = OutsideSearch("type_order", "type", type) ?? new("reason", type) { Because = NoneThere };
            return NeverTried(type, ground);
        }

        var best = ofType
            .OrderBy(candidate => Array.IndexOf(OutcomesBestFirst, candidate.Outcome))
            .DistinctBy(candidate => candidate.Name)
            .Take(MostOfAType);
        return new("candidate", type, $"{ofType.Count} of this bore; the best placed")
        {
            Children = [.. best.Select(Weighed)],
        };
    }

    private Explanation? OtherBore(Marking marking)
    {
        var bore = scope.Value("seat.bore_mm") as double?;
        if (marking.BoreMm is null || marking.BoreMm == bore)
        {
            return null;
        }

        return new("condition", "seat.bore_mm", Wording.Of(bore))
        {
            Because = $"Its bore is {Wording.Of(marking.BoreMm)} mm, and the seat's {Wording.Of(bore)} mm.",
        };
    }

    /// <summary>Null if the search took this value in.</summary>
    private Explanation? OutsideSearch(string topic, string what, string value)
    {
        if (!scope.Ran("choice"))
        {
            return Given("bearing.designation") ?? Given("bearing.type") ?? rules.Prevailing("family");
        }

        var range = rules.Prevailing(topic);
        if (range.Value is null || range.Value.Split(", ").Contains(value))
        {
            return null;
        }

        return range with
        {
            Kind = "condition",
            Because = $"Its {what} is {value}, and the search took in {range.Value}. {range.Because}",
        };
    }

    /// <summary>Null unless the case named this part, so that there was nothing to choose.</summary>
    private Explanation? Given(string name)
    {
        var kind = name.Split('.')[0];
        if (scope.Value(name) is not { } value || scope.Chose(kind))
        {
            return null;
        }

        return new("reason", name, Wording.Of(value))
        {
            Because = $"Nothing was chosen here: {value} was put to the check.",
        };
    }

    private Explanation Weighed(Weighing candidate)
    {
        var outcome = candidate.Outcome switch
        {
            "outranked" => "passed, but ranked lower",
            "not-weighed" => "ranked too low to be checked",
            _ => candidate.Outcome,
        };
        return new("candidate", candidate.Name, outcome) { Children = [.. candidate.Grounds.Select(ReasonOf)] };
    }

    private Explanation ReasonOf(Ground ground)
    {
        var kind = ground.Limit is null ? "reason" : "condition";
        var value = ground.Value is { } number ? Wording.Number(number) : null;
        var reason = new Explanation(kind, ground.Rule ?? "ranking", value) { Because = ground.Because };
        return reason.By(knowledge.Rule(ground.Rule));
    }
}
