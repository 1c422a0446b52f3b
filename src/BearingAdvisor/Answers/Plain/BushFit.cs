namespace BearingAdvisor;

/// <summary>The standard size of a bush, where one exists, and its fits. What no source gives is null.</summary>
public sealed record BushFit
{
    public string? Maker { get; init; }
    public string? Designation { get; init; }
    public double? OutsideMm { get; init; }
    public double? LengthMm { get; init; }
    public string? HousingClass { get; init; }
    public string? BoreClass { get; init; }
    public string? ShaftClass { get; init; }

    /// <summary>On the diameter, from the classes of bore and shaft.</summary>
    public double? ClearanceMinUm { get; init; }
    public double? ClearanceMaxUm { get; init; }
}
