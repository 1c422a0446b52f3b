namespace BearingAdvisor;

public enum Machine
{
    Household,
    Farm,
    Instrument,
    HandTool,
    Construction,
    Lift,
    Crane,
    Gearbox,
    ElectricMotor,
    Crusher,
    MachineTool,
    Fan,
    Conveyor,
    Centrifuge,
    Pump,
    Compressor,
    MineHoist,
    WindTurbine,
    Waterworks,
    RotaryKiln,
    Ship,
    PowerPlant,
    InverterMotor,
    Gearmotor,
    HotGasFan,
    ProcessPump,
    VibratingScreen,
    VibratoryRoller,
    PaperMachineSheave,
    PaperDryerSection,
    CraneSheave,
    RopewaySheave,
    ConveyorPulley,
    ConveyorIdler,
    FoodConveyor,
    OvenConveyor,
    KilnTruck,
    Trolley,
    LineShaft,
    TransferCar,
    TrackRoller,
    RudderShaft,
    RailAxlebox,
    WheelHub,
    Flywheel,
    MotorSpindle,
    BallScrew,
}

/// <summary>What kinds of machine have in common, and what follows from it for their bearings.</summary>
public enum Trait
{
    /// <summary>The two seats are not bored in one casing.</summary>
    SeparateHousings,
    TurningOuterRing,

    /// <summary>The load turns with the shaft, as an unbalance does.</summary>
    RotatingLoad,
    HeatedShaft,
    Washdown,
    BarelyTurning,
    HeavyDirt,

    /// <summary>The bearings share a casing with gears in oil.</summary>
    GearOil,
    InverterFed,
}

public enum LifeBasis
{
    Basic,
    Modified,
}

public enum Drive
{
    VBelt,
    FlatBelt,
    Chain,
    Coupling,
    ElasticCoupling,
}
