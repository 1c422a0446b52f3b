namespace BearingAdvisor.Mechanics.Designations;

/// <summary>An ISO series or a GOST design code, and the kind of bearing that it stands for.</summary>
internal sealed record SeriesRow(
    DesignationSystem System,
    string Code,
    BearingType Type,
    string? Design,
    string? DimensionSeries,
    string Source
)
{
    /// <summary>The series of which this is the trade's spelling, as 52 is of 32.</summary>
    public string? SameAs { get; init; }

    /// <param name="name">A series code, a type, or a type and its design: angular-contact-ball:double-row.</param>
    public bool IsCalled(string name)
    {
        var parts = name.Split(':');
        var typeName = parts[0].Replace("-", "", StringComparison.Ordinal);
        var isOfType = typeName.Equals(Type.ToString(), StringComparison.OrdinalIgnoreCase);
        var isOfDesign = parts.Length == 1 || parts[1] == (Design ?? "single-row");
        return name == Code || (isOfType && isOfDesign);
    }
}
