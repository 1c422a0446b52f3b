namespace BearingAdvisor;

public enum ShaftKind
{
    GearShaft,
    LineShaft,
    RotatingAxle,
    FixedAxle,
}

public enum Treatment
{
    Untreated,
    Normalised,
    QuenchedTempered,
    CaseHardened,
}

public enum SurfaceFinish
{
    Polished,
    GroundPolished,
    FineGround,
    Ground,
    FinishTurned,
    Turned,
    RoughTurned,
    Roughed,
}

public enum FactorForm
{
    Product,
    Sum,
}

public enum StrengthTheory
{
    Fourth,
    Third,
}

public enum TorsionCycle
{
    Pulsating,
    Reversed,
}

public enum GearType
{
    Spur,
    Helical,
    Herringbone,
    Bevel,
    Worm,
    WormWheel,
    VBelt,
    FlatBelt,
    Chain,
    Coupling,
    ElasticCoupling,
    OutputCoupling,
}

public enum PowerFlow
{
    In,
    Out,
}

public enum Hand
{
    Left,
    Right,
}

public enum NotchType
{
    Fillet,
    Groove,
    Keyway,
    KeywayDiscCutter,
    Spline,
    SplineInvolute,
    Thread,
    CrossHole,
    PressFit,
}
