using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Answers "can this replace that?": by the two bearings' figures, and under the duty if one is given.</summary>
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
        var lowestRated = Identify(known, seat);
        var underDuty = EquivalentSearch.GivesDuty(seat) ? consultant.Check(seat) : null;
        var substitute = underDuty?.Results.Bearing ?? lowestRated;

        var swap = new Swap(original, substitute, known.Catalog);
        var findings = known.Rules.Run(SelectionStages.Substitute, null, ofOriginal.Input, swap);
        var compared = Answer.From(AnswerKinds.Equivalents, ofOriginal.Input, findings, ofOriginal.Results);
        List<Check> checks = [.. compared.Checks, .. (underDuty?.Checks ?? []).Select(OfSubstitute)];
        var verdict = underDuty?.Verdict > findings.Verdict ? underDuty.Verdict.Value : findings.Verdict;
        var losses = checks.Where(check => check.Verdict != Verdict.Pass).OrderByDescending(check => check.Verdict);
        return compared with
        {
            Verdict = verdict,
            Checks = checks,
            Assumed = [.. compared.Assumed, .. ofOriginal.Assumed.Union(underDuty?.Assumed ?? [])],
            Trace =
            [
                .. compared.Trace,
                .. (underDuty?.Trace ?? []).Select(step => step with { Support = NameInTrace }),
            ],
            Evidence = () =>
                [
                    .. compared.Evidence(),
                    .. (underDuty?.Evidence() ?? []).Select(scope => scope with { Support = NameInTrace }),
                ],
            Results = ofOriginal.Results with
            {
                Substitute = new(substitute, verdict, [.. losses.Select(check => check.Because)]),
            },
        };
    }

    private static Check OfSubstitute(Check check) => check with { Id = $"{NameInTrace}.{check.Id}" };

    private static Bearing Identify(KnowledgeBase known, BearingCase seat)
    {
        try
        {
            return BearingLookup.Identify(known.Catalog, seat).Bearing;
        }
        catch (CaseException fault)
        {
            throw new CaseException(NameInTrace, fault.Problem);
        }
    }
}
