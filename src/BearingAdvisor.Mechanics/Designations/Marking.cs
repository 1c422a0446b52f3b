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

/// <summary>A part of a marking. Meaning is null when the code is in no table.</summary>
internal sealed record Mark(string Position, string Code, string? Meaning, string? Effect = null, string? Source = null)
{
    private string[] Effects => Effect?.Split(';') ?? [];

    public bool Has(string effect) => Effects.Contains(effect) || Value(effect) is not null;

    public string? Value(string effect) =>
        Array.Find(Effects, entry => entry.StartsWith(effect + "=", StringComparison.Ordinal))?[(effect.Length + 1)..];
}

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

/// <param name="AppliesTo">The kinds of bearing on which the code has this meaning; empty for all others.</param>
internal sealed record CodeRow(
    DesignationSystem System,
    string Position,
    string Code,
    string? Maker,
    string Meaning,
    string? Effect,
    string Source,
    IReadOnlyList<string> AppliesTo
);
