namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>
/// Equivalent loads by ISO 281 and ISO 76, in newtons. Null when a factor that the load needs is unknown.
/// </summary>
internal sealed class EquivalentLoad(IReadOnlyList<LoadFactorRow> table)
{
    // With this f0 the f0·Fa/C0 table equals the older one keyed by Fa/C0.
    private const double TypicalF0 = 12.3;

    private readonly LoadFactorRow[] deepGroove = [.. table.Where(row => row.Set == "deep-groove")];
    private readonly LoadFactorRow[] insert = [.. table.Where(row => row.Set == "insert")];
    private readonly LoadFactorRow[] angular = [.. table.Where(row => row.Set == "angular")];

    /// <summary>P = X·Fr + Y·Fa, or Fa + X·Fr for a thrust bearing (ISO 281).</summary>
    public double? Dynamic(Bearing bearing, double radialN, double axialN)
    {
        if (bearing.IsThrust)
        {
            return axialN + SphericalThrustFactors(bearing).X * radialN;
        }

        return axialN == 0 ? radialN : Factors(bearing, axialN)?.DynamicLoad(radialN, axialN);
    }

    /// <summary>P0 = max(Fr, X0·Fr + Y0·Fa), or Fa + X0·Fr for a thrust bearing (ISO 76).</summary>
    public double? Static(Bearing bearing, double radialN, double axialN)
    {
        if (bearing.IsThrust)
        {
            return axialN + SphericalThrustFactors(bearing).X0 * radialN;
        }

        return axialN == 0 ? radialN : Factors(bearing, axialN)?.StaticLoad(radialN, axialN);
    }

    /// <summary>Catalogue factors come first; the rest follow from e or from the contact angle.</summary>
    public LoadFactors? Factors(Bearing bearing, double axialN) =>
        bearing.Type switch
        {
            BearingType.DeepGrooveBall => FromTable(deepGroove, bearing, axialN, doubleRow: false),
            BearingType.InsertBall => FromTable(InsertTable(bearing), bearing, axialN, doubleRow: false),
            BearingType.AngularContactBall => Angular(bearing, axialN),
            BearingType.TaperedRoller when !bearing.IsOpposedSet => SingleRowTapered(bearing),
            BearingType.TaperedRoller or BearingType.SphericalRoller => DoubleRow(bearing, below: 0.45, above: 0.67),
            BearingType.SelfAligningBall => DoubleRow(bearing, below: 0.42, above: 0.65),
            BearingType.CylindricalRoller when bearing.HasLocatingFlanges => Flanged(bearing),
            _ => null,
        };

    /// <summary>The catalogue's e, or else e = 1.5·tan α, or for a tapered bearing e = 0.6/Y (ISO 281).</summary>
    private static double? Threshold(Bearing bearing)
    {
        if (bearing.E is { } listed)
        {
            return listed;
        }

        if (bearing.ContactAngleDeg is { } angle && angle > 0)
        {
            return 1.5 * Math.Tan(double.DegreesToRadians(angle));
        }

        return bearing.Type == BearingType.TaperedRoller ? 0.6 / bearing.Y : null;
    }

    /// <summary>Y = 0.4·cot α = 0.6/e and Y0 = 0.22·cot α = 0.33/e (ISO 281, ISO 76).</summary>
    private static LoadFactors? SingleRowTapered(Bearing bearing) =>
        Threshold(bearing) is { } e
            ? new(e, YBelow: 0, X: 0.4, Y: bearing.Y ?? 0.6 / e, X0: 0.5, Y0: bearing.Y0 ?? 0.33 / e)
            : null;

    /// <summary>Y1 = below·cot α, X = above, Y2 = above·cot α and Y0 = 0.44·cot α (ISO 281, ISO 76).</summary>
    private static LoadFactors? DoubleRow(Bearing bearing, double below, double above)
    {
        if (Threshold(bearing) is not { } e)
        {
            return null;
        }

        var cotAngle = 1.5 / e;
        return new(
            e,
            YBelow: bearing.Y1 ?? below * cotAngle,
            X: above,
            Y: bearing.Y2 ?? above * cotAngle,
            X0: 1,
            Y0: bearing.Y0 ?? 0.44 * cotAngle
        );
    }

