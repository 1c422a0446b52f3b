using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using Dapper;
using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>Inserts, joints, and what is ordered with a bearing. A lookup that finds none is null.</summary>
internal sealed class PartTables(Catalog catalog)
{
    public IReadOnlyList<InsertRegreasing> InsertRegreasing => field ??= catalog.Rows(ReadInsertRegreasing);

    private IReadOnlyList<Sleeve> Sleeves => field ??= catalog.Rows(ReadSleeves);

    private List<string> LinersWithBushes => field ??= catalog.Rows(ReadLinersWithBushes);

    /// <summary>For an insert, or for the unit that holds it.</summary>
    public Insert? InsertOf(Bearing bearing) => First("insert", bearing, ReadInsert);

    public HousingSize? UnitHousingOf(Bearing bearing) => First("unit", bearing, ReadUnitHousing);

    /// <summary>The designation of the plainest unit that holds the insert in this kind of housing.</summary>
    public string? UnitFor(Bearing insert, string housing) =>
        First(housing, insert, (database, _) => ReadUnits(database, insert, housing));

    /// <summary>The block of the bearing's own maker comes first.</summary>
    public HousingSize? PlummerBlockFor(Bearing bearing) =>
        First($"block {bearing.ShaftMm}", bearing, ReadPlummerBlocks);

    public DriveUp? DriveUpOf(Bearing bearing) => First("drive-up", bearing, ReadDriveUp);

    public Joint? JointOf(Bearing bearing) => First("joint", bearing, ReadJoint);

    /// <summary>NSK and FYH add an X to the same sleeve.</summary>
    public Sleeve? SleeveNamed(string typed)
    {
        static string Plain(string name) => MarkingText.Key(name).TrimEnd('X');
        return Sleeves.FirstOrDefault(sleeve => Plain(sleeve.Designation) == Plain(typed));
    }

    /// <summary>Shortest first.</summary>
    public List<StandardBush> BushesOf(string linerId, double boreMm) =>
        LinersWithBushes.Contains(linerId)
            ? catalog.RememberedRows($"bushes {linerId} {boreMm}", database => ReadBushes(database, linerId, boreMm))
            : [];

    public List<LipSeal> LipSealsOn(double shaftMm) =>
        catalog.RememberedRows($"lip seals {shaftMm}", database => ReadLipSeals(database, shaftMm));

    private static IEnumerable<InsertRegreasing> ReadInsertRegreasing(SqliteConnection database) =>
        database.Query<InsertRegreasing>("SELECT * FROM insert_regreasing ORDER BY to_C");

    private static IEnumerable<string> ReadLinersWithBushes(SqliteConnection database) =>
        database.Query<string>("SELECT material_id FROM bush_liners");

    private static IEnumerable<Sleeve> ReadSleeves(SqliteConnection database) =>
        database.Query<Sleeve>("SELECT designation, shaft_mm, bore_mm FROM sleeves ORDER BY rowid");

    private static IEnumerable<Insert> ReadInsert(SqliteConnection database, Bearing bearing) =>
        database.Query<Insert>(
            """
            SELECT n_limit_shaft AS RatedShaft, n_h7_rpm AS H7Rpm, n_h8_rpm AS H8Rpm, n_h9_rpm AS H9Rpm,
                food_grease = 'yes' AS FoodGrease, relubricable IS 'yes' OR regrease_g IS NOT NULL AS Relubricable,
                regrease_g, t_min_C AS TemperatureMinC, t_max_C AS TemperatureMaxC
            FROM inserts WHERE maker = @maker AND designation = coalesce(
                (SELECT insert_designation FROM units WHERE maker = @maker AND designation = @designation),
                @designation)
            """,
            new { maker = bearing.Maker, designation = bearing.Designation }
        );

    private static IEnumerable<HousingSize> ReadUnitHousing(SqliteConnection database, Bearing bearing) =>
        database.Query<HousingSize>(
            """
            SELECT coalesce(housing_designation, designation) AS Designation, maker, centre_height_mm, bolts, bolt,
                bolt_spacing_mm, bolt_circle_mm, length_mm, width_mm, height_mm, source
            FROM units WHERE maker = @maker AND designation = @designation
            """,
            new { maker = bearing.Maker, designation = bearing.Designation }
        );

