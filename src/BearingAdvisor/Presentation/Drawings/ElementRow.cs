using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>
/// A sketch of one row of balls or rollers. X runs along the raceways, and Y from the back of the inner ring (or the
/// shaft washer) to that of the outer.
/// </summary>
/// <param name="Lean">1 where the outer ring is thick at the right, -1 at the left, and 0 for neither.</param>
internal sealed record ElementRow(Point Centre, double Length, double Height, bool IsBall, int Lean)
{
    public const int Inner = -1;
    public const int Outer = 1;

    private const double TiltDeg = 11;

    public double BallRadius => Math.Min(Length, Height) / 2;

    /// <summary>The rows of a bearing, side by side.</summary>
    /// <param name="span">The length that they share.</param>
    /// <param name="lean">That of a single row with a contact angle.</param>
    public static List<ElementRow> Of(Bearing bearing, Point middle, double span, double height, int lean)
    {
        var isTwoRowType = bearing.Type is BearingType.SphericalRoller or BearingType.SelfAligningBall;
        var isSetAsOne = bearing.Arrangement is not null && bearing.Count != 2;
        var hasTwoRows = !bearing.IsThrust && (bearing.Rows >= 2 || isTwoRowType || isSetAsOne);
        var firstLean = bearing.Type switch
        {
            BearingType.AngularContactBall or BearingType.TaperedRoller or BearingType.ThrustSphericalRoller => lean,
            BearingType.SphericalRoller => -1,
            _ => 0,
        };
        if (!hasTwoRows)
        {
            return [new(middle, 0.7 * span, height, bearing.IsBall, firstLean)];
        }

        ElementRow first = new(middle.Moved(-0.23 * span, 0), 0.34 * span, height, bearing.IsBall, firstLean);
        var secondLean = bearing.Arrangement == "tandem" ? firstLean : -firstLean;
        return [first, first with { Centre = middle.Moved(0.23 * span, 0), Lean = secondLean }];
    }

    public Contour Roller() =>
        Contour.Through([Corner(-1, Inner), Corner(1, Inner), Corner(1, Outer), Corner(-1, Outer)]);

    /// <summary>Where a ring's land lies before the row, coming from the left.</summary>
    public double LandBefore(int side) => IsBall ? GrooveEdge(-1, side).Y : Corner(-1, side).Y;

    /// <summary>Carries a ring's outline past the row, from left to right.</summary>
    public void TraceRaceway(Contour ring, int side)
    {
        var left = IsBall ? GrooveEdge(-1, side) : Corner(-1, side);
        var right = IsBall ? GrooveEdge(1, side) : Corner(1, side);
        ring.To(left.X, left.Y);
        if (IsBall)
        {
            ring.Round(Centre, right.X, right.Y);
        }
        else
        {
            ring.To(right.X, right.Y);
        }
    }

    // A ring of an angular contact bearing has a shoulder on one side only.
    private Point GrooveEdge(int end, int side)
    {
        var isRelieved = Lean * end * side < 0;
        return isRelieved
            ? Centre.Moved(0, side * BallRadius)
            : Centre.Moved(end * 0.8 * BallRadius, side * 0.6 * BallRadius);
    }

    // A long roller is tilted less, to stay between its rings, and a thick one is slimmed to stay between the faces.
    private Point Corner(int end, int side)
    {
        var tilt = Lean * TiltDeg * Math.Min(1, 1.5 * Height / Length);
        var thickness = Math.Min(Height, 1.2 * Length);
        return Centre.Moved(end * Length / 2, side * thickness / 2).Turned(-tilt, Centre);
    }
}
