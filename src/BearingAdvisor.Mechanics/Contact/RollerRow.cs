namespace BearingAdvisor.Mechanics.Contact;

/// <summary>A row of cylindrical or needle rollers with the standard profile, by slices (ISO/TS 16281, 5).</summary>
internal sealed class RollerRow : Row
{
    private const int Slices = 41;
    private const double Exponent = 10.0 / 9;

    // The load of a slice is raised towards the roller's ends, for the stress at an edge.
    private static readonly double[] EdgeFactors = [.. Enumerable.Range(0, Slices).Select(EdgeFactor)];

    private readonly double lengthMm;
    private readonly double clearanceMm;
    private readonly double sliceConstant;

    // For each slice, what the clearance and the profile leave to be closed.
    private readonly double[] gapsMm = new double[Slices];

    /// <param name="clearanceMm">The total radial one; below zero is preload.</param>
    public RollerRow(InnerGeometry geometry, double clearanceMm)
        : base(geometry)
    {
        this.clearanceMm = clearanceMm;
        lengthMm = geometry.ElementLengthMm ?? throw new ArgumentException("Rollers need their length.");
        sliceConstant = 35_948 * Math.Pow(lengthMm, 8.0 / 9) / Slices;
        for (var slice = 0; slice < Slices; slice++)
        {
            gapsMm[slice] = clearanceMm / 2 + 2 * ProfileMm(Math.Abs(Offset(slice)) * lengthMm / 2);
        }
    }

    public override bool TakesThrust => false;

    public override double ReachMm => 0.01 * Geometry.ElementDiameterMm + Math.Abs(clearanceMm);

    public override double WeibullSlope => RollerFatigue.WeibullSlope;

    public override double TiltArmMm => lengthMm / 2;

    public override double MomentArmMm => lengthMm / 2;

    public override Response Respond(Triple movement)
    {
        Response response = default;
        foreach (var place in Places)
        {
            for (var slice = 0; slice < Slices; slice++)
            {
                var depth = DepthMm(movement, place, slice);
                if (depth > 0)
                {
                    Triple normal = new(place.Cos, 0, Offset(slice) * place.Cos);
                    response.AddContact(normal, place.Count * LoadAt(depth), depth, Exponent);
                }
            }
        }

        return response;
    }

    public override Triple FirstGuess(Triple load)
    {
        var heaviestN = 4.08 * load.Radial / Geometry.RollingElements;
        var depthMm = Math.Pow(heaviestN / (Slices * sliceConstant), 1 / Exponent);
        return new(load.Radial > 0 ? Math.Max(0, clearanceMm / 2) + depthMm : 0, 0, 0);
    }

    public override double ElementLoadN(Triple movement, Place place) =>
        Enumerable.Range(0, Slices).Sum(slice => LoadAt(DepthMm(movement, place, slice)));

    /// <summary>It leaves out the peak at an edge, so under tilt it is a lower bound.</summary>
    public override double PeakStressMpa(Triple movement)
    {
        double DeepestAt(Place place) => Enumerable.Range(0, Slices).Max(slice => DepthMm(movement, place, slice));
        return Hertz.LineStressMpa(LoadAt(Places.Max(DeepestAt)) * Slices / lengthMm, Geometry);
    }

    public override double LifeMrev(Triple movement, double ratingN, bool outerRingTurns)
    {
        var fatigue = new RollerFatigue(Geometry, ratingN, Slices, outerRingTurns);
        foreach (var slice in Enumerable.Range(0, Slices))
        {
            fatigue.AddSlice(Places, place => EdgeFactors[slice] * LoadAt(DepthMm(movement, place, slice)));
        }

        return fatigue.LifeMrev;
    }

    /// <summary>From the roller's middle to that of a slice, in half lengths.</summary>
    private static double Offset(int slice) => (2.0 * slice + 1 - Slices) / Slices;

    private static double EdgeFactor(int slice)
    {
        var fromMiddle = Math.Abs(2 * slice + 1 - Slices);
        return fromMiddle == 0 ? 1 : 1 - 0.01 / Math.Log(1.985 * fromMiddle / (2 * Slices - 2));
    }

    // A short roller is crowned from end to end, and a long one only near its ends.
    private double ProfileMm(double fromMiddleMm)
    {
        var rollerMm = Geometry.ElementDiameterMm;
        var crownedMm = 2.5 * rollerMm;
        if (lengthMm <= crownedMm)
        {
            return -0.00035 * rollerMm * Math.Log(1 - Math.Pow(2 * fromMiddleMm / lengthMm, 2));
        }

        var intoCrown = Math.Max(0, 2 * fromMiddleMm - (lengthMm - crownedMm)) / crownedMm;
        return -0.0005 * rollerMm * Math.Log(1 - intoCrown * intoCrown);
    }

    private double DepthMm(Triple movement, Place place, int slice) =>
        (movement.Radial + movement.Tilt * Offset(slice)) * place.Cos - gapsMm[slice];

    private double LoadAt(double depthMm) => depthMm > 0 ? sliceConstant * Math.Pow(depthMm, Exponent) : 0;
}
