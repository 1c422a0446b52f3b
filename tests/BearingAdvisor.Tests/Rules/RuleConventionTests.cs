using BearingAdvisor.General;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Tests.Diagnosis;
using BearingAdvisor.Tests.Rules.Runner;
using BearingAdvisor.Tests.Vibration;

namespace BearingAdvisor.Tests.Rules;

[Collection(nameof(RuleCases))]
public class RuleConventionTests
{
    private static readonly List<IRule> AllRules = [.. Stages.All.SelectMany(stage => stage.Rules).Distinct()];
    private static readonly List<FileRule> FileRules = [.. AllRules.OfType<FileRule>()];

    // HouseRuleTests has a row for each.
    private static readonly string[] FireOnlyUnderHouseRules =
    [
        "liner.would-not-be-offered",
        "lubricant.oil-where-grease-is-ruled",
        "lubricant.would-not-be-offered",
    ];

    // They fire only once their limit is broken, or cannot be checked.
    private static readonly string[] NeverPass =
    [
        "life.short-of-the-assumed",
        "life.modified-short-as-assumed",
        "life.film-of-given-lubricant-unknown",
        "lubricant.heat-assumed",
    ];

    // No input can put these bounds, and nothing else, in the way of their rules.
    private static readonly string[] NeverDecideAlone =
    [
        // Rings are ordered stabilised only above 120 °C.
        "temperature.order-stabilised: running_temperature_C from 120",
        "order.iso-to-150: order.stabilise_C from 100",
        "order.gost-to-160: order.stabilise_C from 100",
        // A leader with no points has no rival.
        "urgency.of-a-close-rival: ranking.score from 0",
    ];

    // A house rule concludes it to say that it describes a machine of one's own.
    private static readonly string[] WrittenByHouseRulesAlone = ["practice.kind"];

    [Fact]
    public void EveryRuleHasAUniqueIdAReasonAndAKnownSource()
    {
        var sources = Bench.Advisor.Catalog.Sources.Select(source => source.Key).ToHashSet();
        Assert.Distinct(AllRules.Select(rule => rule.Id));
        Assert.All(Bench.Advisor.Rules, rule =>
        {
            Assert.EndsWith(".", rule.Because, StringComparison.Ordinal);
            Assert.NotEmpty(rule.Then);
            Assert.Subset(sources, rule.Source.Split("; ").ToHashSet());
        });
    }

    [Fact]
    public void EveryConclusionThatIsReadIsAlsoWritten()
    {
        // That the fact from which a calculation starts does arrive is held by EveryRuleFiresInSomeTest.
        var needed = AllRules.Select(rule => rule.Needs).OfType<Type>().Select(type => type.Name);
        var given = Stages.All.SelectMany(stage => stage.Given).Concat(needed);
        var written = AllRules.SelectMany(rule => rule.Writes).Concat(given);
        var topics = AllRules
            .SelectMany(rule => rule.Reads)
            .Where(name =>
                !name.StartsWith("table.", StringComparison.Ordinal)
                && !name.EndsWith('.')
                && Facts.Vocabulary.Resolve(name).FactType is null
            );
        Assert.Equal(WrittenByHouseRulesAlone, topics.Except(written));
    }

    [Fact]
    public void TheBuiltInRulesPassTheirOwnCheck()
    {
        Assert.Empty(Bench.Advisor.CheckRules().Problems);
        Assert.Empty(new RuleTypes(AllRules).Mismatches(FileRules));
        Assert.All(FileRules, rule => Assert.InRange(rule.Priority, 0, RuleBook.HousePriority - 1));
    }

    [Fact]
    public void EveryThresholdIsTestedOnBothSides()
    {
        var untested = FileRules
            .SelectMany(Threshold.Of)
            .Where(threshold => !IsTestedOnBothSides(threshold))
            .Select(threshold => threshold.Name)
            .ToList();
        AssertNone(untested.Except(NeverDecideAlone), "Add a case whose silent_at breaks only this bound");
        AssertNone(NeverDecideAlone.Except(untested), "These need no exception");
    }

    [Fact]
    public void EveryLimitIsTested()
    {
        var withLimit = FileRules.Where(rule => rule.Then.Any(outcome => outcome.Value is LimitCheck));
        var tested = RuleCases.Trials.Where(trial => trial.Wanted == Wanted.Pass).Select(trial => trial.Rule);
        AssertNone(withLimit.Select(rule => rule.Id).Except(tested).Except(NeverPass), "Add a case with passes_at for");
    }

    [Fact]
    public void EveryRuleFiresInSomeTest()
    {
        List<Answer> answers =
        [
            Joints.JointAdviceTests.WithNoJointInStock(),
            .. Cli.ImportTests.Answers,
            .. DefectTests.Cases.Values.Select(recording => recording.Answer),
            .. DiagnosisTests.TextbookCases.Select(textbook => textbook.Answer),
        ];
        var evidence = answers
            .SelectMany(answer => answer.Results.Modes ?? [])
            .SelectMany(mode => mode.For.Concat(mode.Against));
        var fired = RuleCases
            .Trials.SelectMany(trial => trial.Result.Fired)
            .Concat(answers.SelectMany(answer => answer.Trace).Select(step => step.Rule))
            .Concat(evidence.Select(item => item.Rule));

        // The rules on unused keys leave no trace; EveryKeyTests holds them by their notes.
        var traced = AllRules.Except(GeneralStages.UnusedKeys.Rules).Select(rule => rule.Id);
        AssertNone(traced.Except(fired).Except(FireOnlyUnderHouseRules), "No test fires");
    }

    private static bool IsTestedOnBothSides(Threshold threshold)
    {
        var trials = RuleCases.Trials.Where(trial => trial.Rule == threshold.Rule.Id).ToList();
        var stage = Stages.All.First(stage => stage.Rules.Contains(threshold.Rule));
        var silences = trials
            .SelectMany(trial => trial.Result.Scopes)
            .Where(scope => scope.Stages.Contains(stage.Name));
        return trials.Exists(trial => trial.Wanted != Wanted.Silent) && silences.Any(threshold.AloneHoldsBack);
    }

    private static void AssertNone(IEnumerable<string?> found, string heading)
    {
        var lines = string.Join('\n', found);
        Assert.True(lines.Length == 0, $"{heading}:\n{lines}");
    }
}
