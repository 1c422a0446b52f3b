namespace BearingAdvisor.Storage;

/// <summary>What a type can take, in its worst series. Speeds are n·dm in mm/min.</summary>
internal sealed record TypeLimits
{
    public required string AxialDirection { get; init; }
    public double? MisalignmentArcmin { get; init; }
    public double? NdmGreaseLight { get; init; }
    public double? NdmGreaseNormal { get; init; }
    public double? NdmGreaseHeavy { get; init; }
    public double? NdmGostGrease { get; init; }
    public double? NdmGostOil { get; init; }

    /// <summary>Where it lets a shaft grow: inside, seat, by-flexing of the support, or no.</summary>
    public required string Floating { get; init; }
    public bool Separable { get; init; }
    public double? FrictionCoefficient { get; init; }
}

/// <summary>A kind of bearing that the catalogue has for a shaft.</summary>
internal sealed record ShaftFit(Mechanics.BearingType Type, string? Range, string? Housing, bool OnSleeve);

internal sealed record Seal(
    string Kind,
    string? Material,
    double? SpeedMaxMs,
    double? TemperatureMinC,
    double? TemperatureMaxC
);

/// <summary>A material of rings, rolling elements, cages or journals.</summary>
public sealed record Material(string Name, string Part, string Description, string Source);

/// <summary>A published work that rules and figures cite by its key.</summary>
public sealed record Source(string Key, string Title);

/// <summary>A level of cleanliness, with its constants for ISO 281 annex A.</summary>
internal sealed record Cleanliness(string Lubrication, string Level, double C1, double C2);
