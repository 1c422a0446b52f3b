namespace BearingAdvisor.Mechanics.Joints;

/// <summary>
/// The life of a greased joint, in cycles (INA 238, pp. 97–99). Valid to v = 100 mm/s, p·v = 400 and 200 °C. Under a
/// pressure of 1 MPa, where the formulas end, the life is that at 1 MPa.
/// </summary>
internal static class GreasedJoint
{
    public const double SteelRatedMpa = 100;
    public const double BronzeRatedMpa = 50;

    /// <summary>L = 1.28·10⁷·f1·f2·v^0.5·β^0.2·(C/P)/(f3·dk^0.64), on the first fill.</summary>
    public static double SteelCycles(JointDuty duty)
    {
        var pressure = Math.Max(1, duty.PressureMpa(SteelRatedMpa));
        var pressureFactor = pressure <= 12.5 ? 42 : Math.Pow(pressure, 1.48);
        var motion = Math.Sqrt(duty.CountedSpeedMmS) * Math.Pow(duty.SwingDeg, 0.2);
        var service = DirectionFactor(duty) * HeatFactor(duty.Celsius, above180: 0.7);
        var loadRatio = SteelRatedMpa / pressure;
        var sizeFactor = Math.Pow(duty.SphereMm, 0.64);
        return 1.28e7 * service * motion * loadRatio / (pressureFactor * sizeFactor);
    }

    /// <summary>L = 1.4·10⁸·f1·f2·v^0.2·(C/P)/(f3·(dk·β)^0.8), on the first fill.</summary>
    public static double BronzeCycles(JointDuty duty)
    {
        var pressure = Math.Max(1, duty.PressureMpa(BronzeRatedMpa));
        var pressureFactor = pressure <= 12.5 ? 4.6 : Math.Pow(pressure, 0.6);
        var motion = Math.Pow(duty.CountedSpeedMmS, 0.2) / Math.Pow(duty.SphereMm * duty.SwingDeg, 0.8);
        var service = DirectionFactor(duty) * HeatFactor(duty.Celsius, above180: 0.8);
        var loadRatio = BronzeRatedMpa / pressure;
        return 1.4e8 * service * motion * loadRatio / pressureFactor;
    }

    /// <summary>fβ·fH, by which regreasing lengthens the life of steel on steel.</summary>
    public static double SteelRegreasingGain(double swingDeg, double firstLife, double interval)
    {
        var regreasings = firstLife / interval - 1;
        var swingFactor = 0.21 * Math.Clamp(swingDeg, 7, 30) - 0.66;
        var frequencyFactor = 0.121 * Math.Min(regreasings, 35) + 1.28;
        return IsOftenEnough(firstLife, interval) ? swingFactor * frequencyFactor : 1;
    }

    /// <summary>fβ·fH, by which regreasing lengthens the life of steel on bronze.</summary>
    public static double BronzeRegreasingGain(double swingDeg, double firstLife, double interval)
    {
        var regreasings = firstLife / interval - 1;
        var swingFactor = 0.055 * Math.Clamp(swingDeg, 5, 60) + 0.727;
        var frequencyFactor = 0.14 * Math.Min(regreasings, 20) + 1.26;
        return IsOftenEnough(firstLife, interval) ? swingFactor * frequencyFactor : 1;
    }

    private static bool IsOftenEnough(double firstLife, double interval) => interval <= firstLife / 2;

    // A load that changes sides lets grease back in.
    private static double DirectionFactor(JointDuty duty) => duty.Alternates ? 2 : 1;

    private static double HeatFactor(double celsius, double above180) =>
        celsius switch
        {
            <= 150 => 1,
            <= 180 => 0.9,
            _ => above180,
        };
}
