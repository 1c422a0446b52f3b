using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Tests.Reasoning;

public class EngineTests
{
    [Fact]
    public void ChainsForwardWhateverTheOrderInTheFile()
    {
        var findings = Run(
            "id: second, when: {warm: yes}, then: {fan: on}",
            "id: first, when: {room.heat: '> 20'}, then: {warm: yes}"
        );
        Assert.Equal("on", findings.Text(new("fan")));
        Assert.Equal(["first", "second"], findings.Trace.Select(step => step.Rule));
    }

    [Fact]
    public void NoRuleActsOnAnOverruledConclusion()
    {
        var findings = Run(
            "id: low, then: {fan: off}",
            "id: reader, when: {fan: off}, then: {quiet: yes}",
            "id: high, priority: 1, then: {fan: on}"
        );
        Assert.Null(findings.Text(new("quiet")));
        Assert.Equal([("low", "high"), ("high", null)], findings.Trace.Select(step => (step.Rule, step.OverruledBy)));
    }

    [Theory]
    [InlineData("room.heat: '(20..25]'", true)]
    [InlineData("room.heat: '[20..25)'", false)]
    [InlineData("room.heat: [24, 25]", true)]
    [InlineData("room.heat: '>= most'", true)]
    [InlineData("room.heat: '< most'", false)]
    [InlineData("room.damp: '< 1'", false)]
    [InlineData("room.damp: absent", true)]
    [InlineData("yard.heat: absent", true)]
    [InlineData("yard.heat: not 5", true)]
    [InlineData("yard.heat: '< 5'", false)]
    [InlineData("most: absent", false)]
    [InlineData("most: not 30", true)]
    public void AConditionHoldsAsItIsWritten(string condition, bool holds) =>
        Assert.Equal(
            holds,
            Run($"id: a, when: {{{condition}}}, then: {{held: yes}}", "id: b, then: {most: 25}").Text(new("held"))
                is not null
        );

    [Fact]
    public void AnUnknownFigureIsNeverAPass() =>
        Assert.Equal(
            Verdict.Incomplete,
            Run("id: a, then: {check.damp: {value: room.damp, at_most: 1}}", "id: b, then: {check.other: pass}").Verdict
        );

    [Theory]
    [InlineData("season: among warm", "warm: [spring, summer]", true)]
    [InlineData("season: among warm", "warm: [spring, autumn]", false)]
    [InlineData("season: among warm", "warm: summer", true)]
    [InlineData("season: among warm", "warm: midsummer", false)]
    [InlineData("season: not among warm", "warm: [spring, summer]", false)]
    [InlineData("season: not among warm", "warm: [spring, autumn]", true)]
    [InlineData("season: among warm", "cold: winter", false)]
    [InlineData("season: not among warm", "cold: winter", false)]
    [InlineData("month: among warm", "warm: [spring, summer]", false)]
    [InlineData("month: not among warm", "warm: [spring, summer]", false)]
    public void AmongLooksInAnotherFieldAndNeverHoldsOfTheUnknown(string condition, string list, bool holds)
    {
        var findings = Run(
            $"id: a, when: {{{condition}}}, then: {{held: yes}}",
            "id: b, then: {season: summer}",
            $"id: c, then: {{{list}}}"
        );
        Assert.Equal(holds, findings.Text(new("held")) is not null);
    }

    [Theory]
    [InlineData("id: a, when: {x: among room.colours}, then: {y: 1}", "There is no field room.colours")]
    [InlineData("id: a, when: {room.colour: red}, then: {x: 1}", "test.yaml:1: There is no field room.colour")]
    [InlineData("id: a, when: {room.heat: '(5..1)'}, then: {x: 1}", "range")]
    [InlineData("id: a, when: {x: absent}, then: {x: 1}", "its own conclusion")]
    public void RefusesAnUnsoundRule(string rule, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<FormatException>(() => Run(rule)).Message, StringComparison.Ordinal);

    [Fact]
    public void ACheckThatALaterStageMakesOnABetterFigureIsShownAsOverruled()
    {
        var first = Group("id: in-air, then: {check.heat: {value: room.heat, at_most: 100}}");
        var second = Group("id: running, then: {check.heat: {value: yard.heat, at_most: 100}}");

        var findings = second.Run(first.Run(null, new Room(25, null)), new Yard(60));

        Assert.Equal(["running", null], findings.Trace.Select(step => step.OverruledBy));
    }

    [Fact]
    public void ARuleThatWasSetAsideForOneCaseStillFiresForTheNext()
    {
        var group = Group(
            "id: hot, when: {room.heat: '> 30'}, then: {fan: on}",
            "id: damp, when: {room.damp: '> 1', fan: absent}, then: {dryer: on}",
            "id: loud, when: {fan: on, room.heat: '< 50'}, then: {quiet: no}",
            "id: idle, when: {room.damp: absent, quiet: absent}, then: {idle: yes}"
        );
        string Fired(Room room) => string.Join(' ', group.Memory.Run(null, [room]).Trace.Select(step => step.Rule));

        Room[] rooms = [new(20, null), new(40, null), new(20, 2), new(40, 2), new(60, null), new(20, null), new(45, 3)];

        Assert.Equal(["idle", "hot loud", "damp", "hot loud", "hot idle", "idle", "hot loud"], rooms.Select(Fired));
    }

    [Theory]
    [InlineData(26.0, false)]
    [InlineData(24.0, true)]
    [InlineData(null, false)]
    public void TwoFieldsOfOneFactAreCompared(double? damp, bool holds)
    {
        var group = Group("id: a, when: {room.heat: '> room.damp'}, then: {held: yes}");
        Assert.Equal(holds, group.Run(null, new Room(25, damp)).Holds(new("held")));
    }

    // A session and a remembered agenda must agree, so every test here is put to both.
    private static Findings Run(params string[] rules)
    {
        var group = Group(rules);
        Room room = new(25, null);
        var findings = group.Run(null, room);
        var fired = findings.Trace.Select(step => step.Rule);
        Assert.Equal(fired, group.Memory.Run(null, [room]).Trace.Select(step => step.Rule));
        Assert.Equal(fired, group.Memory.Run(null, [room]).Trace.Select(step => step.Rule));
        return findings;
    }

    private static RuleGroup Group(params string[] rules)
    {
        RuleFile file = new();
        Vocabulary vocabulary = new([
            new("room", typeof(Room), "input", "a room"),
            new("yard", typeof(Yard), "input", "a yard"),
        ]);
        var yaml = string.Join('\n', rules.Select(rule => $"- {{{rule}, because: b, source: s}}"));
        new RuleFileReader(vocabulary, "test.yaml", file).Read(yaml);
        if (file.Problems is [var problem, ..])
        {
            throw new FormatException($"{problem.Place}: {problem.Message}");
        }

        return new("test", file.Rules);
    }

    private sealed record Room(double Heat, double? Damp);

    private sealed record Yard(double Heat);
}
