using BearingAdvisor.Mechanics.Vibration;

namespace BearingAdvisor.Mechanics.Contact;

/// <summary>The inside of one row of a radial bearing.</summary>
/// <param name="ContactAngleDeg">With no load; 0 for a deep groove or cylindrical bearing.</param>
public sealed record InnerGeometry(
    int RollingElements,
    double ElementDiameterMm,
    double PitchDiameterMm,
    double ContactAngleDeg
)
{
    /// <summary>The effective length of a roller; null for balls.</summary>
    public double? ElementLengthMm { get; init; }

    /// <summary>A groove's radius over the ball's diameter; null for rollers.</summary>
    public double? InnerGrooveRatio { get; init; }
    public double? OuterGrooveRatio { get; init; }

    internal double Cos => double.CosPi(ContactAngleDeg / 180);

    internal double Sin => double.SinPi(ContactAngleDeg / 180);

    /// <summary>γ = Dw·cos α/Dpw.</summary>
    internal double Gamma => ElementDiameterMm * Cos / PitchDiameterMm;

    /// <summary>Whether the elements have room side by side.</summary>
    internal bool IsPossible =>
        new Geometry(RollingElements, ElementDiameterMm, PitchDiameterMm, ContactAngleDeg).IsPossible;

    /// <summary>A ring that is loaded half way round has Fa = 1.26·Fr·tan α, or a little less with balls.</summary>
    internal double HalfLoadedThrustN(double radialN) => 1.26 * radialN * Sin / Cos;
}
