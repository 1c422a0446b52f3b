using BearingAdvisor.Presentation;

namespace BearingAdvisor.Tests.Diagnosis;

/// <summary>What leads a diagnosis: a fault of the machine, a mode of damage, or a tie.</summary>
public class RankingTests
{
    private static readonly Dictionary<string, string> StoryOfCondition = new()
    {
        ["unbalance"] = "The fan shakes at running speed and its blades are caked",
        ["misalignment"] = "The coupling is chewed up, we lined it up by eye",
        ["looseness"] = "It rattles and two anchor bolts are loose",
        ["soft-foot"] = "Vibration at 100 Hz, and a feeler goes under one foot",
        ["resonance"] = "It vibrates only at one speed, balancing did not help",
        ["belt-tension"] = "The belts are very tight and the pulley side runs hot",
        ["over-greasing"] = "Motor bearing is noisy and hot since we regreased it",
        ["under-lubrication"] = "It hisses, and greasing quiets it for a day",
        ["incompatible-grease"] = "We switched grease and now the grease is runny",
        ["wrong-bearing"] = "Hot after the overhaul, the shop put in the wrong bearing",
        ["thermal-bow"] = "The vibration grows as it warms and the phase drifts",
    };

    public static TheoryData<string> Conditions =>
        [.. Bench.Advisor.Catalog.Damage.Modes.Where(mode => mode.Family == "condition").Select(mode => mode.Id)];

    [Theory]
    [MemberData(nameof(Conditions))]
    public void EachConditionLeadsOnItsOwnStoryWithItsActionAndItsTest(string id)
    {
        var results = Bench.Advisor.Diagnose(new() { Text = StoryOfCondition[id] }).Results;
        var advice = results.Diagnosis!;
        var condition = results.Conditions![0];
        Assert.Equal((id, true), (condition.Id, advice.ConditionLeads));
        Assert.NotEmpty(condition.Test);
        Assert.Contains(condition.For, evidence => evidence.Rule == $"condition.{id}");
        Assert.StartsWith(condition.Actions[0], DiagnosisSummary.Title(results, advice), StringComparison.Ordinal);
    }

    [Fact]
    public void AConditionNeedsASignOfItsOwn() => Assert.Empty(Diagnose("noise", "vibration", "hot").Conditions!);

    [Fact]
    public void DamageThatWasSeenLeadsWithItsActionAndTheConditionStandsBeside()
    {
        var results = Diagnose("spalling", "coupling-debris", "not-aligned");
        var title = DiagnosisSummary.Title(results, results.Diagnosis!);
        Assert.Equal(("misalignment", false), (results.Conditions![0].Id, results.Diagnosis!.ConditionLeads));
        Assert.StartsWith(results.Modes![0].Actions[0], title, StringComparison.Ordinal);
    }

    [Fact]
    public void ATieIsReportedWithTheQuestionThatDecidesIt()
    {
        var results = Diagnose("marks-at-element-pitch");
        var advice = results.Diagnosis!;
        Assert.True(advice.Tie);
        Assert.Equal(results.Modes![0].Score, results.Modes[1].Score);
        Assert.Equal(
            $"Find out: {advice.Next!.Description}? A tie: False brinelling, or overload deformation "
                + "(true brinelling, handling marks).",
            DiagnosisSummary.Title(results, advice)
        );
        Assert.False(Diagnose("marks-at-element-pitch", advice.Next.Observation).Diagnosis!.Tie);
    }

    // Both are usual signs of their modes, but many modes give the line and only one the whine.
    [Fact]
    public void ASignThatManyModesShareSaysLess()
    {
        var results = Diagnose("vibration-element-frequency", "noise-whine");
        Assert.Equal(("current-leakage-erosion", 2), (results.Modes![0].Id, results.Modes[0].Score));
        Assert.Equal(1, ScoreOf("subsurface-fatigue", results));
    }

    [Theory]
    [InlineData("adhesive-wear", "cage-broken", "heat-discolouration", "lubricant-low")]
    [InlineData("plain-particle-contamination", "lining-wiped", "embedded-particles")]
    public void TheFirstDamageOutranksTheLast(string first, params string[] signs) =>
        Assert.Equal(first, Diagnose(signs).Modes![0].Id);

    // A hallmark is worth 4.
    [Fact]
    public void WhatIsTrueOfEveryMotorCountsLessThanACauseThatWasFound()
    {
        Assert.Equal(4.25, ScoreOf("current-leakage-erosion", Diagnose("fluting", "electric-machine")));
        Assert.Equal(5.5, ScoreOf("current-leakage-erosion", Diagnose("fluting", "inverter-drive")));
    }

    [Fact]
    public void AModeNeedsItsAgent()
    {
        string[] signs = ["electric-machine", "vibration-increased", "lubricant-dark-burnt"];
        Assert.DoesNotContain(Diagnose(signs).Modes!, mode => mode.Id == "current-leakage-erosion");
        Assert.Equal("current-leakage-erosion", Diagnose([.. signs, "inverter-drive"]).Modes![0].Id);
    }

    [Fact]
    public void AnEarlyFailureAlonePointsToNoMode() => Assert.Empty(Diagnose("early-failure").Modes!);

    private static Results Diagnose(params string[] signs) =>
        Bench.Advisor.Diagnose(new() { Observations = signs }).Results;

    private static double ScoreOf(string id, Results results) => results.Modes!.Single(mode => mode.Id == id).Score;
}
