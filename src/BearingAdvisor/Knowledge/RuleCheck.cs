using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Knowledge;

/// <summary>Looks for faults in the rules in force.</summary>
internal static class RuleCheck
{
    // One case of each kind shows at once when a formula is left without a figure.
    private static readonly Trial[] Trials =
    [
        new(AnswerKinds.Advise, "{fr: 2000, fa: 300, rpm: 1000, bore: 40}"),
        new(AnswerKinds.Advise, "{a: {fr: 2000}, b: {fr: 2000}, external_axial: 1500, rpm: 1000, bore: 40}"),
        new(AnswerKinds.Plain, "{fr: 5000, fa: 500, rpm: 100, diameter: 50}"),
        new(AnswerKinds.Plain, "{fr: 5000, rpm: 1500, diameter: 60}"),
    ];

    public static RuleReport Run(KnowledgeBase known, IEnumerable<RuleProblem> skipped)
    {
        var book = known.Rules;
        var house = book.House;
        var isSound = book.Problems.Count == 0;
        IEnumerable<RuleProblem> problems = isSound ? Warnings(known) : book.Problems;
        return new(
            Rules: book.All.Count(),
            HouseRules: house.Rules.Count + house.SwitchedOff.Count,
            Examples: isSound ? house.Examples.Count : 0,
            Problems: [.. problems.Distinct(), .. skipped]
        );
    }

    public static RuleLint Lint(KnowledgeBase known) =>
        new(
            known.Rules,
            field => FieldList.ValuesInCatalogue(known, field),
            field => FieldList.KeyOf(field) is { } key ? new(key.Min, true, key.Max, true) : null
        );

    private static List<RuleProblem> Warnings(KnowledgeBase known)
    {
        var house = known.Rules.House;
        var runner = new ExampleRunner(new Consultant(known));
        List<RuleProblem> warnings =
        [
            .. Lint(known).Warnings(),
            .. house.Warnings,
            .. house.Rules.SelectMany(RulePitfalls.Of),
        ];
        if (known.Rules.IsChanged)
        {
            var place = house.SwitchedOff.FirstOrDefault()?.Place ?? house.Rules[0].Place;
            var failures = Trials.SelectMany(trial => runner.Failures(trial.AsExample(place)));
            warnings.AddRange(failures.Take(1));
        }

        warnings.AddRange(house.Examples.SelectMany(runner.Failures));
        return warnings;
    }

    private sealed record Trial(string Ask, string Case)
    {
        public RuleExample AsExample(string place) => new("trial", place, Ask, Case, new Dictionary<string, string>());
    }
}
