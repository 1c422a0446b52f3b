namespace BearingAdvisor.Mechanics.Designations;

/// <summary>One way of reading a marking.</summary>
/// <param name="Number">The basic designation in one spelling, without the marks around it.</param>
/// <param name="BoreMm">Null where the number does not tell it, as in inch sizes.</param>
internal sealed record Marking(
    DesignationSystem System,
    SeriesRow Kind,
    string Number,
    string Series,
    string? DimensionSeries,
    double? BoreMm,
    IReadOnlyList<Mark> Marks
)
{
    /// <summary>The adapter sleeve that follows a plus sign.</summary>
    public string? Sleeve { get; init; }

    public bool HasTaperedBore => HasVariant("tapered-bore") || Sleeve is not null;

    /// <summary>A GOST number whose bore is that of the bearing's sleeve.</summary>
    public bool NamesSleeveBore => Marks.Any(mark => mark.Has("on-sleeve"));

    /// <summary>open, or the kind and number of its shields or seals, whether these rub or not.</summary>
    public string Sealing => Effect("closure")?.Replace("light-", "", StringComparison.Ordinal) ?? "open";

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
