namespace BearingAdvisor.Mechanics.Designations;

/// <summary>One way of reading a marking.</summary>
/// <param name="Number">The basic designation in one spelling, without the marks around it.</param>
internal sealed record Marking(
    DesignationSystem System, SeriesRow Kind, string Number, string Series, string? DimensionSeries, double BoreMm, IReadOnlyList<Mark> Marks)
{
    public bool FullyRead => Marks.All(mark => mark.Meaning is not null);

    /// <summary>What the marks say of closure, cage, variant, angle, arrangement or stabilised.</summary>
    public string? Effect(string name) => Marks
        .SelectMany(mark => mark.Effect?.Split(';') ?? [])
        .LastOrDefault(effect => effect.StartsWith(name + "=", StringComparison.Ordinal))?[(name.Length + 1)..];

    /// <summary>The clearance group or the precision class, from its own mark or a combined one such as P63.</summary>
    public string? Class(string position) => Effect(position) ?? Marks.LastOrDefault(mark => mark.Position == position)?.Code;
}

/// <summary>A part of a marking. Meaning is null when the code is in no table.</summary>
internal sealed record Mark(string Position, string Code, string? Meaning, string? Effect = null, string? Source = null);

/// <summary>An ISO series or a GOST design code, and the kind of bearing that it stands for.</summary>
internal sealed record SeriesRow(DesignationSystem System, string Code, BearingType Type, string? Design, string? DimensionSeries, string Source);

internal sealed record CodeRow(DesignationSystem System, string Position, string Code, string? Maker, string Meaning, string? Effect, string Source);
