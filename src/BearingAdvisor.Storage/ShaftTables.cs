using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Shafts;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

internal sealed record KeySize(
    double OverMm,
    double ToMm,
    double WidthMm,
    double HeightMm,
    double ShaftDepthMm,
    double HubDepthMm
);

internal sealed record Finish(string Name, double RaUm, double RzUm);

/// <summary>What the checks of a shaft look up.</summary>
internal sealed class ShaftTables(Catalog catalog)
{
    public IReadOnlyList<Steel> Steels => field ??= catalog.Rows(ReadSteels);

    public IReadOnlyList<Finish> Finishes => field ??= catalog.Rows(ReadFinishes);

    public IReadOnlyList<double> KeyLengthsMm => field ??= catalog.Rows(ReadKeyLengthsMm);

    public NotchTable Notches => field ??= new(catalog.Rows(ReadNotches).ConvertAll(row => row.ToNotchRow()));

    private IReadOnlyList<KeySize> Keys => field ??= catalog.Rows(ReadKeys);

    private IReadOnlyList<SizeRow> Sizes => field ??= catalog.Rows(ReadSizes);

    public KeySize? KeyFor(double diameterMm) =>
        Keys.FirstOrDefault(key => key.OverMm < diameterMm && diameterMm <= key.ToMm);

    public Factors SizeFactors(Steel steel, double diameterMm)
    {
        var bending = Interpolation.Linear(Sizes, row => row.SizeMm, row => row.BendingOf(steel), diameterMm);
        var torsion = Interpolation.Linear(Sizes, row => row.SizeMm, row => row.KdTorsion, diameterMm);
        return new(bending, torsion);
    }

    private static IEnumerable<Finish> ReadFinishes(SqliteConnection database) =>
        database.Query<Finish>("SELECT finish AS Name, ra_um, rz_um FROM finishes");

    private static IEnumerable<double> ReadKeyLengthsMm(SqliteConnection database) =>
        database.Query<double>("SELECT length_mm FROM key_lengths ORDER BY 1");

    private static IEnumerable<SizeRow> ReadSizes(SqliteConnection database) =>
        database.Query<SizeRow>("SELECT * FROM size_factors ORDER BY size_mm");

    private static IEnumerable<Steel> ReadSteels(SqliteConnection database) =>
        database.Query<Steel>(
            """
            SELECT id, gost, en, aisi, replace(class, '_', '-') AS class, replace(treatment, '_', '-') AS treatment,
                d_max_mm, sigma_b_MPa AS TensileMpa, sigma_y_MPa AS YieldMpa, sigma_minus1_MPa AS BendingEnduranceMpa,
                tau_minus1_MPa AS TorsionEnduranceMpa, psi_sigma, psi_tau, source, import
            FROM shaft_steels ORDER BY rowid
            """
        );

    private static IEnumerable<StoredNotch> ReadNotches(SqliteConnection database) =>
        database.Query<StoredNotch>(
            """
            SELECT notch, t_over_r AS StepToRadius, size, sigma_b_MPa AS TensileMpa, k_sigma, k_tau
            FROM notch_factors ORDER BY t_over_r, size, sigma_b_MPa
            """
        );

    private static IEnumerable<KeySize> ReadKeys(SqliteConnection database) =>
        database.Query<KeySize>(
            """
            SELECT d_over_mm AS OverMm, d_to_mm AS ToMm, b_mm AS WidthMm, h_mm AS HeightMm,
                t1_shaft_mm AS ShaftDepthMm, t2_hub_mm AS HubDepthMm
            FROM keys ORDER BY rowid
            """
        );

    internal sealed record SizeRow(double SizeMm, double KdBendingCarbon, double KdBendingAlloy, double KdTorsion)
    {
        public double BendingOf(Steel steel) => steel.Class == "alloy" ? KdBendingAlloy : KdBendingCarbon;
    }

    internal sealed record StoredNotch(
        string Notch,
        double? StepToRadius,
        double? Size,
        double TensileMpa,
        double KSigma,
        double KTau
    )
    {
        public NotchRow ToNotchRow() => new(Notch, StepToRadius ?? 0, Size ?? 0, TensileMpa, new(KSigma, KTau));
    }
}
