namespace BearingAdvisor.Cases;

/// <summary>What a number measures, which settles the units that it may carry.</summary>
internal enum Dimension
{
    None,
    Force,
    Length,
    Speed,
    Time,
    Temperature,
    Angle,
    Torque,
    Power,
    Stress,
    Percent,
    Share,
    Viscosity,
    DynamicViscosity,
    SlidingSpeed,
    Velocity,
    Frequency,
    Acceleration,
    Heat,
    Conductance,
    Flow,
    TemperatureRise,
    Mass,
    Unbalance,
    Play,
}
