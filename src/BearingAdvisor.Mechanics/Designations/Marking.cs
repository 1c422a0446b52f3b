namespace BearingAdvisor.Mechanics.Designations;

/// <summary>One way of reading a marking.</summary>
/// <param name="Number">The basic designation in one spelling, without the marks around it.</param>
internal sealed record Marking(
    DesignationSystem System,
    SeriesRow Kind,
    string Number,
    string Series,
    string? DimensionSeries,
    double BoreMm,
    IReadOnlyList<Mark> Marks
)
{
    public bool FullyRead => Marks.All(mark => mark.Meaning is not null);

    /// <summary>What the marks say of design, closure, cage, variant, angle, arrangement or stabilised.</summary>
    public string? Effect(string name) =>
        Marks.Select(mark => mark.Value(name)).LastOrDefault(value => value is not null);

    /// <summary>A marking may name several variants, such as a tapered bore and the version for screens.</summary>
    public bool HasVariant(string variant) => Marks.Any(mark => mark.Value("variant") == variant);

    /// <summary>The clearance group or the precision class, from its own mark or a combined one such as P63.</summary>
    public string? Class(string position) =>
        Effect(position) ?? Marks.LastOrDefault(mark => mark.Position == position)?.Code;
}
