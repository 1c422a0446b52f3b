namespace BearingAdvisor.Mechanics.Contact;

/// <summary>Equal rows that move together. Opposed, they stand at δ0 + δa and δ0 − δa.</summary>
/// <param name="PreloadMm">δ0, by which the preload presses each opposed row.</param>
internal sealed record RowSet(Row Row, int Count, bool IsOpposed, double PreloadMm)
{
    public Response Respond(Triple movement)
    {
        Response total = default;
        var pressed = Row.Respond(OfRow(0, movement));
        for (var row = 0; row < Count; row++)
        {
            var facing = Facing(row);
            total.AddRow(facing > 0 ? pressed : Row.Respond(OfRow(row, movement)), facing);
        }

        return total;
    }

    /// <summary>How one row moves when the set does. Row 0 is the one that the thrust presses on.</summary>
    public Triple OfRow(int row, Triple movement) => movement with { Axial = PreloadMm + Facing(row) * movement.Axial };

    public Triple FirstGuess(Triple load) => PreloadMm > 0 ? default : Row.FirstGuess(1.0 / Count * load);

    private double Facing(int row) => IsOpposed && row == 1 ? -1 : 1;
}
