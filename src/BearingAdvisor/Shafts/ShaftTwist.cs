namespace BearingAdvisor.Shafts;

/// <summary>How far a loaded shaft winds up.</summary>
internal sealed class ShaftTwist
{
    // A smaller torque is only what arithmetic leaves over where the torques balance.
    private const double LeastTorqueNmm = 1e-3;

    public ShaftTwist(ShaftState state, double shearModulus)
    {
        var model = state.Model;
        Compliances = new double[model.Pieces.Length];
        var angleDeg = 0.0;
        var leastDeg = 0.0;
        var mostDeg = 0.0;
        var twistedMm = 0.0;
        for (var piece = 0; piece < model.Pieces.Length; piece++)
        {
            var lengthMm = model.X[piece + 1] - model.X[piece];
            var torque = state.Torque(NodeSides.RightOf(piece));

            // The polar moment of a round section is twice its moment in bending.
            Compliances[piece] = lengthMm / (2 * shearModulus * model.Pieces[piece].Inertia);
            angleDeg += double.RadiansToDegrees(torque * Compliances[piece]);
            leastDeg = Math.Min(leastDeg, angleDeg);
            mostDeg = Math.Max(mostDeg, angleDeg);
            if (Math.Abs(torque) > LeastTorqueNmm)
            {
                twistedMm += lengthMm;
            }
        }

        AngleDeg = mostDeg - leastDeg;
        DegPerMetre = twistedMm > 0 ? 1000 * AngleDeg / twistedMm : 0;
    }

    /// <summary>Each piece's twist under a unit torque, in rad/(N·mm).</summary>
    public double[] Compliances { get; }

    /// <summary>The largest angle between any two sections.</summary>
    public double AngleDeg { get; }

    /// <summary>Over the length that carries a torque.</summary>
    public double DegPerMetre { get; }
}
