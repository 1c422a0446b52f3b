namespace BearingAdvisor.Mechanics.Contact;

/// <summary>A row of balls in deep grooves or at an angle (ISO/TS 16281, section 4).</summary>
internal sealed class BallRow : Row
{
    private const double Exponent = 1.5;

    private readonly double innerRatio;
    private readonly double outerRatio;

    // A: how far apart the centres of the two grooves are when a ball just touches both.
    private readonly double touchingMm;

    // Where those centres stand before the rings move.
    private readonly double radialGapMm;
    private readonly double axialGapMm;

    // cp in Q = cp·δ^1.5.
    private readonly double springConstant;
    private readonly double unitStressMpa;

    /// <param name="clearanceMm">The total radial one; below zero is preload.</param>
    public BallRow(InnerGeometry geometry, double clearanceMm)
        : base(geometry)
    {
        innerRatio = geometry.InnerGrooveRatio ?? throw new ArgumentException("Balls need their groove ratios.");
        outerRatio = geometry.OuterGrooveRatio ?? throw new ArgumentException("Balls need their groove ratios.");
        var ballMm = geometry.ElementDiameterMm;
        var gamma = geometry.Gamma;
        var inner = Hertz.OfBall(ballMm, innerRatio, gamma / (1 - gamma));
        var outer = Hertz.OfBall(ballMm, outerRatio, -gamma / (1 + gamma));
        springConstant = Math.Pow(inner.DepthMm + outer.DepthMm, -Exponent);
        unitStressMpa = Math.Max(inner.StressMpa, outer.StressMpa);

        touchingMm = (innerRatio + outerRatio - 1) * ballMm;
        radialGapMm = touchingMm * geometry.Cos - clearanceMm / 2;
        axialGapMm = touchingMm * geometry.Sin;
        TiltArmMm = MomentArmMm + (innerRatio - 0.5) * ballMm * Math.Min(1, radialGapMm / touchingMm);
    }

    public override bool TakesThrust => true;

    public override double ReachMm => 0.2 * touchingMm;

    public override double WeibullSlope => 10.0 / 9;

    public override double TiltArmMm { get; }

    public override double MomentArmMm => Geometry.PitchDiameterMm / 2;

    private bool IsAngular => axialGapMm > 0;

    public override Response Respond(Triple movement)
    {
        Response response = default;
        foreach (var place in Places)
        {
            var (radial, axial, distance) = GrooveCentres(movement, place);
            var depth = distance - touchingMm;
            if (depth <= 0)
            {
                continue;
            }

            var loadN = place.Count * LoadAt(depth);
            var cos = radial / distance;
            var sin = axial / distance;
            response.AddContact(new(cos * place.Cos, sin, sin * place.Cos), loadN, depth, Exponent);

            // The contact angle turns as the rings move across it, unless the ball has reached the groove's floor.
            if (!IsAngular || axial > 0)
            {
                response.AddSpring(new(-sin * place.Cos, cos, cos * place.Cos), loadN / distance);
            }
        }

        return response;
    }

    public override Triple FirstGuess(Triple load)
    {
        var count = Geometry.RollingElements;
        var radialDepthMm = DepthUnder(load.Radial * 4.37 / count);
        if (load.Axial == 0 && !IsAngular)
        {
            var playMm = Math.Max(0, touchingMm - radialGapMm);
            return new(load.Radial > 0 ? playMm + radialDepthMm : 0, 0, 0);
        }

        // Under thrust a deep groove bearing works at 15° or so, whose sine is a quarter.
        var distanceMm = touchingMm + DepthUnder(load.Axial / (count * Math.Max(0.25, Geometry.Sin)));
        var axialMm = Math.Sqrt(Math.Max(0, distanceMm * distanceMm - radialGapMm * radialGapMm));
        return new(radialDepthMm / 2, axialMm - axialGapMm, 0);
    }

    public override double ElementLoadN(Triple movement, Place place) =>
        LoadAt(Math.Max(0, GrooveCentres(movement, place).Distance - touchingMm));

    public override double PeakStressMpa(Triple movement) =>
        unitStressMpa * Math.Cbrt(Places.Max(place => ElementLoadN(movement, place)));

    public override double LifeMrev(Triple movement, double ratingN, bool outerRingTurns)
    {
        var count = Geometry.RollingElements;
        var cubes = 0.0;
        var higherPowers = 0.0;
        foreach (var place in Places)
        {
            var loadN = ElementLoadN(movement, place);
            cubes += place.Count * loadN * loadN * loadN;
            higherPowers += place.Count * Math.Pow(loadN, 10.0 / 3);
        }

        var onTurningRingN = Math.Cbrt(cubes / count);
        var onStandingRingN = Math.Pow(higherPowers / count, 0.3);
        var (innerRatingN, outerRatingN) = ElementRatingsN(ratingN);
        var innerShare = (outerRingTurns ? onStandingRingN : onTurningRingN) / innerRatingN;
        var outerShare = (outerRingTurns ? onTurningRingN : onStandingRingN) / outerRatingN;
        return Math.Pow(Math.Pow(innerShare, 10.0 / 3) + Math.Pow(outerShare, 10.0 / 3), -0.9);
    }

    // Qci and Qce. Only the plain cosine, and not cos^0.7, returns L10 for a half-loaded ring.
    private (double Inner, double Outer) ElementRatingsN(double ratingN)
    {
        var gamma = Geometry.Gamma;
        var conformity = innerRatio * (2 * outerRatio - 1) / (outerRatio * (2 * innerRatio - 1));
        var ringRatio = 1.044 * Math.Pow((1 - gamma) / (1 + gamma), 1.72) * Math.Pow(conformity, 0.41);
        var ringPower = Math.Pow(ringRatio, 10.0 / 3);
        var perBallN = ratingN / (Geometry.RollingElements * Geometry.Cos);
        return (perBallN * Math.Pow(1 + ringPower, 0.3) / 0.407, perBallN * Math.Pow(1 + 1 / ringPower, 0.3) / 0.389);
    }

    private (double Radial, double Axial, double Distance) GrooveCentres(Triple movement, Place place)
    {
        var radial = Math.Max(0, radialGapMm + movement.Radial * place.Cos);
        var axial = axialGapMm + movement.Axial + movement.Tilt * place.Cos;

        // An angular bearing has no shoulder on its other side.
        if (IsAngular)
        {
            axial = Math.Max(0, axial);
        }

        return (radial, axial, Math.Sqrt(radial * radial + axial * axial));
    }

    private double LoadAt(double depthMm) => springConstant * depthMm * Math.Sqrt(depthMm);

    private double DepthUnder(double loadN) => Math.Pow(loadN / springConstant, 1 / Exponent);
}
