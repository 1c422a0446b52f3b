using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Answers "can this replace that?" by the two bearings' figures, and under any given duty.</summary>
internal static class SubstituteCheck
{
    private const string NameInTrace = "substitute";

    /// <summary>The verdict becomes that on the substitute.</summary>
    public static Answer AddTo(Answer ofOriginal, string typed, KnowledgeBase known, IConsultant consultant)
    {
        var seat = ofOriginal.Input with
        {
            Designation = typed,
            Bearing = null,
            Maker = null,
            System = null,
            Substitute = null,
        };
        var original = ofOriginal.Results.Bearing ?? throw new InvalidOperationException("There is no original.");
        var (lowestRated, assumedOfMarking) = Identify(known, seat);
        var underDuty = EquivalentSearch.GivesDuty(seat) ? consultant.Check(seat) : null;
        var substitute = underDuty?.Results.Bearing ?? lowestRated;

        var swap = new Swap(original, substitute, known.Catalog);
        var findings = known.Rules.Run(SelectionStages.Substitute, null, ofOriginal.Input, swap);
        var compared = Answer.From(AnswerKinds.Equivalents, ofOriginal.Input, findings, ofOriginal.Results);
        var answer = compared with
        {
            Verdict = findings.Verdict,
            Assumed = [.. compared.Assumed, .. ofOriginal.Assumed],
        };
        answer = underDuty is null
            ? answer with
            {
                Assumed = [.. answer.Assumed, .. assumedOfMarking],
            }
            : WithDuty(answer, underDuty);

        var substitution = new Substitution(substitute, answer.Verdict ?? findings.Verdict, Losses(answer.Checks));
        return answer with { Results = ofOriginal.Results with { Substitute = substitution } };
    }

    /// <summary>Adds the substitute's own check to the comparison. The worse verdict stands.</summary>
    private static Answer WithDuty(Answer compared, Answer underDuty)
    {
        var steps = underDuty.Trace.Select(step => step with { Support = NameInTrace });
        IEnumerable<Scope> Scopes() => underDuty.Evidence().Select(scope => scope with { Support = NameInTrace });
        return compared with
        {
            Verdict = underDuty.Verdict > compared.Verdict ? underDuty.Verdict : compared.Verdict,
            Checks = [.. compared.Checks, .. underDuty.Checks.Select(OfSubstitute)],
            Assumed = [.. compared.Assumed.Union(underDuty.Assumed)],
            Trace = [.. compared.Trace, .. steps],
            Evidence = () => [.. compared.Evidence(), .. Scopes()],
        };
    }

    private static List<string> Losses(IEnumerable<Check> checks)
    {
        var faults = checks.Where(check => check.Verdict != Verdict.Pass);
        return [.. faults.OrderByDescending(check => check.Verdict).Select(check => check.Because)];
    }

    private static Check OfSubstitute(Check check) => check with { Id = $"{NameInTrace}.{check.Id}" };

    private static (Bearing Bearing, List<string> Assumed) Identify(KnowledgeBase known, BearingCase seat)
    {
        try
        {
            return BearingLookup.Identify(known.Catalog, seat);
        }
        catch (CaseException fault)
        {
            throw new CaseException(NameInTrace, fault.Problem);
        }
    }
}
