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
using BearingAdvisor.Reasoning.RuleFiles;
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
            return answer with { Notes = [.. answer.Notes, .. HouseReasons(answer), .. OverruledInputs(answer)], Assumptions = [.. answer.Assumptions, .. Departures()] };
        }
        catch (Exception fault) when (known.Rules.IsChanged && Innermost(fault) is InvalidOperationException or ArgumentException)
        {
            throw new CaseException("rules", $"the house rules leave this case without a conclusion that the formulas can use: {Innermost(fault).Message} Look at the rules that you replaced, switched off or overruled.");
        }
    }

    private static Exception Innermost(Exception fault) => fault.InnerException is { } inner ? Innermost(inner) : fault;

    // A house rule that took effect gives its reason, wherever the answer does not already.
    private IEnumerable<string> HouseReasons(Answer answer) => answer.Trace
        .Where(step => step.OverruledBy is null && known.Rules.House.Rules.Exists(rule => rule.Id == step.Rule) && !answer.Checks.Any(check => check.Rule == step.Rule))
        .Where(step => !answer.Reasons.Concat(answer.Notes).Concat(answer.Assumptions).Any(said => said.EndsWith(step.Because, StringComparison.Ordinal)))
        .Select(step => $"House rule {step.Rule}: {step.Because}").Distinct();

    // What the user asked for must not vanish unsaid.
    private IEnumerable<string> OverruledInputs(Answer answer) => answer.Trace
        .Where(step => step.OverruledBy is { } by && known.Rules.House.Rules.Exists(rule => rule.Id == by))
        .Where(step => known.Rules.All.OfType<FileRule>().Any(rule => rule.Id == step.Rule && Array.Exists(rule.Then, outcome => outcome.Value is Field { FactType: var fact } && fact == typeof(BearingCase))))
        .Select(step => $"House rule {step.OverruledBy} overrules what you gave. {step.Because}").Distinct();

    // A pass under fewer checks than usual must say so.
    private IEnumerable<string> Departures() =>
    [
        .. known.Rules.House.SwitchedOff.Select(off => $"A house rule switches off {off.Id}: {off.Because}"),
        .. known.Rules.Replaced.Take(1).Select(_ => $"House rules replace {string.Join(", ", known.Rules.Replaced)}."),
    ];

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
        var answer = (kind, seat) switch
        {
            ("plain", _) => PlainDesign.Run(kind, known, seat, known.Rules.Run(Stages.Duty, null, seat, known.Catalog)),
            (_, { A: { } a, B: { } b }) => new TwoSupports(known, seat, a, b, advising: kind == "advise").Decide(),
            ("advise", _) => new Advice(known, seat).Give(),
            _ => RollingCheck.Run(known, seat),
        };
        return answer with { Input = given };
    }
}
