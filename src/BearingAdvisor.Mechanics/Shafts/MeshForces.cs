namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>The sizes of the forces on a gear, in N, from its tangential force. Angles are in degrees.</summary>
internal sealed record MeshForces(double Tangential, double Radial, double Axial)
{
    public static double TangentialN(double torqueNm, double pitchDiameterMm) => 2000 * torqueNm / pitchDiameterMm;

    public static MeshForces Helical(double tangential, double pressure, double helix) =>
        new(tangential, tangential * Tan(pressure) / double.CosPi(helix / 180), tangential * Tan(helix));

    /// <summary>Straight teeth, with the gear's own cone angle and mean diameter.</summary>
    public static MeshForces Bevel(double tangential, double pressure, double cone) =>
        new(
            tangential,
            tangential * Tan(pressure) * double.CosPi(cone / 180),
            tangential * Tan(pressure) * double.SinPi(cone / 180)
        );

    /// <summary>Each member's thrust is the other's tangential force; the radial force follows from the wheel's.</summary>
    public static MeshForces Worm(double tangential, double mateTangential, double pressure, bool isWheel) =>
        new(tangential, (isWheel ? tangential : mateTangential) * Tan(pressure), mateTangential);

    /// <summary>2·F0·sin(wrap/2), F0 being the initial tension of one strand.</summary>
    public static double BeltPull(double tension, double wrap) => 2 * tension * double.SinPi(wrap / 360);

    private static double Tan(double degrees) => double.TanPi(degrees / 180);
}
