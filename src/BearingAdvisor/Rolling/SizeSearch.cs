using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The bearings that a measured size may be.</summary>
internal static class SizeSearch
{
    /// <summary>
    /// The plainest bearing of each type, design and system. The nearest in size come first, and among those the
    /// commonest types, as <see cref="BearingType"/> lists them.
    /// </summary>
    public static List<Bearing> OneOfEachKind(Catalog catalog, MeasuredSize size)
    {
        var rows = Within(catalog, size);
        if (rows.Count == 0 && size.WidthMm is { } width)
        {
            // The width may have been written before the bore.
            size = size with { BoreMm = width, WidthMm = size.BoreMm };
            rows = Within(catalog, size);
        }

        return
        [
            .. rows.OrderBy(row => Math.Round(Distance(size, row), 1))
                .ThenBy(row => row.System != DesignationSystem.Iso)
                .ThenBy(row => row.Type)
                .ThenBy(row => row.Variant is not null)
                .ThenBy(row => row.Designation?.Length)
                .ThenBy(row => row.DynamicRatingKn)
                .DistinctBy(row => $"{row.System} {row.Type} {row.Design} {row.BoreMm} {row.WidthMm}"),
        ];
    }

    private static List<Bearing> Within(Catalog catalog, MeasuredSize size)
    {
        var toleranceMm = CellAgreement.MeasuringToleranceMm;
        return
        [
            .. catalog
                .NearBore(size.BoreMm, toleranceMm)
                .Where(row => row.Housing is null && size.Fits(row, toleranceMm)),
        ];
    }

    private static double Distance(MeasuredSize size, Bearing row) =>
        Math.Abs((size.BoreMm - row.BoreMm) ?? 0)
        + Math.Abs((size.OutsideMm - row.OutsideMm) ?? 0)
        + Math.Abs((size.WidthMm - row.WidthMm) ?? 0);
}
