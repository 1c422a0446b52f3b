namespace BearingAdvisor.Mechanics.Contact;

/// <summary>A bearing whose elements balance its loads. Movements count from the centred rings.</summary>
internal sealed class LoadDistribution(RowSet rows, Triple movement, double? rowRatingN, bool outerRingTurns)
{
    // An element counts as loaded above this share of the largest load.
    private const double LoadedShare = 0.001;

    private readonly Response response = rows.Respond(movement);

    public double RadialMm => movement.Radial;

    public double AxialMm => movement.Axial;

    public double TiltRad => movement.Tilt / rows.Row.TiltArmMm;

    public double MomentNmm => response.Force.Tilt * rows.Row.MomentArmMm;

    /// <summary>What the elements carry together.</summary>
    public Triple Force => response.Force;

    /// <summary>The tangent, with the other movements held.</summary>
    public double RadialStiffnessNMm => response.RadialRow.Radial;

    public double AxialStiffnessNMm => response.AxialRow.Axial;

    /// <summary>Of the row that the thrust presses on, from under the load to the far side.</summary>
    public double[] ElementLoadsN =>
        field ??= Array.ConvertAll(rows.Row.Places, place => rows.Row.ElementLoadN(rows.OfRow(0, movement), place));

    public double MaxElementLoadN => ElementLoadsN.Max();

    /// <summary>In that row.</summary>
    public int LoadedElements
    {
        get
        {
            var leastN = LoadedShare * MaxElementLoadN;
            return rows.Row.Places.Where((_, index) => ElementLoadsN[index] > leastN).Sum(place => place.Count);
        }
    }

    public double MaxStressMpa => rows.Row.PeakStressMpa(rows.OfRow(0, movement));

    /// <summary>The thrust at which the other row comes free; null with no rigid preload.</summary>
    public double? LiftOffN => rows.PreloadMm > 0 ? rows.Respond(new(0, rows.PreloadMm, 0)).Force.Axial : null;

    /// <summary>L10r in millions of turns, which is infinite with no load; null if the rating is unknown.</summary>
    public double? LifeMrev()
    {
        if (rowRatingN is not { } ratingN)
        {
            return null;
        }

        var slope = rows.Row.WeibullSlope;
        var damage = 0.0;
        for (var row = 0; row < rows.Count; row++)
        {
            damage += Math.Pow(rows.Row.LifeMrev(rows.OfRow(row, movement), ratingN, outerRingTurns), -slope);
        }

        return Math.Pow(damage, -1 / slope);
    }
}
