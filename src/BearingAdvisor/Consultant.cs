using BearingAdvisor.Advising;
using BearingAdvisor.Arranging;
using BearingAdvisor.Curing;
using BearingAdvisor.Diagnosing;
using BearingAdvisor.Input;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Listening;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Shafting;
using BearingAdvisor.Substituting;

namespace BearingAdvisor;

/// <summary>Answers a case of any kind from one knowledge base, and keeps no record.</summary>
internal sealed class Consultant(KnowledgeBase known)
{
    public static IReadOnlyList<string> Kinds { get; } = ["advise", "check", "plain", "equivalents", "shaft", "diagnose", "vibration"];

    public Answer Consult(string kind, BearingCase seat, bool findsCures)
    {
        try
        {
            var answer = Decide(kind, seat);
            answer = answer.Verdict == Verdict.Fail && findsCures && kind != "equivalents" ? WithCures(answer) : answer;
            return new HouseNotices(known).AddTo(UnusedKeys.AddTo(answer, known));
        }
        catch (Exception fault) when (known.Rules.IsChanged && Innermost(fault) is InvalidOperationException or ArgumentException)
        {
            throw new CaseException("rules", $"the house rules leave this case without a conclusion that the formulas can use: {Innermost(fault).Message} Look at the rules that you replaced, switched off or overruled.");
        }
    }

    private static Exception Innermost(Exception fault) => fault.InnerException is { } inner ? Innermost(inner) : fault;

    private Answer WithCures(Answer failed)
    {
        Answer Same(BearingCase changed) => Attempt(failed.Kind, changed);
        var kinds = failed.Kind == "shaft" ? new ShaftCures(known.Catalog, failed).Kinds
            : new PartCures(known.Catalog, failed, changed => Attempt("advise", changed)).Kinds.Concat(new FilmCures(failed).Kinds).Concat(new DutyCures(known.Catalog, failed, Same).Kinds);
        return failed with { Results = failed.Results with { Cures = CureSearch.Verify(failed, kinds, Same) } };
    }

    // A change may lead to a case that is refused, as a load scaled out of range; that is no cure.
    private Answer Attempt(string kind, BearingCase changed)
    {
        try
        {
            return Decide(kind, changed);
        }
        catch (CaseException)
        {
            return new() { Kind = kind, Input = changed, Verdict = Verdict.Fail, Results = new() };
        }
    }

    private Answer Decide(string kind, BearingCase given)
    {
        if (kind == "equivalents")
        {
            CaseValidator.ValidateOneBearing(given);
            var hasDuty = given with { Designation = null, Bearing = null, Maker = null, System = null, Project = null, Tag = null, Author = null } != new BearingCase();
            return EquivalentSearch.Run(known.Catalog, given, hasDuty ? duty => Decide("check", duty) : null);
        }

        CaseValidator.Validate(given, Wording.Parse<Consultations>(kind));
        Requirements.Require(given.InStock != true || known.Catalog.Imports.Any(import => import.Kind == "stock"), "in_stock", "there is no stock list. Add one with catalog import FILE.");
        if (kind == "shaft")
        {
            return new ShaftDesign(known, given, Decide).Run();
        }

        if (kind is "vibration" or "diagnose")
        {
            var heard = kind == "vibration" ? VibrationAnalysis.Run(known, given) : new Diagnosis(known, Decide).Run(given, Attempt);
            return heard with { Input = given with { RecordingContent = null, Measured = null } };
        }

        var seat = given.WithPeaks() with
        {
            Maker = given.Maker is null ? null : Spelling.OneOf("maker", given.Maker, known.Catalog.Makers),
            Lubricant = LubricantFinder.Given(known.Catalog, given)?.Name,
            Oil = LubricantFinder.Oil(known.Catalog, given.Oil)?.Name,
            CurrentGrease = LubricantFinder.InUse(known.Catalog, given)?.Name,
        };
        var answer = DecideSeat(known, kind, seat with { YieldsAssumedLife = kind == "check" });
        var mayHaveAssumedLife = seat.RequiredLifeH is null || seat.HasAssumedLife;
        if (kind == "advise" && answer.Verdict == Verdict.Fail && mayHaveAssumedLife)
        {
            var shortLived = DecideSeat(known, kind, seat with { YieldsAssumedLife = true });
            answer = shortLived.Verdict == Verdict.Fail ? answer : shortLived;
        }

        var isChoice = kind is "advise" or "plain";
        var choseNothing = answer is { Verdict: Verdict.Fail } or { Verdict: Verdict.Incomplete, Subject: null };
        if (isChoice && choseNothing && known.Rules.HasHouseLimit)
        {
            answer = ChooseProvisionally(kind, seat) ?? answer;
        }

        return answer with { Input = given };
    }

    /// <summary>Where a house limit lacks its figure nothing passes, and yet nothing has failed.</summary>
    private Answer? ChooseProvisionally(string kind, BearingCase seat)
    {
        const string Why = "The choice is provisional, as a house check lacks a figure. It meets the other checks.";
        var answer = DecideSeat(known with { Rules = known.Rules.Provisional() }, kind, seat);
        return answer.Verdict switch
        {
            Verdict.Fail => null,
            Verdict.Incomplete => answer with { Reasons = [Why, .. answer.Reasons] },
            _ => answer,
        };
    }

    private static Answer DecideSeat(KnowledgeBase known, string kind, BearingCase seat) => (kind, seat) switch
    {
        ("plain", _) => PlainDesign.Run(kind, known, seat, known.Rules.Run(Stages.Duty, null, seat, known.Catalog)),
        (_, { A: { } a, B: { } b }) => new TwoSupports(known, seat, a, b, advising: kind == "advise").Decide(),
        ("advise", _) => new Advice(known, seat).Give(),
        _ => RollingCheck.Run(known, seat),
    };
}
