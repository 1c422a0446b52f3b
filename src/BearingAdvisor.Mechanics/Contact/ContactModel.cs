namespace BearingAdvisor.Mechanics.Contact;

/// <summary>A bearing or matched set with its inner geometry, ready to be put under a duty.</summary>
internal sealed record ContactModel(Bearing Bearing, InnerGeometry Geometry)
{
    /// <summary>Null if the elements cannot balance the loads.</summary>
    public LoadDistribution? Solve(ContactDuty duty)
    {
        var row = RowWith(duty.ClearanceMm);
        if (Preloaded(row, duty.PreloadN) is not { } rows)
        {
            return null;
        }

        var takesTilt = RowLayout.TakesTilt(Bearing);
        var momentNmm = takesTilt ? duty.MomentNmm : null;
        Triple load = new(duty.RadialN, row.TakesThrust ? duty.AxialN : 0, momentNmm / row.MomentArmMm ?? 0);
        Triple free = new(1, row.TakesThrust ? 1 : 0, momentNmm is null ? 0 : 1);
        var tiltRad = takesTilt && momentNmm is null ? duty.TiltRad : 0;
        var start = rows.FirstGuess(load) with { Tilt = row.TiltArmMm * tiltRad };
        return Equilibrium.Find(rows.Respond, load, start, free, row.ReachMm) is { } movement
            ? new(rows, movement, RowLayout.RowRatingN(Bearing), duty.OuterRingTurns)
            : null;
    }

    /// <summary>The thrust that moves one row so far from first contact, with no radial load.</summary>
    public double ThrustAtN(double axialMm) => RowWith(clearanceMm: 0).Respond(new(0, axialMm, 0)).Force.Axial;

    private RowSet? Preloaded(Row row, double preloadN)
    {
        var rows = new RowSet(row, RowLayout.Rows(Bearing), RowLayout.IsOpposed(Bearing), PreloadMm: 0);
        if (preloadN == 0 || !rows.IsOpposed)
        {
            return rows;
        }

        Triple thrust = new(0, preloadN, 0);
        var pressed = Equilibrium.Find(row.Respond, thrust, row.FirstGuess(thrust), free: new(0, 1, 0), row.ReachMm);
        return pressed is null ? null : rows with { PreloadMm = pressed.Value.Axial };
    }

    private Row RowWith(double clearanceMm) =>
        Bearing.Type switch
        {
            BearingType.TaperedRoller => new TaperedRow(Geometry),
            BearingType.AngularContactBall => new BallRow(Geometry, clearanceMm: 0),
            _ when Bearing.IsBall => new BallRow(Geometry, clearanceMm),
            _ => new RollerRow(Geometry, clearanceMm),
        };
}
