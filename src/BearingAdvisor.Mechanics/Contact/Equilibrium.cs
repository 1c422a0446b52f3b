namespace BearingAdvisor.Mechanics.Contact;

/// <summary>
/// Finds the movement at which the elements balance the loads, by Newton's method. The elements' energy less the work
/// of the loads is convex, so a step is halved until that falls.
/// </summary>
internal static class Equilibrium
{
    private const int MostSteps = 300;
    private const int MostHalvings = 40;
    private const double Tolerance = 1e-7;

    // Near the answer the energy changes by less than its own rounding.
    private const double EnergyRounding = 1e-12;

    // Inside the play there is no stiffness, so a trace of it is lent to keep the step finite.
    private const double LentStiffnessShare = 1e-9;

    /// <summary>Null if no balance is found.</summary>
    /// <param name="free">1 for each movement that is solved for, and 0 for one that stays as it starts.</param>
    /// <param name="reachMm">The longest step.</param>
    public static Triple? Find(Func<Triple, Response> respond, Triple load, Triple start, Triple free, double reachMm)
    {
        var at = start;
        var response = respond(at);
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var unbalanced = (load - response.Force).Times(free);

            // Under a preload alone there is no outer load to measure by.
            var scaleN = Math.Max(load.Length, response.EnergyNmm / reachMm);
            if (unbalanced.Length <= Tolerance * scaleN)
            {
                return at;
            }

            var step = NewtonStep(response, unbalanced, free, reachMm);
            if (Descend(respond, load, at, response, step) is not { } lower)
            {
                return null;
            }

            (at, response) = lower;
        }

        return null;
    }

    private static (Triple At, Response Response)? Descend(
        Func<Triple, Response> respond,
        Triple load,
        Triple from,
        Response before,
        Triple step
    )
    {
        var rounding = EnergyRounding * (before.EnergyNmm + load.Length * from.Length);
        for (var halvings = 0; halvings < MostHalvings; halvings++)
        {
            var after = respond(from + step);
            var gain = after.EnergyNmm - before.EnergyNmm - load.Dot(step);
            if (gain <= rounding)
            {
                return (from + step, after);
            }

            step = 0.5 * step;
        }

        return null;
    }

    // Cramer's rule. A movement that is held gets an equation of its own, which says that it does not move.
    private static Triple NewtonStep(Response response, Triple unbalanced, Triple free, double reachMm)
    {
        var diagonal = new Triple(response.RadialRow.Radial, response.AxialRow.Axial, response.TiltRow.Tilt);
        var lent = LentStiffnessShare * (diagonal.Length + unbalanced.Length / reachMm);
        var first = free.Radial * response.RadialRow.Times(free) + new Triple(lent, 0, 0);
        var second = free.Axial * response.AxialRow.Times(free) + new Triple(0, lent, 0);
        var third = free.Tilt * response.TiltRow.Times(free) + new Triple(0, 0, lent);

        var adjugate = new Triple(
            unbalanced.Dot(second.Cross(third)),
            unbalanced.Dot(third.Cross(first)),
            unbalanced.Dot(first.Cross(second))
        );
        var determinant = first.Dot(second.Cross(third));
        var step = determinant > 0 ? 1 / determinant * adjugate : 1 / lent * unbalanced;
        return Math.Min(1, reachMm / step.Length) * step;
    }
}
