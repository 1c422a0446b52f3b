using BearingAdvisor.Knowledge;
using BearingAdvisor.Tests.Rules;
using CsCheck;

namespace BearingAdvisor.Tests.Reasoning;

public class AgendaMemoryTests
{
    [Fact]
    public void ARememberedAgendaGivesWhatASessionGives()
    {
        var fresh = new Consultant(new(Bench.Advisor.Catalog, new(Stages.All, new()) { Remembers = false }));
        var drawn = Consultations.PropertyTests.Draw(Gen.Select(Gen.OneOfConst("6208", "6308-2RS", "NJ 208", "30208", "22208", "208"), Gen.Int[100, 20_000], Gen.OneOfConst(0, 0, 500, 3000), Gen.Int[0, 9000], Gen.Int[-30, 150]), 150)
            .Select(duty => new[] { "check", $"bearing: '{duty.Item1}', fr: {duty.Item2}, fa: {duty.Item3}, rpm: {duty.Item4}, operating_temperature: {duty.Item5}" });
        Assert.All(RuleTable.Lines("scenarios").Select(RuleTable.Cells).Where((_, i) => i % 3 == 0).Concat(drawn), row =>
        {
            var seat = Bench.Case(row[0], row[1]);
            var expected = fresh.Consult(row[0], seat, findsCures: false).ToJson();

            // The first may have to learn what the second then follows.
            Assert.Equal([expected, expected], [Bench.Ask(row[0], seat).ToJson(), Bench.Ask(row[0], seat).ToJson()]);
        });
    }
}