    private static IEnumerable<string> ReadUnits(SqliteConnection database, Bearing insert, string housing) =>
        database.Query<string>(
            """
            SELECT designation FROM units WHERE maker = @maker AND insert_designation = @designation
                AND housing = @housing ORDER BY length(designation)
            """,
            new
            {
                maker = insert.Maker,
                designation = insert.Designation,
                housing,
            }
        );

    private static IEnumerable<HousingSize> ReadPlummerBlocks(SqliteConnection database, Bearing bearing) =>
        database.Query<HousingSize>(
            """
            SELECT housing AS Designation, maker, centre_height_mm, bolt, bolt_spacing_mm, length_mm, width_mm,
                height_mm, locating_ring, locating_rings, grease_40pct_g AS GreaseG,
                min(break_0deg_kN, break_55deg_kN, break_90deg_kN, break_120deg_kN, break_150deg_kN, break_180deg_kN)
                    AS BreakingLoadKn,
                break_180deg_kN AS CapBreakingLoadKn, break_axial_kN AS AxialBreakingLoadKn, source
            FROM plummer_blocks WHERE bearing_size = @size AND shaft_mm = @shaft AND @sealing = 'open'
            ORDER BY maker IS NOT @maker, rowid
            """,
            new
            {
                size = bearing.Number,
                shaft = bearing.ShaftMm,
                sealing = bearing.Sealing,
                maker = bearing.Maker,
            }
        );

    private static IEnumerable<DriveUp> ReadDriveUp(SqliteConnection database, Bearing bearing) =>
        database.Query<DriveUp>(
            """
            SELECT iif(steep, drive_12_min_mm, drive_30_min_mm) AS AxialMinMm,
                iif(steep, drive_12_max_mm, drive_30_max_mm) AS AxialMaxMm,
                reduction_min_mm AS ClearanceReductionMinMm, reduction_max_mm AS ClearanceReductionMaxMm,
                iif(steep, nut_angle_deg, NULL) AS NutAngleDeg, source
            FROM drive_up, (
                SELECT NOT EXISTS (SELECT 1 FROM tapered_bores JOIN bearings USING (maker, designation)
                    WHERE number = @number AND taper = '1:30') AS steep)
            WHERE replace(type, '-', '') = @type COLLATE NOCASE AND @bore > d_over_mm AND @bore <= d_to_mm
            ORDER BY maker IS NOT @maker, drive_up.rowid
            """,
            new
            {
                number = bearing.Number,
                type = bearing.Type.ToString(),
                bore = bearing.BoreMm,
                maker = bearing.Maker,
            }
        );

    private static IEnumerable<Joint> ReadJoint(SqliteConnection database, Bearing bearing) =>
        database.Query<Joint>(
            """
            SELECT sliding, dk_mm AS SphereMm, tilt_deg, relubricable
            FROM joints WHERE maker = @maker AND designation = @designation
            """,
            new { maker = bearing.Maker, designation = bearing.Designation }
        );

    private static IEnumerable<StandardBush> ReadBushes(SqliteConnection database, string linerId, double boreMm) =>
        database.Query<StandardBush>(
            """
            SELECT maker, designation, bore_mm, outside_mm, length_mm, bore_tolerance, shaft_tolerance,
                housing_tolerance
            FROM bushes JOIN bush_liners USING (maker, kind)
            WHERE material_id = @linerId AND bore_mm = @boreMm ORDER BY length_mm, outside_mm
            """,
            new { linerId, boreMm }
        );

    private static IEnumerable<LipSeal> ReadLipSeals(SqliteConnection database, double shaftMm) =>
        database.Query<LipSeal>(
            """
            SELECT shaft_mm, outside_mm, width_mm,
                gost_8752_diameters IS NOT NULL OR skf_designation IS NOT NULL AS IsStandard
            FROM lip_seals WHERE shaft_mm = @shaftMm AND width_mm IS NOT NULL ORDER BY rowid
            """,
            new { shaftMm }
        );

    private T? First<T>(string what, Bearing bearing, Func<SqliteConnection, Bearing, IEnumerable<T>> read)
        where T : class =>
        catalog
            .RememberedRows($"{what} {bearing.Name} {bearing.BoreMm}", database => read(database, bearing))
            .FirstOrDefault();
}
