namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>
/// The sizes of the forces on a gear, in N, from its tangential force by statics. Angles are in degrees.
/// </summary>
internal sealed record MeshForces(double Tangential, double Radial, double Axial)
{
    /// <summary>Ft = 2·T/d.</summary>
    public static double TangentialN(double torqueNm, double pitchDiameterMm) => 2000 * torqueNm / pitchDiameterMm;

    /// <summary>Fr = Ft·tan α/cos β and Fa = Ft·tan β. A spur gear has β = 0.</summary>
    public static MeshForces Helical(double tangential, double pressure, double helix) =>
        new(tangential, tangential * Tan(pressure) / double.CosPi(helix / 180), tangential * Tan(helix));

    /// <summary>
    /// Fr = Ft·tan α·cos δ and Fa = Ft·tan α·sin δ, for straight teeth, with the gear's own cone angle δ and mean
    /// diameter.
    /// </summary>
    public static MeshForces Bevel(double tangential, double pressure, double cone) =>
        new(
            tangential,
            tangential * Tan(pressure) * double.CosPi(cone / 180),
            tangential * Tan(pressure) * double.SinPi(cone / 180)
        );

    /// <summary>Each member's thrust is the other's tangential force; Fr = Ft2·tan α, with the wheel's Ft2.</summary>
    public static MeshForces Worm(double tangential, double mateTangential, double pressure, bool isWheel) =>
        new(tangential, (isWheel ? tangential : mateTangential) * Tan(pressure), mateTangential);

    /// <summary>2·F0·sin(wrap/2), F0 being the initial tension of one strand.</summary>
    public static double BeltPull(double tension, double wrap) => 2 * tension * double.SinPi(wrap / 360);

    private static double Tan(double degrees) => double.TanPi(degrees / 180);
}
