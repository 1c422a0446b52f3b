namespace BearingAdvisor.Mechanics.Joints;

/// <summary>A spherical plain bearing at work, in the terms of INA's catalogue 238 (2008).</summary>
/// <param name="LoadN">The equivalent load P.</param>
/// <param name="SwingDeg">β, from end to end. A full turn counts as 180°.</param>
/// <param name="SphereMm">dk, the diameter on which it slides.</param>
internal sealed record JointDuty(
    double LoadN,
    double RatingN,
    double SphereMm,
    double SwingDeg,
    double CyclesPerMinute,
    double Celsius
)
{
    public const double FullTurnDeg = 180;

    private const double HighestAxialRatio = 0.3;

    /// <summary>The load changes its direction.</summary>
    public bool Alternates { get; init; }

    /// <summary>The load swells and falls, in one direction.</summary>
    public bool Pulsates { get; init; }

    /// <summary>v = 2.91·10⁻⁴·dk·β·f, in mm/s.</summary>
    public double SpeedMmS => 2.91e-4 * SphereMm * SwingDeg * CyclesPerMinute;

    /// <summary>The formulas take a slower joint at 1 mm/s, as the maker's examples do.</summary>
    public double CountedSpeedMmS => Math.Max(1, SpeedMmS);

    /// <summary>P = 0.978·21.546^(Fa/Fr)·Fr, and at least Fr. Null beyond the thrust for which it holds.</summary>
    public static double? EquivalentLoadN(double radialN, double axialN)
    {
        if (axialN == 0)
        {
            return radialN;
        }

        if (axialN > HighestAxialRatio * radialN)
        {
            return null;
        }

        var thrustFactor = 0.978 * Math.Pow(21.546, axialN / radialN);
        return Math.Max(1, thrustFactor) * radialN;
    }

    /// <summary>Each step uses up its share of the life. Null if a life is unknown, or no step has a share.</summary>
    public static double? LifeOfCycleH(IEnumerable<(double Share, double? LifeH)> steps)
    {
        var wearPerHour = steps.Where(step => step.Share > 0).Select(step => step.Share / step.LifeH).ToList();
        if (wearPerHour.Count == 0 || wearPerHour.Contains(null))
        {
            return null;
        }

        return 1 / wearPerHour.Sum();
    }

    /// <summary>√((Fmin² + Fmax²)/2).</summary>
    public static double MeanOfPulsating(double leastN, double mostN) =>
        Math.Sqrt((leastN * leastN + mostN * mostN) / 2);

    /// <summary>p = K·P/C, where K is the pressure in MPa at the dynamic rating.</summary>
    public double PressureMpa(double ratedPressureMpa) => ratedPressureMpa * LoadN / RatingN;

    public double Hours(double cycles) => cycles / (60 * CyclesPerMinute);
}
