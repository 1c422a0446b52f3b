using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Tests.Rules.Runner;
using CsCheck;

namespace BearingAdvisor.Tests.Reasoning;

public class AgendaMemoryTests
{
    // A limit that outlasts its stage, a rule that is tried again, a chain, a ban, a replacement and a switch.
    private static readonly string[] HouseRules =
    [
        "id: speed, then: {check.speed: {value: duty.speed_rpm, at_most: 3000}}",
        "id: bath, when: {lubrication.method: oil-bath}, then: {wet: yes}",
        "id: tray, when: {wet: yes, load.static_safety: '< 20'}, then: {check.tray: marginal}",
        "id: heat, when: {duty.speed_rpm: '> 2000'}, "
            + "then: {check.t: {value: duty.operating_temperature_C, at_most: 80}}",
        "id: felt, when: {bearing.d_mm: '< 50'}, then: {seals.choice: 'not felt, rubber-lip'}",
        "id: default.reliability, when: {duty.reliability_percent: absent}, then: {reliability_percent: 95}",
        "id: lubrication.gearbox-splash, off: yes",
    ];

    [Fact]
    public void ARememberedAgendaGivesWhatASessionGives() =>
        AssertAlike(new(Stages.All, Facts.Vocabulary, new()), [.. Scenarios(every: 3), .. Drawn(150)]);

    [Fact]
    public void ItDoesSoUnderHouseRules()
    {
        using var home = new ScratchFolder();
        home.Write(
            "rules/own.yaml",
            string.Concat(HouseRules.Select(rule => $"- {{{rule}, because: b, source: s}}\n"))
        );
        var book = new RuleBook(Stages.All, Facts.Vocabulary, new HouseFiles(home.Path, []).Content);
        Assert.Empty(book.Problems);
        Question[] revised =
        [
            Asking("check", "bearing: 6208, lubricant: VG 68"),
            Asking("check", "bearing: 6208, rpm: 4000, machine: gearbox, lubricant: LGHP 2"),
            Asking("advise", "rpm: 2500"),
        ];
        AssertAlike(book, [.. revised, .. Scenarios(every: 16), .. Drawn(40)]);
    }

    private static Question Asking(string consultation, string keys) =>
        new(consultation, Bench.Case(consultation, keys));

    private static IEnumerable<Question> Scenarios(int every) =>
        RuleCases
            .Trials.Where(trial => trial.Rule is null)
            .Where((_, i) => i % every == 0)
            .Select(trial => new Question(trial.Ask, trial.Input));

    private static IEnumerable<Question> Drawn(int count)
    {
        var duties =
            from bearing in Gen.OneOfConst("6208", "6308-2RS", "NJ 208", "30208", "22208", "208")
            from radial in Gen.Int[100, 20_000]
            from axial in Gen.OneOfConst(0, 0, 500, 3000)
            from speed in Gen.Int[0, 9000]
            from heat in Gen.Int[-30, 150]
            select $"bearing: '{bearing}', fr: {radial}, fa: {axial}, rpm: {speed}, operating_temperature: {heat}";
        return Seeded.Draw(duties, count).Select(keys => Asking("check", keys));
    }

    private static void AssertAlike(RuleBook book, Question[] cases)
    {
        var remembering = new Consultant(new(Bench.Advisor.Catalog, book));
        var fresh = new Consultant(
            new(Bench.Advisor.Catalog, new(Stages.All, Facts.Vocabulary, book.House) { Remembers = false })
        );
        Assert.All(cases, question =>
        {
            var (ask, seat) = question;
            string AnswerOf(Consultant consultant) => consultant.Consult(ask, seat, findsCures: false).ToJson();
            var expected = AnswerOf(fresh);

            // The first may have to learn what the second then follows.
            Assert.Equal([expected, expected], [AnswerOf(remembering), AnswerOf(remembering)]);
        });
    }

    private sealed record Question(string Consultation, BearingCase Seat);
}
