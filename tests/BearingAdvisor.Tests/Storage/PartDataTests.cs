using Dapper;

namespace BearingAdvisor.Tests.Storage;

/// <summary>The tables of parts agree with each other and with the bearings. Each query names the wrong rows.</summary>
public class PartDataTests
{
    [Theory]
    [InlineData("inserts", 661)]
    [InlineData("units", 913)]
    [InlineData("insert_regreasing", 6)]
    [InlineData("sleeves", 433)]
    [InlineData("tapered_bores", 849)]
    [InlineData("drive_up", 74)]
    [InlineData("plummer_blocks", 270)]
    [InlineData("joints", 690)]
    [InlineData("bushes", 1654)]
    [InlineData("bush_liners", 6)]
    [InlineData("lip_seals", 781)]
    [InlineData("number_forms", 14)]
    [InlineData("trade_numbers", 9)]
    [InlineData("uncatalogued", 16)]
    [InlineData("marking_words", 14)]
    [InlineData("marking_phrases", 10)]
    public void HoldsEveryRowWithAKnownSource(string table, int rows)
    {
        var sources = Column($"SELECT source FROM {table}");
        Assert.Equal(rows, sources.Count);
        Assert.Empty(sources.SelectMany(source => source.Split(';')).Except(Column("SELECT key FROM sources")));
    }

    [Fact]
    public void AUnitHasItsInsertAndRoomForIt() =>
        AssertNone(
            """
            SELECT units.designation FROM units
            LEFT JOIN inserts ON inserts.maker = units.maker AND inserts.designation = insert_designation
            WHERE inserts.designation IS NULL OR centre_height_mm <= outside_mm / 2 OR bolt_spacing_mm >= length_mm
            """
        );

    [Fact]
    public void ASleeveIsAThinWallBetweenShaftAndBore() =>
        AssertNone("SELECT designation FROM sleeves WHERE shaft_mm >= bore_mm OR shaft_mm < 0.75 * bore_mm");

    [Fact]
    public void EveryBearingOnASleeveHasItsBoreAndShaft() =>
        AssertNone(
            """
            SELECT designation FROM bearings WHERE sleeve IS NOT NULL
                AND (sleeve, bore_mm, shaft_mm) NOT IN (SELECT designation, bore_mm, shaft_mm FROM sleeves)
            """
        );

    [Fact]
    public void ATaperedBoreIsMarkedSoAndKeepsTheRatings() =>
        AssertNone(
            """
            SELECT tapered_designation FROM tapered_bores AS listed
            LEFT JOIN bearings AS plain USING (maker, designation)
            LEFT JOIN bearings AS tapered ON tapered.maker = listed.maker AND tapered.designation = tapered_designation
            WHERE tapered.variant IS NOT 'tapered-bore' OR tapered.number IS NOT plain.number
                OR tapered.C_kN IS NOT plain.C_kN OR tapered.C0_kN IS NOT plain.C0_kN
            """
        );

    [Fact]
    public void ABlockHasItsSleeve() =>
        AssertNone(
            """
            SELECT housing FROM plummer_blocks
            WHERE (sleeve, shaft_mm) NOT IN (SELECT designation, shaft_mm FROM sleeves)
            """
        );

    // The makers round the width of a ring, which leaves up to 0.25 mm. The catalogue lacks 1224 and the sealed 2CS.
    [Fact]
    public void ABearingAndItsLocatingRingsFillTheSeatOfTheBlock() =>
        AssertNone(
            """
            WITH blocks AS (
                SELECT *, CAST(substr(locating_ring, iif(maker = 'SKF', length('FRB '), instr(locating_ring, 'x')) + 1)
                    AS REAL) AS ring_mm
                FROM plummer_blocks WHERE bearing NOT LIKE '%2CS%' AND bearing_size != '1224')
            SELECT blocks.housing || ' ' || bearing FROM blocks
            LEFT JOIN bearings ON number = bearing_size AND system = 'iso' AND sealing = 'open'
            WHERE outside_mm IS NOT seat_D_mm OR abs(B_mm + locating_rings * ring_mm - seat_width_mm) > 0.25
            """
        );

    [Theory]
    [InlineData("SELECT designation FROM joints WHERE dk_mm <= bore_mm OR dk_mm >= outside_mm")]
    [InlineData("SELECT designation FROM bushes WHERE outside_mm <= bore_mm OR length_mm <= 0")]
    [InlineData("SELECT shaft_mm || 'x' || outside_mm FROM lip_seals WHERE outside_mm <= shaft_mm")]
    [InlineData("SELECT type FROM drive_up WHERE reduction_min_mm > reduction_max_mm OR d_over_mm >= d_to_mm")]
    [InlineData("SELECT type FROM drive_up WHERE drive_12_min_mm > min(drive_12_max_mm, drive_30_min_mm)")]
    public void SizesAreInOrder(string wrongRows) => AssertNone(wrongRows);

    [Fact]
    public void ALinerWithStandardBushesHasBoth() =>
        AssertNone(
            """
            SELECT material_id FROM bush_liners WHERE material_id NOT IN (SELECT material_id FROM liners)
                OR (maker, kind) NOT IN (SELECT maker, kind FROM bushes)
            """
        );

    // Where a stronger design ends, as SKF's EC does within series NU 10, the rating falls by nearly 40 %.
    [Fact]
    public void TheStaticRatingGrowsAlongASeries() =>
        AssertNone(
            """
            WITH sizes AS (
                SELECT maker, series, type, bore_mm, designation, max(C0_kN) AS rating FROM bearings
                WHERE system = 'iso' AND range IS NULL AND variant IS NULL AND dimension_series IS NOT NULL
                    AND type != 'insert-ball'
                GROUP BY maker, series, type, bore_mm),
            steps AS (
                SELECT *, lag(rating) OVER (PARTITION BY maker, series, type ORDER BY bore_mm) AS smaller FROM sizes)
            SELECT maker || ' ' || designation FROM steps
            WHERE rating < smaller * iif(maker = 'SKF' AND series IN ('NU10', 'NJ10'), 0.6, 0.75)
            """
        );

    private static List<string> Column(string query) =>
        Bench.Advisor.Catalog.Rows(database => database.Query<string>(query));

    private static void AssertNone(string wrongRows) => Assert.Empty(Column(wrongRows));
}
