using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Searches once for the best rolling bearing for a seat, and answers with it or the nearest miss.</summary>
internal sealed class RollingAdvice
{
    private readonly KnowledgeBase known;
    private readonly BearingCase duty;
    private readonly Findings seat;
    private readonly Findings demands;
    private readonly CandidateSearch search;
    private readonly Findings ranking;
    private LubricantTrial? trialWithoutPartner;

    public RollingAdvice(KnowledgeBase known, BearingCase duty, Findings seat, Findings demands)
    {
        this.known = known;
        this.duty = duty;
        this.seat = seat;
        this.demands = demands;
        search = new(known, demands);
        ranking = known.Rules.Run(SelectionStages.Choice, demands, search.Weigh());
    }

    public Choice Choice => ranking.Fact<Choice>();

    public Answer Give(string? partnerLubricant)
    {
        var rejected = Shortlist.Rejected(Choice);
        var shown = Choice.Winner ?? rejected.FirstOrDefault();
        if (shown is null)
        {
            return WithNoCandidate();
        }

        var detail = RollingCheck.LookInside(known, Detail(shown, partnerLubricant));
        var answer = Answer.From(AnswerKinds.Advise, duty, detail, ResultsOf(shown, detail, rejected));

        // The ranking is on a branch of its own, so the bearing's findings lack what house rules make of the choice.
        var checkedBefore = demands.Checks.Select(check => check.Id);
        var checksOnChoice = ranking.Checks.ExceptBy(checkedBefore, check => check.Id).ToList();
        var choiceFaresWorse = checksOnChoice.Count > 0 && ranking.Verdict > answer.Verdict;
        var rankingSteps = ranking.Trace.Skip(demands.Trace.Count());
        return answer with
        {
            Verdict = choiceFaresWorse ? ranking.Verdict : answer.Verdict,
            Checks = [.. answer.Checks, .. checksOnChoice],
            Substitutes = detail.Fact<LubricantTrial>().Substitutes(),
            Why = Reasons(detail),
            Noted = Choice.Found ? RollingResults.Notes(detail) : [.. ranking.Reasons(AnswerTopics.NoteGroup)],
            Trace = [.. answer.Trace, .. rankingSteps],
            Evidence = () => [EvidenceOf(detail)],
        };
    }

    private Answer WithNoCandidate()
    {
        var results = new Results
        {
            Family = Family.Rolling,
            Alternatives = [],
            Rejected = [],
        };
        var answer = Answer.From(AnswerKinds.Advise, duty, ranking, results);
        return answer with { Evidence = () => [Scope.Of(ranking, search.Weighings(winner: null))] };
    }

    private Findings Detail(Assessment shown, string? partnerLubricant)
    {
        if (partnerLubricant is not null)
        {
            var beforeLubricant = shown.Rated ?? shown.Findings;
            return RollingCheck.Detail(known, beforeLubricant, partnerLubricant, trialWithoutPartner);
        }

        var detail = RollingCheck.Detail(known, shown.Findings, before: trialWithoutPartner);
        trialWithoutPartner = detail.Fact<LubricantTrial>();
        return detail;
    }

    private Results ResultsOf(Assessment shown, Findings detail, List<Assessment> rejected)
    {
        var results = RollingResults.Of(detail) with { Rejected = [.. rejected.Select(Shortlist.Entry)] };
        if (!Choice.Found)
        {
            return results with
            {
                Bearing = null,
                OrderDesignation = null,
                Parts = null,
                Housing = null,
                NearestMiss = Shortlist.Entry(shown),
                Alternatives = [],
            };
        }

        return results with
        {
            Bearing = shown.Bearing with { Count = shown.Bearing.Count ?? 1 },
            Alternatives = Shortlist.Alternatives(Choice, shown),
            OtherMakers = duty is { Maker: null, InStock: not true }
                ? OtherMakers.Of(known, demands, shown.Bearing)
                : null,
        };
    }

    private List<Reason> Reasons(Findings detail)
    {
        List<Reason> reasons = [];

        // The type of an opposed pair is settled, and explained, for both supports together.
        var isOfOpposedPair = duty is { A: not null, Role: Role.Opposed };
        if (!isOfOpposedPair)
        {
            reasons.AddRange(seat.Reasons(GeneralTopics.IndicatedType));
            if (Choice.FirstType != seat.Text(GeneralTopics.IndicatedType))
            {
                reasons.AddRange(seat.Reasons(TypeOrder.TopicOf(seat)));
            }
        }

        var ofPractice = seat.Reasons(GeneralTopics.TraitGroup).Union(seat.Reasons(GeneralTopics.PracticeGroup));
        reasons.AddRange(ofPractice);
        reasons.AddRange(ranking.Reasons(PlainTopics.ReasonGroup));
        reasons.Add(RankCandidates.ReasonFor(Choice));
        if (Choice.Found)
        {
            reasons.AddRange(detail.Reasons(PlainTopics.ReasonGroup));
            reasons.AddRange(RollingResults.Reasons(detail));
        }

        return reasons;
    }

    private Scope EvidenceOf(Findings detail)
    {
        var weighings = search.Weighings(Choice.Winner).Concat(LubricantChoice.Weighings(detail));
        return Scope.Of(detail, weighings).With(Scope.Of(ranking, []));
    }
}
