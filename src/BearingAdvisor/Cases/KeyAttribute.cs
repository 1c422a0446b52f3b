namespace BearingAdvisor.Cases;

/// <summary>Makes a property of the case a key of files and a flag of the command line. Limits are in the property's unit.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string help, Dimension dimension = Dimension.None) : Attribute
{
    public string Help => help;

    public Dimension Dimension => dimension;

    public double Min { get; init; }

    public double Max { get; init; } = 1e9;

    /// <summary>Within a part of a case, it may not be left out.</summary>
    public bool Required { get; init; }

    /// <summary>It has parts of its own, which a flag cannot give.</summary>
    public bool InFileOnly { get; init; }

    public Consultations For { get; init; } = Consultations.Advise | Consultations.Check | Consultations.Plain;

    /// <summary>A diagnosis takes the keys of the checks that it runs, and those of a recording.</summary>
    public bool Serves(Consultations consultation) =>
        (For & (consultation == Consultations.Diagnose ? ~(Consultations.Advise | Consultations.Shaft) : consultation))
        != 0;
}

[Flags]
internal enum Consultations
{
    Advise = 1,
    Check = 2,
    Plain = 4,
    Vibration = 8,
    Diagnose = 16,
    Shaft = 32,
}
