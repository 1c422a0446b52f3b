namespace BearingAdvisor.Presentation.Drawings;

/// <summary>A place in mm. X runs along the shaft from the bearing's left face, and Y up from its axis.</summary>
internal readonly record struct Point(double X, double Y)
{
    public Point Moved(double right, double up) => new(X + right, Y + up);

    public Point Towards(double degrees, double distance)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(degrees));
        return Moved(distance * cosine, distance * sine);
    }

    public Point Turned(double degrees, Point centre) =>
        centre.Towards(centre.DegreesTo(this) + degrees, centre.DistanceTo(this));

    public double DistanceTo(Point other) => double.Hypot(other.X - X, other.Y - Y);

    public double DegreesTo(Point other) => double.RadiansToDegrees(Math.Atan2(other.Y - Y, other.X - X));
}
