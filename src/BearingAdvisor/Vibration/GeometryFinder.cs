using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Vibration;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Selection;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Vibration;

/// <summary>A bearing's geometry: as given, from the few bearings whose inside is known, or estimated from its size.</summary>
internal static class GeometryFinder
{
    /// <summary>Null when the case neither names a bearing nor gives its geometry.</summary>
    public static (DefectFrequencies Frequencies, string? Source, string? TakenFor)? Find(
        Catalog catalog,
        BearingCase seat
    )
    {
        var (start, origin, source, takenFor) = seat switch
        {
            { RollingElements: { } count, ElementDiameterMm: { } element, PitchDiameterMm: { } pitch } => new Start(
                new Geometry(count, element, pitch, 0),
                "given"
            ),
            { Designation: null, Bearing: null } => new Start(null, ""),
            _ => OfBearing(catalog, seat),
        };
        if (start is null)
        {
            Requirements.Require(
                seat
                    is {
                        RollingElements: null,
                        ElementDiameterMm: null,
                        PitchDiameterMm: null,
                        Designation: null,
                        Bearing: null
                    },
                "rolling_elements",
                "the geometry is incomplete, and cannot be estimated. Give rolling_elements, element_diameter and pitch_diameter."
            );
            return null;
        }

        var geometry = new Geometry(
            seat.RollingElements ?? start.RollingElements,
            seat.ElementDiameterMm ?? start.ElementDiameterMm,
            seat.PitchDiameterMm ?? start.PitchDiameterMm,
            seat.ContactAngleDeg ?? start.ContactAngleDeg
        );
        Requirements.Require(
            geometry.IsPossible,
            "rolling_elements",
            $"{geometry.RollingElements} elements of {Wording.Number(geometry.ElementDiameterMm)} mm do not fit on a circle of {Wording.Number(geometry.PitchDiameterMm)} mm. Count one row, and give diameters."
        );
        var shaft = seat.Rpm / 60;
        var frequencies = new DefectFrequencies(
            geometry,
            origin,
            shaft,
            shaft * geometry.OuterRaceOrder,
            shaft * geometry.InnerRaceOrder,
            shaft * geometry.SpinOrder,
            shaft * geometry.CageOrder(seat.RotatingRing == Ring.Outer)
        );
        return (frequencies, source, takenFor);
    }

    private static Start OfBearing(Catalog catalog, BearingCase seat)
    {
        // One designation has different insides from maker to maker, so a row counts by its exact name, or by its number under its maker.
        var typed = MarkingText.Key(seat.Designation ?? "");
        var exact = catalog.Damage.Geometries.FirstOrDefault(row =>
            typed == MarkingText.Key(row.Maker + row.Designation)
            || (
                typed == MarkingText.Key(row.Designation)
                && MarkingText.Key(seat.Maker ?? row.Maker) == MarkingText.Key(row.Maker)
            )
        );
        if (exact is not null)
        {
            return new(exact.Geometry, "known", $"{exact.Maker} {exact.Designation} ({exact.Source})");
        }

        var bearing = BearingLookup.Identify(catalog, seat).Bearing;
        var namesMaker =
            seat.Maker is not null || typed.Contains(MarkingText.Key(bearing.Maker ?? "?"), StringComparison.Ordinal);
        var known = catalog.Damage.Geometries.FirstOrDefault(row =>
            namesMaker && row.Maker == bearing.Maker && row.Designation.Split('-', ' ')[0] == bearing.Number
        );
        return known is null
            ? new(catalog.Damage.ProportionsOf(bearing.Type)?.Estimate(bearing), "estimated", null, bearing.TakenFor)
            : new(known.Geometry, "known", $"{known.Maker} {known.Designation} ({known.Source})", bearing.TakenFor);
    }

    /// <summary>The geometry before the case's own figures are put over it.</summary>
    private sealed record Start(Geometry? Geometry, string Origin, string? Source = null, string? TakenFor = null);
}
