namespace BearingAdvisor.Mechanics.Contact;

/// <summary>
/// A row of tapered rollers, each with δ = 0.000077·Q^0.9/Lwe^0.8 (NSK E1102, 15.1) and no tilt. Summed round the ring,
/// that gives Sjövall's integrals Jr and Ja, and under thrust δa = 0.000077·Fa^0.9/(sin^1.9 α·Z^0.9·Lwe^0.8).
/// </summary>
internal sealed class TaperedRow : Row
{
    private const double Exponent = 10.0 / 9;

    private readonly double lengthMm;
    private readonly double springConstant;
    private readonly double cos;
    private readonly double sin;

    public TaperedRow(InnerGeometry geometry)
        : base(geometry)
    {
        lengthMm = geometry.ElementLengthMm ?? throw new ArgumentException("Rollers need their length.");
        springConstant = Math.Pow(Math.Pow(lengthMm, 0.8) / 0.000077, Exponent);
        cos = geometry.Cos;
        sin = geometry.Sin;
    }

    public override bool TakesThrust => true;

    public override double ReachMm => 0.01 * Geometry.ElementDiameterMm;

    public override double WeibullSlope => RollerFatigue.WeibullSlope;

    public override double TiltArmMm => MomentArmMm;

    public override double MomentArmMm => Geometry.PitchDiameterMm / 2;

    public override Response Respond(Triple movement)
    {
        Response response = default;
        foreach (var place in Places)
        {
            var depth = Normal(place).Dot(movement);
            if (depth > 0)
            {
                response.AddContact(Normal(place), place.Count * ElementLoadN(movement, place), depth, Exponent);
            }
        }

        return response;
    }

    public override Triple FirstGuess(Triple load)
    {
        var count = Geometry.RollingElements;
        return new(DepthUnder(2 * load.Radial / count), DepthUnder(load.Axial / (count * sin)) / sin, 0);
    }

    public override double ElementLoadN(Triple movement, Place place) =>
        springConstant * Math.Pow(Math.Max(0, Normal(place).Dot(movement)), Exponent);

    public override double PeakStressMpa(Triple movement) =>
        Hertz.LineStressMpa(Places.Max(place => ElementLoadN(movement, place)) / lengthMm, Geometry);

    /// <summary>With no slices this is no reference life. It only compares two states of one bearing.</summary>
    public override double LifeMrev(Triple movement, double ratingN, bool outerRingTurns)
    {
        var fatigue = new RollerFatigue(Geometry, ratingN, slices: 1, outerRingTurns);
        fatigue.AddSlice(Places, place => ElementLoadN(movement, place));
        return fatigue.LifeMrev;
    }

    private Triple Normal(Place place) => new(cos * place.Cos, sin, 0);

    private double DepthUnder(double loadN) => Math.Pow(loadN / springConstant, 1 / Exponent);
}
