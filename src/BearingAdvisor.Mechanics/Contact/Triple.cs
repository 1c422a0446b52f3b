namespace BearingAdvisor.Mechanics.Contact;

/// <summary>
/// How one ring moves against the other, in mm, or the loads that move it, in N. A tilt is given as the movement at the
/// row's tilt arm, and a moment as the force at its moment arm.
/// </summary>
internal readonly record struct Triple(double Radial, double Axial, double Tilt)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Triple operator +(Triple a, Triple b) => new(a.Radial + b.Radial, a.Axial + b.Axial, a.Tilt + b.Tilt);

    public static Triple operator -(Triple a, Triple b) => new(a.Radial - b.Radial, a.Axial - b.Axial, a.Tilt - b.Tilt);

    public static Triple operator *(double factor, Triple a) =>
        new(factor * a.Radial, factor * a.Axial, factor * a.Tilt);

    public double Dot(Triple other) => Radial * other.Radial + Axial * other.Axial + Tilt * other.Tilt;

    public Triple Times(Triple other) => new(Radial * other.Radial, Axial * other.Axial, Tilt * other.Tilt);

    public Triple Cross(Triple other) =>
        new(
            Axial * other.Tilt - Tilt * other.Axial,
            Tilt * other.Radial - Radial * other.Tilt,
            Radial * other.Axial - Axial * other.Radial
        );
}
