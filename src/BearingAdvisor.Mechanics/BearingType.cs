namespace BearingAdvisor.Mechanics;

/// <summary>The kinds of bearing in the catalogue. All but the spherical plain ones roll.</summary>
public enum BearingType
{
    DeepGrooveBall,
    SelfAligningBall,
    AngularContactBall,
    CylindricalRoller,
    NeedleRoller,
    TaperedRoller,
    SphericalRoller,
    ThrustBall,
    ThrustCylindricalRoller,
    ThrustSphericalRoller,

    /// <summary>A sealed ball bearing with a spherical outside, alone or in its housing.</summary>
    InsertBall,

    /// <summary>A joint bearing or a rod end.</summary>
    SphericalPlain,
    ToroidalRoller,
    ThrustNeedleRoller,
}
