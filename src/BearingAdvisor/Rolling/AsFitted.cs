using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>What the shaft and the housing of a case add to the bearing that it names.</summary>
internal static class AsFitted
{
    public static Bearing Of(Bearing bearing, BearingCase seat, Catalog catalog)
    {
        // A shaft as thick as the tapered bore is a tapered seat, which needs no sleeve.
        if (bearing.Variant == "tapered-bore" && seat.BoreMm == bearing.BoreMm)
        {
            return bearing with { Sleeve = null, ShaftMm = bearing.BoreMm };
        }

        if (bearing is { Type: BearingType.InsertBall, Housing: null } && seat.Housing is { } housing)
        {
            var unit = catalog.Parts.UnitFor(bearing, Wording.Name(housing));
            return unit is null
                ? bearing
                : bearing with
                {
                    Designation = unit,
                    Housing = Wording.Name(housing),
                    MassKg = null,
                };
        }

        return bearing;
    }
}
