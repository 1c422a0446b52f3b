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
        if (first.Verdict != Verdict.Fail)
        {
            var compares = duty.A is null && seat.Text("compare_families") == "yes";
            return WithFamilyReason(compares ? Compared(first) : first);
        }

        var fallback = seat.Fallback("family", "fallback_family");
        if (fallback is null || AwaitsHouseFigure(first))
        {
            return WithFamilyReason(first);
        }

        var second = Within(fallback, partnerLubricant);
        if (second.Verdict == Verdict.Fail)
        {
            var neither = first with { Reasons = [.. first.Reasons, $"No {fallback} bearing passes either."] };
            return WithFamilyReason(neither).After(second);
        }

        return second.After(first) with
        {
            Reasons = [$"No {seat.Text("family")} bearing passes.", .. Reasons("plain_is_favoured"), .. second.Reasons],
            Results = second.Results with { Rejected = first.Results.Rejected },
        };
    }

    private Answer WithFamilyReason(Answer answer) =>
        duty.A is null ? answer with { Reasons = [.. Reasons("family"), .. answer.Reasons] } : answer;

    // A missing figure is no ground to go round a house limit by way of the other family.
    private bool AwaitsHouseFigure(Answer failed)
    {
        if (known.Rules.IsProvisional || !known.Rules.HasHouseLimit)
        {
            return false;
        }

        if (failed.Results.Family == Family.Plain)
        {
            return failed.Results.NearestMiss is { Verdict: Verdict.Incomplete } nearest
                && nearest.Faults.Any(check => check.Verdict == Verdict.NotChecked && known.Rules.IsHouse(check.Rule));
        }

        return Searched.Ranking.Fact<Choice>().Ranked.Exists(candidate => candidate.Findings.AwaitsHouseFigure);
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
        var isProvisionalChoice = known.Rules.IsProvisional && answer.Subject is not null;
        return answer with
        {
            Verdict = answer.Verdict == Verdict.Incomplete && !isProvisionalChoice ? Verdict.Fail : answer.Verdict,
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

        // The ranking is on a branch of its own, so the bearing's findings lack what house rules make of the choice.
        var onChoice = ranking.Checks.ExceptBy(demands.Checks.Select(check => check.Id), check => check.Id).ToList();
        return answer with
        {
            Verdict = onChoice.Count > 0 && ranking.Verdict > answer.Verdict ? ranking.Verdict : answer.Verdict,
            Checks = [.. answer.Checks, .. onChoice],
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
