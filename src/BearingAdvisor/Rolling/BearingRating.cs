using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>Puts one rolling bearing through the rules for its loads, speed and surroundings.</summary>
internal static class BearingRating
{
    public static Findings Demands(KnowledgeBase known, BearingCase seat) =>
        known.Rules.Run(RollingStages.Duty, GeneralStages.DutyOf(known, seat));

    public static Findings Of(KnowledgeBase known, Findings demands, Bearing bearing)
    {
        var limits = known.Catalog.LimitsOf(bearing);
        return WithOwnRules(
            known,
            known.Rules.Run(RollingStages.Rating, demands, bearing, limits, Concession.Of(demands))
        );
    }

    public static Findings OfScreened(KnowledgeBase known, Findings screened, Concession concession) =>
        WithOwnRules(known, known.Rules.Run(RollingStages.Rating, screened, concession));

    // An ordinary bearing in a bored housing is spared the loading of these rules.
    private static Findings WithOwnRules(KnowledgeBase known, Findings rated)
    {
        var bearing = rated.Fact<Bearing>();
        var isSpecial =
            bearing.Type is BearingType.InsertBall or BearingType.ToroidalRoller or BearingType.ThrustNeedleRoller
            || bearing.Range is not (null or "inch")
            || bearing.Design is "drawn-cup" or "cage-assembly"
            || rated.Text(GeneralTopics.Housing) is not (null or "bored");
        return isSpecial ? known.Rules.Run(RollingStages.Special, rated) : rated;
    }
}
