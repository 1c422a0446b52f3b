using BearingAdvisor.Cases;

namespace BearingAdvisor;

/// <summary>A parallel key, by its middle. Its section follows from the diameter.</summary>
public sealed record ParallelKey
{
    [Key("Place", Dimension.Length, Min = -1e6, Max = 1e6, Required = true)]
    public double? XMm { get; init; }

    [Key("Length", Dimension.Length, Min = 1, Required = true)]
    public double? LengthMm { get; init; }

    [Key("1, or 2 opposite each other", Min = 1, Max = 2)]
    public int? Count { get; init; }

    [Key("The hub is not steel")]
    public bool? CastIronHub { get; init; }

    [Key("Its ends are not rounded")]
    public bool? SquareEnds { get; init; }

    [Key("The keyway is not end milled")]
    public bool? DiscCutter { get; init; }
}
