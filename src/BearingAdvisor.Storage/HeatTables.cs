using System.Collections.Concurrent;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Heat;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>A grease with which closed bearings are filled, by its suffix.</summary>
internal sealed record FactoryFill(string Grease, double Viscosity40, double Viscosity100, double PerformanceFactor);

/// <summary>
/// The constants of SKF's friction model, and the factory greases. The tables are small, and are read whole.
/// </summary>
internal sealed class HeatTables(Catalog catalog)
{
    private readonly ConcurrentDictionary<SeriesKey, SkfConstants?> constants = [];

    public IReadOnlyList<FactoryFill> Fills => field ??= catalog.Rows(ReadFills);

    private List<StoredSeries> Series => field ??= catalog.Rows(ReadSeries);

    private List<StoredSeal> Seals => field ??= catalog.Rows(ReadSeals);

    public FactoryFill? Fill(string? suffix) => Fills.FirstOrDefault(fill => fill.Grease == suffix);

    /// <summary>
    /// The row of the series with its letter, else by its digits, else that of the type. Null if none.
    /// </summary>
    public SkfConstants? ConstantsOf(Bearing bearing) =>
        constants.GetOrAdd(new(TypeOf(bearing), DesignOf(bearing), bearing.DimensionSeries, LetterOf(bearing)), Find);

    /// <summary>Null where its seals do not rub, or the table has none for its type.</summary>
    public SealFriction? SealsOf(Bearing bearing)
    {
        if (bearing.Sealing is not ("seal-1" or "seal-2") || bearing.OutsideMm is not { } outside)
        {
            return null;
        }

        var type = TypeOf(bearing);
        var ofType = Seals.FindAll(row => row.Type == type);
        var named = ofType.Find(row =>
            row.Covers(outside) && bearing.Designation?.Contains(row.Seal, StringComparison.Ordinal) == true
        );
        if (named is not null || bearing.ContactSeals == false)
        {
            return named?.ToFriction();
        }

        // Other makers' rubbing seals are taken as SKF's usual ones, and a size beyond the table as the nearest.
        var usual = ofType.FindAll(row => row.Seal is not ("RSL" or "RSH"));
        return (usual.Find(row => row.Covers(outside)) ?? usual.LastOrDefault())?.ToFriction();
    }

    private SkfConstants? Find(SeriesKey wanted)
    {
        var ofDesign = Series.FindAll(row => row.Type == wanted.Type && row.Design == wanted.Design);
        var ofSeries = ofDesign.FindAll(row =>
            row.DimensionSeries?.Contains(wanted.DimensionSeries ?? "none", StringComparison.Ordinal) == true
        );
        var row = ofSeries.Find(one => one.Letter == wanted.Letter)
            ?? ofSeries.FirstOrDefault()
            ?? ofDesign.Find(one => one.DimensionSeries is null);
        return row?.ToConstants();
    }

    private static BearingType TypeOf(Bearing bearing) =>
        bearing.Type == BearingType.InsertBall ? BearingType.DeepGrooveBall : bearing.Type;

    private static string? DesignOf(Bearing bearing) =>
        bearing switch
        {
            { Type: BearingType.CylindricalRoller, Range: "full-complement" } => "full-complement",
            { Type: BearingType.DeepGrooveBall or BearingType.AngularContactBall } => bearing.Design,
            _ => null,
        };

    /// <summary>E for a reinforced roller set, and B for a tapered bearing of medium angle.</summary>
    private static string? LetterOf(Bearing bearing)
    {
        if (bearing.Type == BearingType.TaperedRoller)
        {
            return bearing.E > 0.5 ? "B" : null;
        }

        var isPastDigit = false;
        foreach (var sign in bearing.Designation ?? "")
        {
            if (isPastDigit && char.IsLetter(sign))
            {
                return sign == 'E' ? "E" : null;
            }

            isPastDigit |= char.IsAsciiDigit(sign);
        }

        return null;
    }

    private static IEnumerable<FactoryFill> ReadFills(SqliteConnection database) =>
        database.Query<FactoryFill>(
            """
            SELECT grease, v40_mm2s AS Viscosity40, v100_mm2s AS Viscosity100, performance_factor
            FROM capped_greases ORDER BY rowid
            """
        );

    private static IEnumerable<StoredSeries> ReadSeries(SqliteConnection database) =>
        database.Query<StoredSeries>(
            """
            SELECT replace(type, '-', '') AS type, design, dimension_series, letter,
                R1, R2, R3, R4, S1, S2, S3, S4, S5, Kz
            FROM friction_skf ORDER BY rowid
            """
        );

    private static IEnumerable<StoredSeal> ReadSeals(SqliteConnection database) =>
        database.Query<StoredSeal>(
            """
            SELECT replace(type, '-', '') AS type, seal, D_over_mm AS OverMm, D_to_mm AS ToMm, beta, KS1, KS2, ds_share
            FROM friction_seals ORDER BY rowid
            """
        );

    private sealed record SeriesKey(BearingType Type, string? Design, string? DimensionSeries, string? Letter);

    /// <param name="DimensionSeries">Several are divided by spaces.</param>
    internal sealed record StoredSeries(
        BearingType Type,
        string? Design,
        string? DimensionSeries,
        string? Letter,
        double R1,
        double? R2,
        double? R3,
        double? R4,
        double S1,
        double? S2,
        double? S3,
        double? S4,
        double? S5,
        double Kz
    )
    {
        public SkfConstants ToConstants() =>
            new(R1, R2 ?? 0, R3 ?? 0, R4 ?? 0, S1, S2 ?? 0, S3 ?? 0, S4 ?? 0, S5 ?? 0, Kz);
    }

    internal sealed record StoredSeal(
        BearingType Type,
        string Seal,
        double OverMm,
        double? ToMm,
        double Beta,
        double Ks1,
        double Ks2,
        double DsShare
    )
    {
        public bool Covers(double outsideMm) => outsideMm > OverMm && !(outsideMm > ToMm);

        public SealFriction ToFriction() => new(Beta, Ks1, Ks2, DsShare);
    }
}
