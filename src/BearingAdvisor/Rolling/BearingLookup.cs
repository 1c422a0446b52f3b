using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The bearing that a case names or describes.</summary>
internal static class BearingLookup
{
    /// <summary>The bearing of a case whatever its duty: of several rows, that with the lowest load rating.</summary>
    public static (Bearing Bearing, List<string> Assumed) Identify(Catalog catalog, BearingCase seat) =>
        MatchesOf(catalog, seat).TakeLowestRated();

    public static Matches MatchesOf(Catalog catalog, BearingCase seat)
    {
        if (seat.Bearing is { } described)
        {
            var (bearing, assumed) = BearingFinder.Complete(catalog, described);
            return new(null, [new(bearing, null)], assumed);
        }

        return catalog.Remembered($"bearing {seat.System}|{seat.Maker}|{seat.Designation}", () =>
            new BearingFinder(catalog, seat).Match(seat.Designation ?? "")
        );
    }
}
