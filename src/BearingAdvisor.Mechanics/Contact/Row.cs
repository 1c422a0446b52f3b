namespace BearingAdvisor.Mechanics.Contact;

/// <summary>One row of elements between rigid rings, at rest. Element 0 stands under the radial load.</summary>
internal abstract class Row
{
    protected Row(InnerGeometry geometry)
    {
        Geometry = geometry;
        Places = new Place[geometry.RollingElements / 2 + 1];
        for (var i = 0; i < Places.Length; i++)
        {
            var isOnLoadLine = i == 0 || 2 * i == geometry.RollingElements;
            Places[i] = new(Math.Cos(Math.Tau * i / geometry.RollingElements), isOnLoadLine ? 1 : 2);
        }
    }

    public InnerGeometry Geometry { get; }

    /// <summary>The ring is loaded alike on both sides of the load, so only half of it is worked out.</summary>
    public Place[] Places { get; }

    public abstract bool TakesThrust { get; }

    /// <summary>The longest step that a solve may take.</summary>
    public abstract double ReachMm { get; }

    /// <summary>Lives L combine as (Σ L^−e)^(−1/e).</summary>
    public abstract double WeibullSlope { get; }

    /// <summary>The movement at a tilt of one radian.</summary>
    public abstract double TiltArmMm { get; }

    public abstract double MomentArmMm { get; }

    public abstract Response Respond(Triple movement);

    /// <summary>A movement that has the elements in contact, near the one that the load will give.</summary>
    public abstract Triple FirstGuess(Triple load);

    public abstract double ElementLoadN(Triple movement, Place place);

    public abstract double PeakStressMpa(Triple movement);

    /// <summary>The basic reference life L10r, in millions of turns.</summary>
    /// <param name="ratingN">C of this one row.</param>
    public abstract double LifeMrev(Triple movement, double ratingN, bool outerRingTurns);

    /// <param name="Cos">Of its angle from the load.</param>
    /// <param name="Count">How many elements stand at that angle.</param>
    public readonly record struct Place(double Cos, int Count);
}
