namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// A bearing's inside, and the lines that a defect makes, as multiples of the speed of one ring against the other
/// (SNFA). Slip moves them by about 1 %.
/// </summary>
/// <param name="RollingElements">In one row.</param>
public sealed record Geometry(
    int RollingElements,
    double ElementDiameterMm,
    double PitchDiameterMm,
    double ContactAngleDeg
)
{
    /// <summary>BPFO = Z·(1 − γ)/2, with γ = (Dw/Dpw)·cos α.</summary>
    internal double OuterRaceOrder => RollingElements * (1 - Ratio) / 2;

    /// <summary>BPFI = Z·(1 + γ)/2.</summary>
    internal double InnerRaceOrder => RollingElements * (1 + Ratio) / 2;

    /// <summary>BSF = Dpw·(1 − γ²)/(2·Dw). A spot on an element meets a raceway twice in each of its turns.</summary>
    internal double SpinOrder => PitchDiameterMm * (1 - Ratio * Ratio) / (2 * ElementDiameterMm);

    /// <summary>Whether the elements have room side by side.</summary>
    internal bool IsPossible => ElementDiameterMm <= 1.001 * PitchDiameterMm * Math.Sin(Math.PI / RollingElements);

    private double Ratio => ElementDiameterMm / PitchDiameterMm * Math.Cos(double.DegreesToRadians(ContactAngleDeg));

    /// <summary>FTF = (1 − γ)/2, or (1 + γ)/2 if the outer ring turns.</summary>
    internal double CageOrder(bool outerRingTurns) => (outerRingTurns ? 1 + Ratio : 1 - Ratio) / 2;
}
