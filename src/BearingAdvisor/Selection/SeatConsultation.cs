using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>Advises on or checks the bearing of one seat, or those of two supports.</summary>
internal sealed class SeatConsultation(KnowledgeBase known)
{
    private const string WhyProvisional =
        "The choice is provisional, as a house check lacks a figure. It meets the other checks.";

    public Answer Advise(BearingCase given)
    {
        var seat = WithCatalogueNames(given) with
        {
            Maker = given.Maker is null ? null : Spelling.OneOf("maker", given.Maker, known.Catalog.Makers),
        };
        var answer = AdviseWith(known, seat);
        var mayHaveAssumedLife = seat.RequiredLifeH is null || seat.HasAssumedLife;
        if (answer.Verdict == Verdict.Fail && mayHaveAssumedLife)
        {
            var shortLived = AdviseWith(known, seat with { YieldsAssumedLife = true });
            answer = shortLived.Verdict == Verdict.Fail ? answer : shortLived;
        }

        return OrProvisional(answer, rules => AdviseWith(rules, seat)) with
        {
            Input = given,
        };
    }

    public Answer Check(BearingCase given)
    {
        var seat = WithCatalogueNames(given) with { YieldsAssumedLife = true };
        var answer = seat switch
        {
            { A: { } a, B: { } b } => new TwoSupports(known, seat, a, b, advising: false).Decide(),
            { FindLoad: true } => new LoadSearch(known, seat).Run(),
            _ => RollingCheck.Run(known, seat),
        };
        if (given.FindLoad != true)
        {
            return answer with { Input = given };
        }

        // The report's workings and the plot are drawn from the input, so it holds the load that was found.
        var found = given with { RadialLoadN = answer.Input.RadialLoadN, AxialLoadN = answer.Input.AxialLoadN };
        return answer with { Input = found };
    }

    public Answer Plain(BearingCase given)
    {
        var seat = WithCatalogueNames(given);
        return OrProvisional(PlainWith(known, seat), rules => PlainWith(rules, seat)) with { Input = given };
    }

    private static Answer AdviseWith(KnowledgeBase rules, BearingCase seat) =>
        seat switch
        {
            { A: { } a, B: { } b } => new TwoSupports(rules, seat, a, b, advising: true).Decide(),
            { LeavesShaftOpen: true } => new BoreSearch(rules, seat).Advise(),
            _ => new Advice(rules, seat).Give(),
        };

    private static Answer PlainWith(KnowledgeBase rules, BearingCase seat)
    {
        var duty = GeneralStages.DutyOf(rules, seat);
        return PlainDesign.Run(AnswerKinds.Plain, rules, seat, duty);
    }

    private static bool IsSpelling(string? typed, string maker) =>
        MarkingText.Key(typed ?? "") == MarkingText.Key(maker);

    // Rules compare names exactly, so each is spelt as in the catalogue.
    private BearingCase WithCatalogueNames(BearingCase given) =>
        given.WithPeaks() with
        {
            Maker = known.Catalog.Makers.FirstOrDefault(maker => IsSpelling(given.Maker, maker)) ?? given.Maker,
            Lubricant = LubricantFinder.Given(known.Catalog, given)?.Name,
            Oil = LubricantFinder.Oil(known.Catalog, given.Oil)?.Name,
            CurrentGrease = LubricantFinder.InUse(known.Catalog, given)?.Name,
        };

    /// <summary>Where a house limit lacks its figure nothing passes, and yet nothing has failed.</summary>
    private Answer OrProvisional(Answer answer, Func<KnowledgeBase, Answer> chooseAgain)
    {
        var choseNothing = answer is { Verdict: Verdict.Fail } or { Verdict: Verdict.Incomplete, Subject: null };
        if (!choseNothing || !known.Rules.HasHouseLimit)
        {
            return answer;
        }

        var provisional = chooseAgain(known with { Rules = known.Rules.Provisional() });
        return provisional.Verdict switch
        {
            Verdict.Fail => answer,
            Verdict.Incomplete => provisional with { Why = [WhyProvisional, .. provisional.Why] },
            _ => provisional,
        };
    }
}
