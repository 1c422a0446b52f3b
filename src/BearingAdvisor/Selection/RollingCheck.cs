using BearingAdvisor.Answers;
using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Joints;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mountings;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>One rolling bearing against one duty.</summary>
internal static class RollingCheck
{
    /// <summary>Of the rows that the marking may mean, the worst under the duty is checked.</summary>
    /// <param name="settled">The row to check, where its partner on the shaft had a say in the choice.</param>
    public static Answer Run(
        KnowledgeBase known,
        BearingCase seat,
        string? partnerLubricant = null,
        MatchingBearing? settled = null
    )
    {
        var matches = BearingLookup.MatchesOf(known.Catalog, seat);
        var demands = BearingRating.Demands(known, seat);
        if (matches.All[0].Bearing.Type == BearingType.SphericalPlain)
        {
            return new JointDesign(known, demands).Check(matches);
        }

        var ratings = new RowRatings(known, demands);
        var worst = settled ?? ratings.WorstOf(matches);
        var (taken, assumed) = matches.Take(worst, underDuty: true);
        var fitted = AsFitted.Of(worst.Bearing, seat, known.Catalog);
        var findings = LookInside(known, Detail(known, ratings.Of(fitted), partnerLubricant));
        var results = RollingResults.Of(findings) with { Bearing = fitted with { TakenFor = taken.TakenFor } };
        var answer = Answer.From(AnswerKinds.Check, seat, findings, results);
        return answer with
        {
            Assumed = [.. assumed, .. answer.Assumed],
            Why = [.. RollingResults.Reasons(findings)],
            Noted = RollingResults.Notes(findings),
            Substitutes = findings.Fact<LubricantTrial>().Substitutes(),
            Evidence = () => [Scope.Of(findings, LubricantChoice.Weighings(findings))],
        };
    }

    public static Standing StandingOf(KnowledgeBase known, BearingCase seat, Bearing bearing) =>
        new RowRatings(known, BearingRating.Demands(known, seat)).StandingOf(bearing);

    /// <summary>
    /// Adds lubricant, seals, fits and the order designation, which only the bearing that is shown needs.
    /// </summary>
    public static Findings Detail(
        KnowledgeBase known,
        Findings rated,
        string? partnerLubricant = null,
        LubricantTrial? before = null
    )
    {
        var isDetailed = rated.Stages.Contains(MountingStages.Drawing.Name);
        if (isDetailed)
        {
            return rated;
        }

        var lubricated = LubricantChoice.Complete(known, rated, partnerLubricant, before);
        var drawn = known.Rules.Run(MountingStages.Drawing, lubricated);

        // Where the inside can fail a bearing, it must be known before the choice.
        var insideDecides =
            rated.Fact<BearingCase>().DescribesInside || known.Rules.HasHouseCheckIn(ContactStages.Inside);
        return insideDecides ? LookInside(known, drawn) : drawn;
    }

    public static Findings LookInside(KnowledgeBase known, Findings detailed) =>
        detailed.Stages.Contains(ContactStages.Inside.Name)
            ? detailed
            : known.Rules.Run(ContactStages.Inside, detailed);
}
