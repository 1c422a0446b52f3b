using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Vibration;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Vibration;

/// <param name="Source">The bearing whose known geometry was taken, and where it is published.</param>
/// <param name="TakenFor">How the designation was understood, where it was not found as typed.</param>
internal sealed record FoundGeometry(DefectFrequencies Frequencies, string? Source, string? TakenFor);

/// <summary>A bearing's geometry: as given, from the few bearings whose inside is known, or estimated.</summary>
internal static class GeometryFinder
{
    public const string Estimated = "estimated";

    /// <summary>Null when the case neither names a bearing nor gives its geometry.</summary>
    public static FoundGeometry? Find(Catalog catalog, BearingCase seat)
    {
        if (BasisOf(catalog, seat) is not { } basis)
        {
            return null;
        }

        var geometry = new Geometry(
            seat.RollingElements ?? basis.Geometry.RollingElements,
            seat.ElementDiameterMm ?? basis.Geometry.ElementDiameterMm,
            seat.PitchDiameterMm ?? basis.Geometry.PitchDiameterMm,
            seat.ContactAngleDeg ?? basis.Geometry.ContactAngleDeg
        );
        Requirements.Require(
            geometry.IsPossible,
            "rolling_elements",
            $"{geometry.RollingElements} elements of {Wording.Number(geometry.ElementDiameterMm)} mm do not fit "
                + $"on a circle of {Wording.Number(geometry.PitchDiameterMm)} mm. Count one row, and give diameters."
        );
        var shaftHz = seat.Rpm / 60;
        var frequencies = new DefectFrequencies(
            geometry,
            basis.Origin,
            shaftHz,
            OuterRaceHz: shaftHz * geometry.OuterRaceOrder,
            InnerRaceHz: shaftHz * geometry.InnerRaceOrder,
            ElementSpinHz: shaftHz * geometry.SpinOrder,
            CageHz: shaftHz * geometry.CageOrder(seat.RotatingRing == Ring.Outer)
        );
        return new(frequencies, basis.Source, basis.TakenFor);
    }

    private static Basis? BasisOf(Catalog catalog, BearingCase seat)
    {
        if (seat is { RollingElements: { } count, ElementDiameterMm: { } element, PitchDiameterMm: { } pitch })
        {
            return new(new Geometry(count, element, pitch, 0), "given");
        }

        if (seat.Bearing is { RollingElements: { } own, ElementDiameterMm: { } size, PitchDiameterMm: { } circle })
        {
            return new(new Geometry(own, size, circle, seat.Bearing.ContactAngleDeg ?? 0), "given");
        }

        if (seat.Designation is not null || seat.Bearing is not null)
        {
            return OfBearing(catalog, seat);
        }

        var givesNothing = seat is { RollingElements: null, ElementDiameterMm: null, PitchDiameterMm: null };
        return givesNothing ? null : throw Incomplete();
    }

    // One designation has different insides from maker to maker, so a row counts by its exact name, or by its number
    // under its maker.
    private static Basis OfBearing(Catalog catalog, BearingCase seat)
    {
        var typed = MarkingText.Key(seat.Designation ?? "");
        var rows = catalog.Damage.Geometries;
        if (rows.FirstOrDefault(row => IsNamedExactly(row, typed, seat.Maker)) is { } exact)
        {
            return Tabulated(exact);
        }

        var bearing = BearingLookup.Identify(catalog, seat).Bearing;
        Requirements.Require(
            bearing.Type != BearingType.SphericalPlain,
            "bearing",
            $"{bearing.Name} slides and has no rolling elements, so it has no defect frequencies. "
                + "Name a rolling bearing, or none."
        );
        var namesMaker =
            seat.Maker is not null || typed.Contains(MarkingText.Key(bearing.Maker ?? "?"), StringComparison.Ordinal);
        var sameNumber = rows.FirstOrDefault(row => row.Maker == bearing.Maker && NumberOf(row) == bearing.Number);
        if (namesMaker && sameNumber is not null)
        {
            return Tabulated(sameNumber) with { TakenFor = bearing.TakenFor };
        }

        var estimate = catalog.Damage.ProportionsOf(bearing.Type)?.Estimate(bearing) ?? throw Incomplete();
        return new(estimate, Estimated, TakenFor: bearing.TakenFor);
    }

    private static bool IsNamedExactly(KnownGeometry row, string typed, string? maker)
    {
        var makerAgrees = maker is null || MarkingText.Key(maker) == MarkingText.Key(row.Maker);
        return typed == MarkingText.Key(row.Maker + row.Designation)
            || (makerAgrees && typed == MarkingText.Key(row.Designation));
    }

    private static string NumberOf(KnownGeometry row) => row.Designation.Split('-', ' ')[0];

    private static Basis Tabulated(KnownGeometry row) =>
        new(row.Geometry, "known", $"{row.Maker} {row.Designation} ({row.Source})");

    private static CaseException Incomplete() =>
        new(
            "rolling_elements",
            "the geometry is incomplete, and cannot be estimated. "
                + "Give rolling_elements, element_diameter and pitch_diameter."
        );

    /// <summary>The geometry before the case's own figures are put over it.</summary>
    private sealed record Basis(Geometry Geometry, string Origin, string? Source = null, string? TakenFor = null);
}
