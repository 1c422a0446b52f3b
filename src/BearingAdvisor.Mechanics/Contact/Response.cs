namespace BearingAdvisor.Mechanics.Contact;

/// <summary>What the elements answer to a movement of the rings: their energy, its slope and its curvature.</summary>
internal struct Response
{
    public double EnergyNmm { get; private set; }

    public Triple Force { get; private set; }

    // The rows of the symmetric tangent stiffness, in N/mm.
    public Triple RadialRow { get; private set; }

    public Triple AxialRow { get; private set; }

    public Triple TiltRow { get; private set; }

    /// <summary>Adds a contact with Q = c·δⁿ, whose δ grows by the dot product of a movement with the normal.</summary>
    public void AddContact(Triple normal, double loadN, double depthMm, double exponent)
    {
        EnergyNmm += loadN * depthMm / (exponent + 1);
        Force += loadN * normal;
        AddSpring(normal, exponent * loadN / depthMm);
    }

    public void AddSpring(Triple direction, double stiffness)
    {
        RadialRow += stiffness * direction.Radial * direction;
        AxialRow += stiffness * direction.Axial * direction;
        TiltRow += stiffness * direction.Tilt * direction;
    }

    /// <param name="facing">1 for a row that the thrust presses on, and −1 for one that faces the other way.</param>
    public void AddRow(Response row, double facing)
    {
        Triple signs = new(1, facing, facing);
        EnergyNmm += row.EnergyNmm;
        Force += row.Force.Times(signs);
        RadialRow += row.RadialRow.Times(signs);
        AxialRow += facing * row.AxialRow.Times(signs);
        TiltRow += facing * row.TiltRow.Times(signs);
    }
}
