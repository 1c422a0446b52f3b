namespace BearingAdvisor.Mechanics.Contact;

/// <summary>What a bearing is put under, for the loads on its elements.</summary>
internal sealed record ContactDuty(double RadialN, double AxialN)
{
    /// <summary>The total radial one; below zero is preload. Bearings with a contact angle have none.</summary>
    public double ClearanceMm { get; init; }

    public double TiltRad { get; init; }

    /// <summary>If given, the tilt follows from it.</summary>
    public double? MomentNmm { get; init; }

    /// <summary>The rigid preload of two opposed rows.</summary>
    public double PreloadN { get; init; }

    public bool OuterRingTurns { get; init; }

    /// <summary>The same loads with no clearance, tilt or rigid preload, as the catalogue's life takes them.</summary>
    /// <remarks>Not public, or the record's ToString would print it without end.</remarks>
    internal ContactDuty Ideal => new(RadialN, AxialN) { OuterRingTurns = OuterRingTurns };
}
