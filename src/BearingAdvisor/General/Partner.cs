namespace BearingAdvisor.General;

/// <summary>The bearing that is already chosen for the shaft's other end.</summary>
internal sealed record Partner(string? Designation, string Type, string? DimensionSeries);
