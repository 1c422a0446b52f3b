namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>The force of a rotor's unbalance, which turns with the shaft.</summary>
internal static class Unbalance
{
    /// <summary>F = U·ω².</summary>
    public static double ForceN(double unbalanceGMm, double rpm) =>
        1e-6 * unbalanceGMm * Math.Pow(Shaft.AngularSpeed(rpm), 2);

    /// <summary>A balance grade G is the speed of the centre of mass in mm/s, so U = m·G/ω.</summary>
    public static double OfGradeGMm(double grade, double massKg, double rpm) =>
        1000 * massKg * grade / Shaft.AngularSpeed(rpm);
}
