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
            var (bearing, assumed) = Complete(catalog, described);
            return new(null, [new(bearing, null)], assumed);
        }

        var key = $"bearing {seat.System}|{seat.Maker}|{seat.Designation}";
        return catalog.Remembered(key, () => new BearingFinder(catalog, seat).Match(seat.Designation ?? ""));
    }

    /// <summary>Fills in the design of a described bearing from its designation or its rows. Never a rating.</summary>
    private static (Bearing Bearing, List<string> Assumed) Complete(Catalog catalog, Bearing described)
    {
        var readings = catalog.Markings.Read(described.Designation ?? "");
        var marking = readings.FirstOrDefault(reading => reading.Kind.Type == described.Type);
        var designByRows = described is { Type: BearingType.AngularContactBall, Rows: 2 } ? "double-row" : null;
        var markedSealing = described.Type == BearingType.InsertBall ? "seal-2" : marking?.Sealing;
        var bearing = described with
        {
            Design = described.Design ?? marking?.Kind.Design ?? designByRows,
            DimensionSeries = described.DimensionSeries ?? marking?.DimensionSeries,
            Variant = described.Variant ?? (described.TaperedBore == true ? "tapered-bore" : null),
            Sealing = described.Sealing ?? markedSealing ?? "open",
        };

        List<string> assumed = [];
        if (bearing is { Type: BearingType.CylindricalRoller, Design: null })
        {
            assumed.Add("With no design given, it is taken as NU, which carries no axial load.");
        }

        return (bearing, assumed);
    }
}
