using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>One of the bearings that a case may mean.</summary>
/// <param name="Bearing">The catalogue row with what the typed marks add to it.</param>
/// <param name="Marks">Null for a described bearing, and for a designation of neither system.</param>
internal sealed record MatchingBearing(Bearing Bearing, MarkedRow? Marks)
{
    public static MatchingBearing Of(MarkedRow marks, string typed, Catalog catalog)
    {
        var row = marks.Row;
        var marking = marks.Typed;
        var bearing = row with
        {
            HasUnlistedMarks = marks.Lacking.Count > 0 || marks.StandIn is not null,
            StandIn = marks.StandIn,
            StabilisedC = marking.Effect("stabilised") is { } celsius ? MarkingText.Number(celsius) : null,

            // Of several variants the taper counts, as it changes the fits and the mounting.
            Variant =
                marking.HasTaperedBore && row.Type != BearingType.InsertBall
                    ? "tapered-bore"
                    : row.Variant ?? marking.Effect("variant"),
            Cage = marking.Effect("cage") ?? row.Cage,
            Fill = marking.Effect("fill"),
            Clearance = marking.Class("clearance") ?? row.Clearance,
            Precision = marking.Class("precision") ?? row.Precision,
        };
        if (marks.StandIn == StandIns.Closure)
        {
            bearing = WithTypedClosure(bearing, marking);
        }

        if (bearing.TaperedBore == true)
        {
            bearing = OnSleeve(bearing, marking, catalog);
        }

        if (marking.Effect("arrangement") is not { } arrangement)
        {
            return new(bearing, marks);
        }

        Requirements.Require(
            bearing.IsAdjusted,
            "bearing",
            $"{Spelling.Quote(typed)} is a set, and only single-row angular contact and tapered bearings are rated in "
                + "sets. Check one bearing under its share of the load."
        );
        return new(MatchedSet.Of(bearing, arrangement), marks);
    }

    public string RowName => Marks?.Row.Name ?? Bearing.Name;

    private static Bearing WithTypedClosure(Bearing row, Marking marking)
    {
        var closure = marking.Effect("closure") ?? "";
        var isShield = closure.StartsWith("shield", StringComparison.Ordinal);
        return row with
        {
            Sealing = marking.Sealing,
            ContactSeals = isShield ? null : closure == marking.Sealing,
            StandIn = row.ContactSeals == true ? StandIns.Closure : StandIns.Open,
        };
    }

    /// <summary>On the typed sleeve, or else on the one that any maker lists for the number.</summary>
    private static Bearing OnSleeve(Bearing bearing, Marking marking, Catalog catalog)
    {
        if (marking.Sleeve is { } typed)
        {
            var sleeve = catalog.Parts.SleeveNamed(typed);
            Requirements.Require(
                sleeve is null || sleeve.BoreMm == bearing.BoreMm,
                "bearing",
                $"the sleeve {typed} does not fit the bore of {bearing.Name}. Keep the one that is right."
            );
            return bearing with { Sleeve = sleeve?.Designation ?? typed, ShaftMm = sleeve?.ShaftMm };
        }

        if (bearing.Sleeve is not null || bearing.Type == BearingType.InsertBall)
        {
            return bearing;
        }

        var listed = catalog.WithNumber(bearing.Number, bearing.System).FirstOrDefault(row => row.Sleeve is not null);
        return bearing with { Sleeve = listed?.Sleeve, ShaftMm = listed?.ShaftMm };
    }
}
