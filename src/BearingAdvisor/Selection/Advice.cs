using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mountings;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Answers "which bearing?": the family that the rules put first, then their fallback if nothing passes.</summary>
internal sealed class Advice(KnowledgeBase known, BearingCase duty)
{
    private readonly Findings seat = known.Rules.Run(
        GeneralStages.Seat,
        known.Rules.Run(GeneralStages.Duty, null, duty, known.Catalog)
    );

    private (Findings Demands, CandidateSearch Search, Findings Ranking)? searched;
    private LubricantTrial? lubricants;

    /// <summary>The rolling bearing alone, without the cost of its lubricant and details.</summary>
    public Bearing? Pick => Searched.Ranking.Fact<Choice>() is { Found: true } choice ? choice.Winner?.Bearing : null;

    private (Findings Demands, CandidateSearch Search, Findings Ranking) Searched => searched ??= Search();

    /// <summary>Asked again with a partner's lubricant, it keeps its bearing and chooses only the lubricant anew.</summary>
    public Answer Give(string? partnerLubricant = null)
    {
        var first = Within(seat.Text(GeneralTopics.Family), partnerLubricant);
        if (first.Verdict != Verdict.Fail)
        {
            var compares = duty.A is null && seat.Holds(GeneralTopics.CompareFamilies);
            return WithFamilyReason(compares ? Compared(first) : first);
        }

        var fallback = seat.Fallback(GeneralTopics.Family, GeneralTopics.FallbackFamily);
        if (fallback is null || AwaitsHouseFigure(first))
        {
            return WithFamilyReason(first);
        }

        var second = Within(fallback, partnerLubricant);
        if (second.Verdict == Verdict.Fail)
        {
            var neither = first with { Why = [.. first.Why, $"No {fallback} bearing passes either."] };
            return WithFamilyReason(neither).After(second);
        }

        return second.After(first) with
        {
            Why =
            [
                $"No {seat.Text(GeneralTopics.Family)} bearing passes.",
                .. seat.Reasons(GeneralTopics.PlainIsFavoured),
                .. second.Why,
            ],
            Results = second.Results with { Rejected = first.Results.Rejected },
        };
    }

    private Answer WithFamilyReason(Answer answer) =>
        duty.A is null ? answer with { Why = [.. seat.Reasons(GeneralTopics.Family), .. answer.Why] } : answer;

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
        return other is null || other.Verdict == Verdict.Fail
            ? chosen with
            {
                Why =
                [
                    .. chosen.Why,
                    .. duty.Compare == true
                        ? [$"No {name} bearing passes, so there is none to compare."]
                        : Array.Empty<Reason>(),
                ],
            }
            : chosen with
            {
                Results = chosen.Results with
                {
                    Comparison = [FamilyComparison.Summary(chosen), FamilyComparison.Summary(other)],
                },
                Trace = [.. chosen.Trace, .. other.Trace.Select(step => step with { Support = "compared" })],
                Evidence = () =>
                    [.. chosen.Evidence(), .. other.Evidence().Select(scope => scope with { Support = "compared" })],
            };
    }

    private Answer Within(string? family, string? partnerLubricant)
    {
        var size = seat.Fact<Seat>();
        var plain = family == "plain";
        var answer = plain ? PlainDesign.Run(AnswerKinds.Advise, known, duty, seat) : Rolling(partnerLubricant);
        var bore = plain ? duty.BoreMm ?? size.BoreMm : size.BoreMm;
        var isProvisionalChoice = known.Rules.IsProvisional && answer.Subject is not null;
        return answer with
        {
            Verdict = answer.Verdict == Verdict.Incomplete && !isProvisionalChoice ? Verdict.Fail : answer.Verdict,
            Why = bore == duty.BoreMm ? answer.Why : [SizeSeat.ReasonFor(size, duty), .. answer.Why],
            Results = answer.Results with
            {
                IndicatedType = Wording.Parse<BearingType>(seat.Text(GeneralTopics.IndicatedType) ?? ""),
                BoreMm = bore,
            },
        };
    }

    private (Findings, CandidateSearch, Findings) Search()
    {
        var demands = known.Rules.Run(RollingStages.Duty, seat);
        var search = new CandidateSearch(known, demands);
        return (demands, search, known.Rules.Run(SelectionStages.Choice, demands, search.Weigh()));
    }

    private Answer Rolling(string? partnerLubricant)
    {
        var (demands, search, ranking) = Searched;
        var choice = ranking.Fact<Choice>();
        var rejected = Shortlist.Rejected(choice);
        if ((choice.Winner ?? rejected.FirstOrDefault()) is not { } shown)
        {
            return Answer.From(
                AnswerKinds.Advise,
                duty,
                ranking,
                new()
                {
                    Family = Family.Rolling,
                    Alternatives = [],
                    Rejected = [],
                }
            ) with
            {
                Evidence = () => [Scope.Of(ranking, search.Weighings(null))],
            };
        }

        var detail = RollingCheck.Detail(
            known,
            partnerLubricant is null ? shown.Findings : shown.Rated ?? shown.Findings,
            partnerLubricant,
            lubricants
        );
        lubricants = partnerLubricant is null ? detail.Fact<LubricantTrial>() : lubricants;
        var answer = Answer.From(
            AnswerKinds.Advise,
            duty,
            detail,
            RollingResults.Of(detail) with
            {
                Bearing = choice.Found ? shown.Bearing with { Count = shown.Bearing.Count ?? 1 } : null,
                OrderDesignation = choice.Found ? detail.OptionalFact<Order>()?.Designation : null,
                NearestMiss = choice.Found ? null : Shortlist.Entry(shown),
                Alternatives = choice.Found ? Shortlist.Alternatives(choice, shown) : [],
                Rejected = [.. rejected.Select(Shortlist.Entry)],
            }
        );
        var overruled = choice.FirstType != seat.Text(GeneralTopics.IndicatedType);

        // The ranking is on a branch of its own, so the bearing's findings lack what house rules make of the choice.
        var onChoice = ranking.Checks.ExceptBy(demands.Checks.Select(check => check.Id), check => check.Id).ToList();
        return answer with
        {
            Verdict = onChoice.Count > 0 && ranking.Verdict > answer.Verdict ? ranking.Verdict : answer.Verdict,
            Checks = [.. answer.Checks, .. onChoice],
            Substitutes = detail.Fact<LubricantTrial>().Substitutes(),
            Why =
            [
                .. duty is { A: not null, Role: Role.Opposed }
                    ? []
                    : seat.Reasons(GeneralTopics.IndicatedType)
                        .Concat(overruled ? seat.Reasons(GeneralTopics.TypeOrder) : []),
                .. ranking.Reasons(PlainTopics.ReasonGroup),
                RankCandidates.ReasonFor(choice),
                .. choice.Found ? RollingResults.Reasons(detail) : [],
            ],
            Noted = choice.Found ? answer.Noted : [.. ranking.Reasons(AnswerTopics.NoteGroup)],
            Trace = [.. answer.Trace, .. ranking.Trace.Skip(demands.Trace.Count())],
            Evidence = () =>
                [
                    Scope
                        .Of(detail, search.Weighings(choice.Winner).Concat(LubricantChoice.Weighings(detail)))
                        .With(Scope.Of(ranking, [])),
                ],
        };
    }
}
