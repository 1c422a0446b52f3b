using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Web.Parts;

/// <summary>
/// The upper half of a bearing's section, in the units of the drawing. The origin is the bearing's centre, and y runs
/// downwards. The catalogue gives no inner geometry, so the shares here only make a sketch of the type.
/// </summary>
internal sealed class SectionGeometry
{
    private const double DrawnDiameter = 200;

    // A bearing that is wide for its diameter is drawn smaller, to stay in the picture.
    private const double LeastDiameterPerWidth = 1.6;

    private const double RingShareOfWall = 0.32;
    private const double GapShareOfWall = 0.36;
    private const double WasherShareOfWidth = 0.3;
    private const double SealInset = 2;

    private readonly Bearing bearing;

    /// <param name="fullSizeMm">The diameter that fills the picture.</param>
    public SectionGeometry(Bearing bearing, double boreMm, double outsideMm, double widthMm, double fullSizeMm)
    {
        this.bearing = bearing;
        var scale = DrawnDiameter / Math.Max(fullSizeMm, LeastDiameterPerWidth * widthMm);
        Width = scale * widthMm;
        Wall = scale * (outsideMm - boreMm) / 2;
        OuterRadius = scale * outsideMm / 2;
        BoreRadius = scale * boreMm / 2;
    }

    public double Width { get; }

    /// <summary>From the bore to the outside.</summary>
    public double Wall { get; }

    public double OuterRadius { get; }

    public double BoreRadius { get; }

    public double Left => -Width / 2;

    public double Right => Width / 2;

    public double RingThickness => RingShareOfWall * Wall;

    public double InnerRingTop => -BoreRadius - RingThickness;

    public int Rows => HasTwoRows ? 2 : 1;

    public double BallRadius => Math.Min(ElementHeight, BallShareOfRow * RowWidth) / 2;

    public double RollerWidth => bearing.IsThrust ? 0.4 * Width : 0.66 * RowWidth;

    public double RollerHeight => bearing.IsThrust ? 0.7 * Wall : 0.85 * ElementHeight;

    public int RollerRounding => bearing.Type == BearingType.SphericalRoller ? 4 : 1;

    /// <summary>The two washers of a thrust bearing.</summary>
    public string WashersPath
    {
        get
        {
            var thickness = WasherShareOfWidth * Width;
            var washer = Svg.Format($"h{thickness}v{Wall}h{-thickness}z");
            return Svg.Format($"M{Left} {-OuterRadius}") + washer + Svg.Format($"m{0.7 * Width} 0") + washer;
        }
    }

    public string CentreLinePath => Svg.Format($"M{Left - 12} 0h{Width + 24}");

    /// <summary>The dimension lines of D on the left, d on the right and B above.</summary>
    public string DimensionsPath =>
        Svg.Format($"M{Left - 3} {-OuterRadius}h-28m5 0V{OuterRadius}m-5 0h28")
        + Svg.Format($"M{Right + 3} {-BoreRadius}h28m-5 0V{BoreRadius}m5 0h-28")
        + Svg.Format($"M{Left} {-OuterRadius - 3}v-14m0 4h{Width}m0 -4v14");

    /// <summary>A line across the gap between the rings, on each face that is closed.</summary>
    public IEnumerable<string> SealPaths =>
        bearing.Sealing switch
        {
            [.., '2'] => [SealPath(Left + SealInset), SealPath(Right - SealInset)],
            [.., '1'] => [SealPath(Right - SealInset)],
            _ => [],
        };

    private bool HasTwoRows =>
        bearing.Rows == 2
        || bearing.Arrangement is not null
        || bearing.Type is BearingType.SphericalRoller or BearingType.SelfAligningBall;

    private double RowWidth => Width / Rows;

    private double BallShareOfRow => bearing.IsThrust ? 0.55 : 0.85;

    private double ElementHeight => bearing.Type == BearingType.NeedleRoller ? 0.3 * Wall : 0.52 * Wall;

    private int TiltDegrees =>
        bearing.Type switch
        {
            BearingType.TaperedRoller => 14,
            BearingType.SphericalRoller => 9,
            _ => 0,
        };

    /// <summary>Moves a rolling element to the middle of its row, and tilts it.</summary>
    public string ElementTransform(int row)
    {
        var x = (row + 0.5) * RowWidth + Left;
        var y = -BoreRadius - Wall / 2;
        var tilt = row == 0 ? -TiltDegrees : TiltDegrees;
        return Svg.Format($"translate({x} {y}) rotate({tilt})");
    }

    private string SealPath(double x) => Svg.Format($"M{x} {InnerRingTop}v{-GapShareOfWall * Wall}");
}
