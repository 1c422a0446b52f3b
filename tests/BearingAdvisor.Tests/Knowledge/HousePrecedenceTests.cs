using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Knowledge;

/// <summary>What a house rule concludes stands, or the answer says what became of it.</summary>
public sealed class HousePrecedenceTests : IDisposable
{
    private const string SpeedLimit = "then: {check.speed: {value: duty.speed_rpm, at_most: 3000}}";
    private const string HeatLimit = "then: {check.heat: {value: duty.operating_temperature_C, at_most: 80}}";
    private const string GreasedGearbox =
        "bearing: SKF 6208, rpm: 4000, required_life: 5000, machine: gearbox, lubricant: LGHP 2";

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData("house.speed")]
    [InlineData("speed.check")]
    public void AHouseLimitOutlastsALaterStage(string id)
    {
        var answer = Ask("check", GreasedGearbox, $"id: {id}, {SpeedLimit}");
        var speed = answer.Checks.Single(check => check.Id == "speed");
        Assert.Equal((Verdict.Fail, id, 3000), (answer.Verdict, speed.Rule, speed.Limit));
        Assert.Equal(id, Step(answer, "lubricant.speed-with-grease-given").OverruledBy);
    }

    [Fact]
    public void AHouseRuleOfLowerPriorityIsSeenToBeOverruled()
    {
        var answer = Ask("check", GreasedGearbox, $"id: h, priority: -1, {SpeedLimit}");
        Assert.Equal("lubricant.speed-with-grease-given", Step(answer, "h").OverruledBy);
        Assert.Contains(answer.Notes, note => note.StartsWith("House rule h is overruled", StringComparison.Ordinal));
    }

    [Fact]
    public void AHouseRuleIsSeenToOverruleAStricterCheck()
    {
        var answer = Ask("check", "bearing: 6208, rpm: 30000", "id: h, then: {check.speed: pass}");
        Assert.Contains(answer.Notes, note => note.Contains("the stricter speed.check", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("pass", "fail")]
    [InlineData("fail", "pass")]
    public void OfTwoHouseChecksTheWorseStands(string first, string second)
    {
        string[] rules = [$"id: a, then: {{check.ours: {first}}}", $"id: b, then: {{check.ours: {second}}}"];
        Assert.Equal(Verdict.Fail, Ask("check", "bearing: 6208", rules).Verdict);
    }

    [Fact]
    public void ALaterStageRevisesBuiltInRulesAndTheTraceSaysSo()
    {
        var answer = Bench.Ask("check", "bearing: 6208, lubricant: VG 68");
        Assert.Equal("oil-bath", answer.Results.Lubrication?.Method);
        Assert.Equal("lubricant.oil-named", Step(answer, "lubrication.start-from-grease").OverruledBy);
    }

    [Fact]
    public void AReplacementIsRevisedAsTheRuleThatItReplaces()
    {
        var rule = "id: lubrication.start-from-grease, then: {lubrication.method: grease}";
        var answer = Ask("check", "bearing: 6208, lubricant: VG 68", rule);
        Assert.Equal("oil-bath", answer.Results.Lubrication?.Method);
        Assert.Contains(answer.Notes, note => note.Contains("by lubricant.oil-named", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("bearing: 6208", Verdict.Pass)]
    [InlineData("bearing: 6208, lubricant: VG 68", Verdict.Fail)]
    public void AHouseRuleSeesWhatALaterStageRevises(string keys, Verdict expected)
    {
        var rule = "id: h, when: {lubrication.method: oil-bath}, then: {check.no-bath: fail}";
        Assert.Equal(expected, Ask("check", keys, rule).Verdict);
    }

    [Fact]
    public void NoFallbackLeavesTheFamilyOfAHouseRule()
    {
        const string TooFastForABush = "needs: low-cost, bore: 40, fr: 60kN, rpm: 400, required_life: 100";
        Assert.Equal(Family.Rolling, Bench.Ask("advise", TooFastForABush).Results.Family);
        var answer = Ask("advise", TooFastForABush, "id: h, then: {family: plain}");
        Assert.Equal((Verdict.Fail, Family.Plain), (answer.Verdict, answer.Results.Family));
    }

    [Theory]
    [InlineData("advise", "", "")]
    [InlineData("advise", "rpm: 20, fr: 9kN, shock: heavy", "when: {bearing.d_mm: present},")]
    [InlineData("advise", "fr: null, a: {fr: 2000}, b: {fr: 3000}, external_axial: 1500", "")]
    [InlineData("plain", "liner: null, rpm: 50", "")]
    public void ALimitOnAnUnknownFigureLeavesTheChoiceIncomplete(string kind, string keys, string when)
    {
        var answer = Ask(kind, keys, $"id: h, {when} {HeatLimit}");
        Assert.Equal((Verdict.Incomplete, Bench.Ask(kind, keys).Subject), (answer.Verdict, answer.Subject));
        var unmade = answer.Checks.First(check => check.Rule == "h");
        Assert.Contains("duty.operating_temperature_C", unmade.Because, StringComparison.Ordinal);
        Assert.DoesNotContain(answer.Results.Alternatives ?? [], other => other.Verdict != Verdict.Incomplete);
    }

    [Theory]
    [InlineData("operating_temperature: 70", Verdict.Pass)]
    [InlineData("operating_temperature: 90", Verdict.Fail)]
    [InlineData("fr: 900kN", Verdict.Fail)]
    public void ALimitHidesNoVerdictThatCanBeGiven(string keys, Verdict expected) =>
        Assert.Equal(expected, Ask("advise", keys, $"id: h, {HeatLimit}").Verdict);

    [Theory]
    [InlineData("housing: plummer-block", "felt", "rubber-lip")]
    [InlineData("housing: plummer-block", "felt, rubber-lip", "labyrinth")]
    [InlineData("rpm: 3000, lubricant: LGMT 2", "labyrinth", "rubber-lip")]
    [InlineData("machine: gearbox", "rubber-lip", "oil-return-groove")]
    [InlineData("environment: dust", "integral", "labyrinth")]
    [InlineData("rpm: 3000, lubricant: LGMT 2", "labyrinth or rubber-lip", null)]
    public void ABanChangesTheSealAndNotTheBearing(string keys, string banned, string? seal)
    {
        var usual = Bench.Ask("advise", keys);
        var answer = Ask("advise", keys, $"id: h, then: {{seals.choice: 'not {banned}'}}");
        Assert.Contains(usual.Results.Seals?.Choice ?? "none", banned, StringComparison.Ordinal);
        Assert.Equal((usual.Subject, seal), (answer.Subject, answer.Results.Seals?.Choice));
        Assert.Equal(seal is null ? Verdict.Marginal : usual.Verdict, answer.Verdict);
        Assert.Contains(answer.Trace, step => step.OverruledBy == "h");
        Assert.Contains("House rule h: Ours.", answer.Notes);
    }

    [Fact]
    public void BansAddUpAndHoldAgainstAnyPriority()
    {
        var answer = Ask(
            "check",
            "bearing: 6208, environment: dust",
            "id: a, priority: 900, then: {seals.choice: felt}",
            "id: b, then: {seals.choice: not felt}",
            "id: c, then: {seals.choice: not labyrinth, seals.guard: not v-ring}"
        );
        Assert.Equal(("rubber-lip", "flinger"), (answer.Results.Seals?.Choice, answer.Results.Seals?.Guard));
    }

    public void Dispose() => folder.Dispose();

    private static TraceStep Step(Answer answer, string rule) => answer.Trace.Single(step => step.Rule == rule);

    private Answer Ask(string kind, string keys, params string[] rules)
    {
        folder.Write("own.yaml", string.Concat(rules.Select(rule => $"- {{{rule}, because: Ours., source: ours}}\n")));
        using var advisor = new Advisor(Bench.Home) { RuleFolders = [folder.Path], FindsCures = false };
        return Bench.Ask(kind, Bench.Case(kind, keys), advisor);
    }
}
