using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Rolling;

/// <summary>One of the bearings that a case may mean.</summary>
/// <param name="Bearing">The catalogue row with what the typed marks add to it.</param>
/// <param name="Marks">Null for a described bearing, and for a designation of neither system.</param>
internal sealed record MatchingBearing(Bearing Bearing, MarkedRow? Marks)
{
    public static MatchingBearing Of(MarkedRow marks, string typed)
    {
        var row = marks.Row;
        var marking = marks.Typed;
        var bearing = row with
        {
            HasUnlistedMarks = marks.Lacking.Count > 0,
            StabilisedC = marking.Effect("stabilised") is { } celsius ? MarkingText.Number(celsius) : null,

            // Of several variants the taper counts, as it changes the fits and the mounting.
            Variant = marking.HasVariant("tapered-bore") ? "tapered-bore" : row.Variant ?? marking.Effect("variant"),
            Cage = marking.Effect("cage") ?? row.Cage,
            Clearance = marking.Class("clearance"),
            Precision = marking.Class("precision"),
        };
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
}
