namespace BearingAdvisor.Mechanics;

/// <summary>The ten kinds of rolling bearing in the catalogue.</summary>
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
}
