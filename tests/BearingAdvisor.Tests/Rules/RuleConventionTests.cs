using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Tests.Rules;

public class RuleConventionTests
{
    private static readonly List<IRule> AllRules = [.. Stages.All.SelectMany(stage => stage.Rules)];
    private static readonly List<FileRule> FileRules = [.. AllRules.OfType<FileRule>()];

    // Rules that mark a candidate down fire in sessions whose trace is never shown, as the candidate loses.
    private static readonly Dictionary<string, string> Losers = new()
    {
        ["prefer.no-ringless"] = "NK 40/20 TN",
        ["prefer.stainless-against-corrosion"] = "6208",
        ["prefer.no-special-variant"] = "50208",
        ["prefer.common-deep-groove"] = "61808",
        ["prefer.common-angular"] = "7008 A",
        ["prefer.common-cylindrical"] = "NU 1008",
        ["prefer.common-tapered"] = "33108",
        ["prefer.common-spherical"] = "24026",
        ["prefer.common-needle"] = "NA 5908",
        ["prefer.no-spindle-or-four-point"] = "QJ 208",
        ["prefer.no-needless-closure"] = "6208-2Z",
        ["prefer.no-needless-flanges"] = "NJ 208",
        ["prefer.flanges-for-thrust"] = "NU 208",
        ["prefer.no-needless-stainless"] = "W 6208",
        ["stock.only"] = "6208",
        ["role.only-two-way-locates"] = "NJ 208",
        ["role.only-free-floats"] = "30208",
        ["role.only-single-rows-oppose"] = "3208 A",
    };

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
        var written = AllRules.SelectMany(rule => rule.Writes).Concat(["BearingCase", "Bearing", "TypeLimits", "Liner", "Pair", "Lubricant", "Offer", "Layout", "SignalFigures", "DefectFrequencies", "Service", "FailureMode", "Outline", "Steel", "ShaftState", "SectionFigures", "KeyFigures", "GearFigures", "Bedding", "PlainOutline", "FilmTrial", "List`1"]);
        var topics = AllRules.SelectMany(rule => rule.Reads).Where(name => !name.StartsWith("table.", StringComparison.Ordinal) && !name.EndsWith('.') && Facts.Vocabulary.Resolve(name).FactType is null);
        Assert.Empty(topics.Except(written));
    }

    [Fact]
    public void TheBuiltInRulesPassTheirOwnCheck()
    {
        Assert.Empty(Bench.Advisor.CheckRules().Problems);
        Assert.Empty(new BearingAdvisor.Reasoning.HouseRules.RuleTypes(AllRules).Mismatches(FileRules));
        Assert.All(FileRules, rule => Assert.InRange(rule.Priority, 0, BearingAdvisor.Reasoning.HouseRules.RuleBook.HousePriority - 1));
    }

    [Fact]
    public void EveryThresholdIsTestedOnBothSides()
    {
        var (heard, unheard) = (Listening.DefectTests.Cases.Values.SelectMany(one => one.Fires.Split(' ')), Listening.DefectTests.Cases.Values.SelectMany(one => one.Silent.Split(' ')));
        var withThreshold = FileRules.Where(rule => rule.When.Any(condition => condition.Text[0] is '<' or '>' or '(' or '['));
        var withLimit = FileRules.Where(rule => rule.Then.Any(outcome => outcome.Value is LimitCheck));
        Assert.Empty(withThreshold.Select(rule => rule.Id).Except(RuleTable.Lines("thresholds").Select(line => RuleTable.Cells(line)[0])).Except(heard.Intersect(unheard)));
        Assert.Empty(withLimit.Select(rule => rule.Id).Except(RuleTable.Lines("limits").Select(line => RuleTable.Cells(line)[0])));
    }

    [Fact]
    public void EveryRuleFiresInSomeTest()
    {
        List<Answer> answers =
        [
            .. RuleTable.Lines("thresholds").Concat(RuleTable.Lines("limits")).SelectMany(line => RuleTable.Answers(RuleTable.Cells(line), 3)),
            .. RuleTable.Lines("scenarios").Select(RuleTable.Cells).Select(row => Bench.Ask(row[0], row[1])),
            .. Cli.ImportTests.Answers,
            .. Listening.DefectTests.Cases.Values.Select(recording => recording.Ask()),
            .. Consultations.DiagnosisTests.TextbookCases.Select(textbook => textbook.Answer),
        ];
        var fired = answers.SelectMany(answer => answer.Trace).Select(step => step.Rule)
            .Concat(answers.SelectMany(answer => answer.Results.Modes ?? []).SelectMany(mode => mode.For.Concat(mode.Against)).Select(evidence => evidence.Rule)).Concat(Losers.Keys);
        var silent = AllRules.Select(rule => rule.Id).Except(fired).ToList();
        Assert.True(silent.Count == 0, $"No test fires {string.Join(", ", silent)}");
    }

    [Fact]
    public void ScreeningMarksDownTheOddBearings() => Assert.All(Losers, loser =>
    {
        var duty = new BearingCase { InStock = loser.Key == "stock.only", Environment = loser.Key.Contains("corrosion", StringComparison.Ordinal) ? [Surroundings.Corrosive] : null };
        duty = duty with { Role = loser.Key.Split('-')[^1] switch { "locates" => Role.Locating, "floats" => Role.Floating, "oppose" => Role.Opposed, _ => null } };
        var bearing = Bench.Ask("check", $"bearing: '{loser.Value}'").Results.Bearing!;
        var seat = new Advising.Seat(40, 40, true, loser.Key.Contains("thrust", StringComparison.Ordinal) ? 0.2 : 0, 0, 0, 0, null);
        Assert.Contains(loser.Key, Stages.Screening.Group.Run(null, duty, seat, bearing, Bench.Advisor.Catalog.LimitsOf(bearing)).Trace.Select(step => step.Rule));
    });
}
