namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>Equivalent loads by ISO 281 and ISO 76, in newtons. Null when a factor that the load needs is unknown.</summary>
internal sealed class EquivalentLoad(IReadOnlyList<LoadFactorRow> table)
{
    // With this f0 the f0·Fa/C0 table equals the older one keyed by Fa/C0.
    private const double TypicalF0 = 12.3;

    private readonly LoadFactorRow[] deepGroove = [.. table.Where(row => row.Set == "deep-groove")];
    private readonly LoadFactorRow[] angular = [.. table.Where(row => row.Set == "angular")];

    public double? Dynamic(Bearing bearing, double radialN, double axialN) =>
        bearing.IsThrust ? axialN + SphericalThrustFactors(bearing).X * radialN
        : axialN == 0 ? radialN
        : Factors(bearing, axialN)?.DynamicLoad(radialN, axialN);

    public double? Static(Bearing bearing, double radialN, double axialN) =>
        bearing.IsThrust ? axialN + SphericalThrustFactors(bearing).X0 * radialN
        : axialN == 0 ? radialN
        : Factors(bearing, axialN)?.StaticLoad(radialN, axialN);

    /// <summary>Catalogue factors come first; the rest follow from e or from the contact angle.</summary>
    public LoadFactors? Factors(Bearing bearing, double axialN) =>
        bearing.Type switch
        {
            BearingType.DeepGrooveBall => FromTable(deepGroove, bearing, axialN, doubleRow: false),
            BearingType.AngularContactBall => Angular(bearing, axialN),
            BearingType.TaperedRoller when bearing.IsOpposedSet && Threshold(bearing) is { } e => DoubleRow(
                bearing,
                e,
                0.45,
                0.67
            ),
            BearingType.TaperedRoller when Threshold(bearing) is { } e => new(
                e,
                0,
                0.4,
                bearing.Y ?? 0.6 / e,
                0.5,
                bearing.Y0 ?? 0.33 / e
            ),
            BearingType.SphericalRoller when Threshold(bearing) is { } e => DoubleRow(bearing, e, 0.45, 0.67),
            BearingType.SelfAligningBall when Threshold(bearing) is { } e => DoubleRow(bearing, e, 0.42, 0.65),
            BearingType.CylindricalRoller when bearing.Design is "NJ" or "NUP" or "NF" => Flanged(bearing),
            _ => null,
        };

    private static double? Threshold(Bearing bearing) =>
        bearing.E
        ?? 1.5 * (bearing.ContactAngleDeg is > 0 and var angle ? Math.Tan(double.DegreesToRadians(angle)) : null)
        ?? (bearing.Type == BearingType.TaperedRoller ? 0.6 / bearing.Y : null);

    private static LoadFactors DoubleRow(Bearing bearing, double e, double below, double above)
    {
        var cotAngle = 1.5 / e;
        return new(
            e,
            bearing.Y1 ?? below * cotAngle,
            above,
            bearing.Y2 ?? above * cotAngle,
            1,
            bearing.Y0 ?? 0.44 * cotAngle
        );
    }

    // SKF, Rolling bearings (2018), ch. 6. An unknown series takes the heavier narrow-series factors.
    private static LoadFactors Flanged(Bearing bearing) =>
        bearing.DimensionSeries is "12" or "20" or "22" or "23" or "28" or "29" or "30" or "39"
            ? new(0.3, 0, 0.92, 0.4, 1, 0)
            : new(0.2, 0, 0.92, 0.6, 1, 0);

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

    private static LoadFactors? FromTable(LoadFactorRow[] rows, Bearing bearing, double axialN, bool doubleRow)
    {
        var key =
            rows.Length == 1
                ? 0
                : (bearing.F0 ?? TypicalF0) * (doubleRow ? 2 : 1) * axialN / (1000 * bearing.StaticRatingKn);
        if (key is not { } at)
        {
            return null;
        }

        double Read(Func<LoadFactorRow, double?> column) =>
            Interpolation.Linear(rows, row => row.Key ?? 0, row => column(row) ?? double.NaN, at);
        var factors = doubleRow
            ? new LoadFactors(
                Read(r => r.E),
                Read(r => r.Y1Double),
                Read(r => r.X2Double),
                Read(r => r.Y2Double),
                Read(r => r.X0Double),
                Read(r => r.Y0Double)
            )
            : new LoadFactors(Read(r => r.E), 0, Read(r => r.X), Read(r => r.Y), Read(r => r.X0), Read(r => r.Y0));
        return factors with { BeyondTable = at > rows[^1].Key };
    }
}
