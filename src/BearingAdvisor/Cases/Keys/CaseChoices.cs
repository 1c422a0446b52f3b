namespace BearingAdvisor;

public enum Family
{
    Rolling,
    Plain,
}

public enum AxialDirection
{
    One,
    Both,
}

public enum Shock
{
    None,
    Light,
    Moderate,
    Heavy,
}

public enum Surroundings
{
    Dust,
    Splash,
    Submerged,
    Corrosive,
    Food,
}

public enum Need
{
    Quiet,
    Precise,
    LowCost,
}

public enum LifeMethod
{
    Iso,
    Gost,
}

public enum Ring
{
    Inner,
    Outer,
}

public enum Arrangement
{
    LocatingFloating,
    BackToBack,
    FaceToFace,
}

public enum Side
{
    A,
    B,
}

public enum Role
{
    Locating,
    Floating,
    Opposed,
}

public enum Housing
{
    Bored,
    PillowUnit,
    FlangeUnit,
    TakeUpUnit,
    PlummerBlock,
}

public enum LoadDirection
{
    Steady,
    Pulsating,
    Alternating,
}

public enum MachineSize
{
    Small,
    Medium,
    Large,
}

public enum Foundation
{
    Rigid,
    Flexible,
}

public enum PlainLubrication
{
    Oil,
    Grease,
    Water,
    Dry,
}

public enum OilSupply
{
    Ring,
    Circulation,
}

public enum PlainKind
{
    /// <summary>A journal, a thrust face or both.</summary>
    Bush,
    HydrostaticPad,
    Centre,
    Pivot,
}

public enum PadFeed
{
    Capillary,
    ConstantFlow,
}

public enum CupMaterial
{
    Sapphire,
    Agate,
    Bronze,
    Brass,
    Steel,
}
