using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Advice with no shaft yet: the smallest bore on which an everyday bearing passes.</summary>
internal sealed class BoreSearch(KnowledgeBase known, BearingCase duty)
{
    private static readonly double LeastBoreMm = SearchSettings.Number("no_shaft.least_bore_mm");
    private static readonly int MostTries = SearchSettings.Count("no_shaft.most_tries");

    public Answer Advise()
    {
        var onLeastBore = On(LeastBoreMm);
        List<Answer> tried = [];
        foreach (var boreMm in PromisingBores(onLeastBore).Take(MostTries))
        {
            var advice = On(boreMm);
            var answer = advice.Give();
            if (answer.Verdict != Verdict.Fail && (advice.WantsJoint || advice.HasEverydayPick))
            {
                return WithShaftLeftOpen(answer);
            }

            tried.Add(answer);
        }

        var firstThatHolds = tried.Find(answer => answer.Verdict != Verdict.Fail);
        var best = firstThatHolds ?? tried.FirstOrDefault();
        return WithShaftLeftOpen(best ?? onLeastBore.Give());
    }

    private static Answer WithShaftLeftOpen(Answer answer)
    {
        var bore = Wording.Of(answer.Results.BoreMm);
        var assumption =
            $"No shaft was given, so the bore of {bore} mm follows from the bearing alone. "
            + "Whether such a shaft is strong and stiff enough is not checked: give bore or torque, or use shaft.";
        return answer with { Assumed = [assumption, .. answer.Assumed] };
    }

    private static bool MayLast(Bearing bearing, Findings demands)
    {
        var running = RunningDuty.Of(demands);
        if (bearing.Type == BearingType.SphericalPlain)
        {
            return 1000 * bearing.DynamicRatingKn >= running.RadialN;
        }

        var loads = new BearingLoads(bearing, running, demands);
        var standsLoad = 1000 * bearing.StaticRatingKn >= loads.HeaviestStaticN();
        var exponent = RatingLife.Exponent(bearing);
        if (running.IsStanding || demands.Number(RollingTopics.RequiredLifeH) is not { } lifeH)
        {
            return standsLoad;
        }

        var loadN = loads.EquivalentN(exponent) ?? double.PositiveInfinity;
        var requiredRatingN = RatingLife.RequiredRatingN(loadN, loads.MeanRpm, lifeH, 1, exponent);
        return standsLoad && 1000 * bearing.DynamicRatingKn >= requiredRatingN;
    }

    private Advice On(double boreMm) => new(known, duty with { BoreMm = boreMm, Family = Family.Rolling });

    /// <summary>Those where a bearing of the first type has the rating; failing that, one of any type.</summary>
    private IEnumerable<double> PromisingBores(Advice onLeastBore)
    {
        var demands = onLeastBore.Demands;
        var range = new CandidateRange(known, demands);
        var firstType = TypeOrder.Of(demands)[0];
        var bores = known.Catalog.StandardBoresMm.Where(bore => bore >= LeastBoreMm);
        IEnumerable<double> BoresWith(Predicate<Bearing> isOfType) =>
            bores.Where(bore => range.FirstOn(bore).Exists(row => isOfType(row) && MayLast(row, demands)));

        var ofFirstType = BoresWith(row => Wording.Name(row.Type) == firstType);
        return ofFirstType.Any() ? ofFirstType : BoresWith(_ => true);
    }
}
