using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Purchasing may buy the pick's number from anyone, so each maker's version is put under the duty.</summary>
internal static class OtherMakers
{
    public static List<Candidate> Of(KnowledgeBase known, Findings demands, Bearing pick)
    {
        var versions = known
            .Catalog.WithNumber(pick.Number, pick.System)
            .Where(row => row.Maker != pick.Maker && IsSameBearing(row, pick))
            .OrderBy(row => row.Designation?.Length)
            .DistinctBy(row => $"{row.Maker} {row.DynamicRatingKn}")
            .Select(row => pick.Arrangement is { } facing ? MatchedSet.Of(row, facing) : row);
        var rated = versions.Select(row => new Assessment(BearingRating.Of(known, demands, row)));
        return [.. rated.Select(Shortlist.Entry).OrderBy(candidate => candidate.Name, StringComparer.Ordinal)];
    }

    // A tapered bearing of another angle has an e that is at least a third larger or smaller.
    private static bool IsSameBearing(Bearing row, Bearing pick)
    {
        var hasOtherTaper = row.Type == BearingType.TaperedRoller && row.E / pick.E is > 1.3 or < 1 / 1.3;
        var hasOtherAngle =
            row.Type == BearingType.AngularContactBall
            && row.Design is null
            && row.ContactAngleDeg != pick.ContactAngleDeg;
        return row.Type == pick.Type
            && row.Sealing == pick.Sealing
            && row.ContactSeals == pick.ContactSeals
            && row.Variant == pick.Variant
            && row.OutsideMm == pick.OutsideMm
            && !hasOtherTaper
            && !hasOtherAngle;
    }
}