    // SKF, Rolling bearings (2018), ch. 6. An unknown series takes the heavier narrow-series factors.
    private static LoadFactors Flanged(Bearing bearing)
    {
        var (e, y) = bearing switch
        {
            { Design: "NNCF" or "NNC" } => (0.15, 0.4),
            { DimensionSeries: "12" or "20" or "22" or "23" or "28" or "29" or "30" or "39" } => (0.3, 0.4),
            _ => (0.2, 0.6),
        };
        return new(e, YBelow: 0, X: 0.92, y, X0: 1, Y0: 0);
    }

    // SKF's inserts have more clearance, and so a table of their own. FYH uses the ordinary one.
    private LoadFactorRow[] InsertTable(Bearing bearing) => bearing.Maker == "SKF" ? insert : deepGroove;

    // SKF and NSK. An unknown series takes the heaviest factors; 90° bearings carry no radial load at all.
    private static (double X, double X0) SphericalThrustFactors(Bearing bearing) =>
        (bearing.Type, bearing.DimensionSeries) switch
        {
            (not BearingType.ThrustSphericalRoller, _) => (0, 0),
            (_, "92") => (1.1, 2.5),
            (_, "93") => (1.2, 2.7),
            _ => (1.3, 2.9),
        };

    private LoadFactors? Angular(Bearing bearing, double axialN)
    {
        var angle = bearing.ContactAngleDeg
            ?? angular.FirstOrDefault(row => row.Key is null && row.E == bearing.E)?.AngleDeg;

        // Between tabulated angles the smaller one gives the larger load.
        var tabulated = angular.LastOrDefault(row => row.AngleDeg <= angle)?.AngleDeg;
        var rows = Array.FindAll(angular, row => row.AngleDeg == tabulated);
        var doubleRow = bearing.IsOpposedSet || bearing.Design is "double-row" or "four-point";
        if (rows.Length == 0 || FromTable(rows, bearing, axialN, doubleRow) is not { } standard)
        {
            return null;
        }

        return standard with
        {
            E = bearing.E ?? standard.E,
            YBelow = doubleRow ? bearing.Y1 ?? standard.YBelow : 0,
            Y = (doubleRow ? bearing.Y2 : bearing.Y) ?? standard.Y,
            Y0 = bearing.Y0 ?? standard.Y0,
        };
    }

    /// <summary>The table is read at f0·i·Fa/C0, where i is the number of rows of balls (ISO 281, table 3).</summary>
    private static LoadFactors? FromTable(LoadFactorRow[] rows, Bearing bearing, double axialN, bool doubleRow)
    {
        var ballRows = doubleRow ? 2 : 1;
        var relativeThrust = (bearing.F0 ?? TypicalF0) * ballRows * axialN / (1000 * bearing.StaticRatingKn);
        var dependsOnLoad = rows.Length != 1;
        var key = dependsOnLoad ? relativeThrust : 0;
        if (key is not { } at)
        {
            return null;
        }

        var e = Read(row => row.E);
        LoadFactors factors = doubleRow
            ? new(
                e,
                Read(row => row.Y1Double),
                Read(row => row.X2Double),
                Read(row => row.Y2Double),
                Read(row => row.X0Double),
                Read(row => row.Y0Double)
            )
            : new(e, 0, Read(row => row.X), Read(row => row.Y), Read(row => row.X0), Read(row => row.Y0));
        return factors with { BeyondTable = at > rows[^1].Key };

        double Read(Func<LoadFactorRow, double?> column) =>
            Interpolation.Linear(rows, row => row.Key ?? 0, row => column(row) ?? double.NaN, at);
    }
}
