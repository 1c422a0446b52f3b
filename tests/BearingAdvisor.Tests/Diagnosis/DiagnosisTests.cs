using BearingAdvisor.Diagnosis;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Tests.Diagnosis;

public class DiagnosisTests
{
    private const string ModePrefix = "mode.";

    private static readonly List<FileRule> Profiles =
    [
        .. DiagnosisStages
            .Mode.Rules.OfType<FileRule>()
            .Where(rule => rule.Id.StartsWith(ModePrefix, StringComparison.Ordinal)),
    ];

    private static readonly Lazy<List<(string Mode, Answer Answer)>> Textbook = new(() =>
        Profiles.ConvertAll(rule => (ModeOf(rule), DiagnoseItsOwnSigns(rule)))
    );

    /// <summary>For each mode, the case in which all its hallmarks, usual signs and causes were seen.</summary>
    public static IEnumerable<(string Mode, Answer Answer)> TextbookCases => Textbook.Value;

    [Fact]
    public void EachModeLeadsOnItsOwnSigns()
    {
        Assert.Equal(
            Bench.Advisor.Catalog.Damage.Modes.Where(mode => mode.Family != "condition").Select(mode => mode.Id),
            TextbookCases.Select(textbook => textbook.Mode)
        );
        Assert.All(TextbookCases, textbook => Assert.Equal(textbook.Mode, textbook.Answer.Results.Modes![0].Id));
    }

    [Fact]
    public void TheRulesUseEveryObservationAndNoOther()
    {
        string[] lists = ["hallmarks", "usual", "possible", "history", "background", "against", "leaves", "agents"];
        var weighed = DiagnosisStages.Mode.Rules.OfType<FileRule>().SelectMany(rule => Listed(rule, lists));

        // It points to no one mode, and only raises the urgency.
        var used = weighed.Append("trend-rising-fast");
        Assert.Equal(
            Bench.Advisor.Catalog.Observations.Select(observation => observation.Id).Order(),
            used.Distinct().Order()
        );
        Assert.Subset(
            Profiles.Select(ModeOf).ToHashSet(),
            Profiles.SelectMany(rule => Listed(rule, "follows")).ToHashSet()
        );
    }

    [Theory]
    [InlineData(Family.Rolling)]
    [InlineData(Family.Plain)]
    public void AFurtherSignNeverTakesBackAStop(Family family)
    {
        var signs = ObservationFinder.Of(Bench.Advisor.Catalog, family).ConvertAll(sign => sign.Id);
        bool Stops(params string[] seen) =>
            Bench.Advisor.Diagnose(new() { Family = family, Observations = seen }).Results.Diagnosis?.Urgency == "stop";
        var alarming = signs.FindAll(sign => Stops(sign));
        Assert.NotEmpty(alarming);
        Assert.All(alarming, alarm => Assert.DoesNotContain(signs, other => !Stops(alarm, other)));
    }

    [Theory]
    [InlineData(Family.Rolling)]
    [InlineData(Family.Plain)]
    public void AnEverydayWordMeansOneThing(Family family) =>
        Assert.Distinct(
            ObservationFinder
                .Of(Bench.Advisor.Catalog, family)
                .SelectMany(observation => observation.Words.Append(observation.Id))
                .Select(BearingAdvisor.Mechanics.Designations.MarkingText.Key)
        );

    [Fact]
    public void TheNextLookSettlesATie()
    {
        var seat = new BearingCase { Observations = ["marks-at-element-pitch"] };
        var advice = Bench.Advisor.Diagnose(seat).Results.Diagnosis!;
        Assert.True(advice.Thin);
        Assert.StartsWith("mark-floor-", advice.Next!.Observation, StringComparison.Ordinal);
        var settled = Bench
            .Advisor.Diagnose(seat with { Observations = [.. seat.Observations, advice.Next.Observation] })
            .Results;
        Assert.Equal((advice.Next.Favours, false), (settled.Modes![0].Id, settled.Diagnosis!.Thin));
        Assert.False(
            Bench.Advisor.Diagnose(new() { Observations = ["noise"] }).Results.Diagnosis!.Next!.NeedsDismounting
        );
    }

    [Theory]
    [InlineData("observations: [spalling, rust], bearing: 6308, fr: 2kN", "lubricant seal interval")]
    [InlineData("observations: [smearing], bearing: NU 208 ECP, fr: 250", "type")]
    [InlineData("observations: [spalling, path-offset-axially], bearing: 6208, maker: SKF, fr: 2kN", "series")]
    [InlineData("observations: [peeling], bearing: 6208, maker: SKF, lubricant: VG 10", "lubricant seal interval")]
    public void EachRemedyHoldsWhenChecked(string keys, string kinds)
    {
        var cures = Bench.Ask("diagnose", keys).Results.Cures!;
        Assert.Subset(cures.Select(cure => cure.Kind).ToHashSet(), kinds.Split(' ').ToHashSet());
        Assert.All(cures, cure =>
            Assert.InRange(Bench.Advisor.Check(cure.Input).Verdict ?? Verdict.Fail, Verdict.Pass, Verdict.Marginal)
        );
    }

    [Theory]
    [InlineData("observations: [sqeal]", "Did you mean squeal")]
    [InlineData("observations: [broken roller]", "piece-broken-off")]
    [InlineData("observations: [spalling], family: plain", "sign of rolling bearings")]
    [InlineData("observations: [hot], not_seen: [temperature-high]", "also among")]
    [InlineData("observations: [not hot]", "not_seen")]
    [InlineData("family: rolling", "none is given")]
    public void RefusesWhatItCannotRead(string keys, string says) =>
        Refusal.Says(says, () => Bench.Advisor.Diagnose(BearingCase.Parse($"{{{keys}}}")));

    private static string ModeOf(FileRule profile) => profile.Id[ModePrefix.Length..];

    private static Answer DiagnoseItsOwnSigns(FileRule profile) =>
        Bench.Advisor.Diagnose(
            new()
            {
                Family = profile.Id.Contains("plain", StringComparison.Ordinal) ? Family.Plain : Family.Rolling,
                Observations = [.. Listed(profile, "hallmarks", "usual", "history")],
            }
        );

    private static IEnumerable<string> Listed(FileRule rule, params string[] lists) =>
        rule.Then.Where(outcome => lists.Contains(outcome.Topic.Name)).SelectMany(outcome => (string[])outcome.Value);
}
