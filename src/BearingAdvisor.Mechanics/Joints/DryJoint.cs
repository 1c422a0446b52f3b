namespace BearingAdvisor.Mechanics.Joints;

/// <summary>
/// The life of a joint on PTFE, in cycles: L = 14·f2·fv·s·f/(v·f6), with s the sliding distance in m (INA 238,
/// pp. 64–69). Under a pressure of 5 MPa, where the formulas end, the life is that at 5 MPa. A varying load is taken
/// to vary once in each cycle. Null where the speed factor falls below the maker's least.
/// </summary>
internal static class DryJoint
{
    public const double CompositeRatedMpa = 100;
    public const double FabricRatedMpa = 300;

    private const double LeastPressureMpa = 5;
    private const double CompositeLeastSpeedFactor = 0.4;
    private const double FabricLeastSpeedFactor = 0.2;

    public static double? CompositeCycles(JointDuty duty)
    {
        var pressure = Math.Max(LeastPressureMpa, duty.PressureMpa(CompositeRatedMpa));
        var speedFactor = 2.1048 / Math.Pow(2.255, duty.CountedSpeedMmS * Math.Pow(1.0399, pressure) / 236.89);
        var distanceM =
            pressure <= 25 ? 4_510_227 / Math.Pow(pressure, 1.22302) : 13_717_016 / Math.Pow(pressure, 1.568);
        var heatFactor = duty.Celsius <= 95 ? 1 : 163_341 * Math.Pow(duty.Celsius, -2.64);
        var frequencyFactor = Math.Max(0, 0.433 - LoadHz(duty) * Math.Pow(pressure, 1.25) / 447.15);
        var cycles = Cycles(duty, heatFactor * speedFactor * distanceM, frequencyFactor);
        return speedFactor < CompositeLeastSpeedFactor ? null : cycles;
    }

    public static double? FabricCycles(JointDuty duty)
    {
        var pressure = Math.Max(LeastPressureMpa, duty.PressureMpa(FabricRatedMpa));
        var speed = duty.CountedSpeedMmS;
        var speedFactor =
            pressure <= 50
                ? 1.6228 / Math.Pow(1.004243, speed * Math.Pow(pressure, 0.31876))
                : 1.6228 / Math.Pow(1.000295, speed * pressure);
        var distanceM = pressure <= 45 ? 1_408_185 / Math.Pow(1.0291, pressure) : 791_020 / Math.Pow(1.01599, pressure);
        var swingFactor = 0.7579 * Math.Pow(1.0093, duty.SwingDeg);
        var frequencyFactor = 0.5442 / Math.Pow(1.0171, LoadHz(duty) * pressure);
        var cycles = Cycles(duty, speedFactor * distanceM / swingFactor, frequencyFactor);
        return speedFactor < FabricLeastSpeedFactor ? null : cycles;
    }

    private static double LoadHz(JointDuty duty) => duty.CyclesPerMinute / 60;

    private static double Cycles(JointDuty duty, double factoredDistanceM, double frequencyFactor)
    {
        var underSteadyLoad = 14 * factoredDistanceM * duty.CyclesPerMinute / duty.CountedSpeedMmS;
        if (duty.Pulsates)
        {
            return 1.4 * frequencyFactor * underSteadyLoad;
        }

        return duty.Alternates ? frequencyFactor * underSteadyLoad : underSteadyLoad;
    }
}
