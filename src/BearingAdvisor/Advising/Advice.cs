using BearingAdvisor.Auditing;
using BearingAdvisor.Fitting;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Advising;

/// <summary>Answers "which bearing?": the family that the rules put first, then their fallback if nothing passes.</summary>
internal sealed class Advice(KnowledgeBase known, BearingCase duty)
{
    private readonly Findings seat = known.Rules.Run(Stages.Seat, known.Rules.Run(Stages.Duty, null, duty, known.Catalog));

    private (Findings Demands, CandidateSearch Search, Findings Ranking)? searched;
    private LubricantTrial? lubricants;

    /// <summary>The rolling bearing alone, without the cost of its lubricant and details.</summary>
    public Bearing? Pick => Searched.Ranking.Fact<Choice>() is { Found: true } choice ? choice.Winner?.Bearing : null;

    private (Findings Demands, CandidateSearch Search, Findings Ranking) Searched => searched ??= Search();

    /// <summary>Asked again with a partner's lubricant, it keeps its bearing and chooses only the lubricant anew.</summary>
    public Answer Give(string? partnerLubricant = null)
    {
        var first = Within(seat.Text("family"), partnerLubricant);
        var second = first.Verdict == Verdict.Fail && seat.Text("fallback_family") is { } fallback ? Within(fallback, partnerLubricant) : null;
        if (second is not { Verdict: not Verdict.Fail })
        {
            first = first.Verdict != Verdict.Fail && duty.A is null && seat.Text("compare_families") == "yes" ? Compared(first) : first;
            string[] alsoTried = second is null ? [] : [$"No {seat.Text("fallback_family")} bearing passes either."];
            return (first with { Reasons = [.. duty.A is null ? Reasons("family") : [], .. first.Reasons, .. alsoTried] }).After(second);
        }

        return second.After(first) with
        {
            Reasons = [$"No {seat.Text("family")} bearing passes.", .. Reasons("plain_is_favoured"), .. second.Reasons],
            Results = second.Results with { Rejected = first.Results.Rejected },
        };
    }

    // The other family's trace is kept under a name of its own, so that its figures can be audited too.
    private Answer Compared(Answer chosen)
    {
        var name = chosen.Results.Family == Family.Plain ? "rolling" : "plain";
        var other = name == "rolling" && duty.Split == true ? null : Within(name, null);
        return other is null || other.Verdict == Verdict.Fail ? chosen with { Reasons = [.. chosen.Reasons, .. duty.Compare == true ? [$"No {name} bearing passes, so there is none to compare."] : Array.Empty<string>()] } : chosen with
        {
            Results = chosen.Results with { Comparison = [FamilyComparison.Summary(chosen), FamilyComparison.Summary(other)] },
            Trace = [.. chosen.Trace, .. other.Trace.Select(step => step with { Support = "compared" })],
            Evidence = () => [.. chosen.Evidence(), .. other.Evidence().Select(scope => scope with { Support = "compared" })],
        };
    }

    private Answer Within(string? family, string? partnerLubricant)
    {
        var size = seat.Fact<Seat>();
        var plain = family == "plain";
        var answer = plain ? PlainDesign.Run("advise", known, duty, seat) : Rolling(partnerLubricant);
        var bore = plain ? duty.BoreMm ?? size.BoreMm : size.BoreMm;
        return answer with
        {
            Verdict = answer.Verdict == Verdict.Incomplete ? Verdict.Fail : answer.Verdict,
            Reasons = bore == duty.BoreMm ? answer.Reasons : [SizeSeat.Describe(size, duty), .. answer.Reasons],
            Results = answer.Results with { IndicatedType = Wording.Parse<BearingType>(seat.Text("indicated_type") ?? ""), BoreMm = bore },
        };
    }

    private (Findings, CandidateSearch, Findings) Search()
    {
        var demands = known.Rules.Run(Stages.RollingDuty, seat);
        var search = new CandidateSearch(known, demands);
        return (demands, search, known.Rules.Run(Stages.Choice, demands, search.Weigh()));
    }

    private Answer Rolling(string? partnerLubricant)
    {
        var (demands, search, ranking) = Searched;
        var choice = ranking.Fact<Choice>();
        var rejected = Shortlist.Rejected(choice);
        if ((choice.Winner ?? rejected.FirstOrDefault()) is not { } shown)
        {
            return Answer.From("advise", duty, ranking, new() { Family = Family.Rolling, Alternatives = [], Rejected = [] }) with { Evidence = () => [Scope.Of(ranking, search.Weighings(null))] };
        }

        var detail = RollingCheck.Detail(known, partnerLubricant is null ? shown.Findings : shown.Rated ?? shown.Findings, partnerLubricant, lubricants);
        lubricants = partnerLubricant is null ? detail.Fact<LubricantTrial>() : lubricants;
        var answer = Answer.From("advise", duty, detail, RollingResults.Of(detail) with
        {
            Bearing = choice.Found ? shown.Bearing with { Count = shown.Bearing.Count ?? 1 } : null,
            OrderDesignation = choice.Found ? detail.OptionalFact<Order>()?.Designation : null,
            NearestMiss = choice.Found ? null : shown.ToCandidate(),
            Alternatives = choice.Found ? Shortlist.Alternatives(choice, shown) : [],
            Rejected = [.. rejected.Select(candidate => candidate.ToCandidate())],
        });
        var overruled = choice.FirstType != seat.Text("indicated_type");
        return answer with
        {
            Reasons =
            [
                .. duty is { A: not null, Role: Role.Opposed } ? [] : Reasons("indicated_type").Concat(overruled ? Reasons("type_order") : []),
                .. ranking.Reasons("reason."),
                RankCandidates.Describe(choice), .. choice.Found ? RollingResults.Reasons(detail) : [],
            ],
            Notes = choice.Found ? answer.Notes : [.. ranking.Reasons("note.")],
            Trace = [.. answer.Trace, .. ranking.Trace.Skip(demands.Trace.Count())],
            Evidence = () => [Scope.Of(detail, search.Weighings(choice.Winner).Concat(LubricantChoice.Weighings(detail))).With(Scope.Of(ranking, []))],
        };
    }

    private IEnumerable<string> Reasons(string topic) => seat.Because(topic) is { } reason ? [reason] : [];
}
