namespace BearingAdvisor;

/// <summary>ISO 286 classes of the seats, with their deviations from the nominal size. Null where the tables give none.</summary>
public sealed record Fits(string? Shaft, double? ShaftLowerUm, double? ShaftUpperUm, string? Housing, double? HousingLowerUm, double? HousingUpperUm);

/// <summary>The advised radial clearance group, and its range under the largest probable loss; below zero is preload.</summary>
/// <param name="Group">Null when even the largest group is too small.</param>
public sealed record Clearance(string? Group, double LossUm, double? OperatingMinUm, double? OperatingMaxUm);
