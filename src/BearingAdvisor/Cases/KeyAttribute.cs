namespace BearingAdvisor.Cases;

/// <summary>
/// Makes a property a key of case files, a flag, a control of the forms and a column of plant lists.
/// Its limits are in the property's own unit.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(KeySubject subject, string help, Dimension dimension = Dimension.None) : Attribute
{
    private const Consultations OfSymptoms = Consultations.Diagnose | Consultations.Vibration;

    // A diagnosis also takes the keys of the checks that it runs, and those of a recording.
    private const Consultations WithinDiagnosis = OfSymptoms | Consultations.Check | Consultations.Plain;

    /// <summary>Declares a key of a part of a case, such as a gear, which needs no subject.</summary>
    public KeyAttribute(string help, Dimension dimension = Dimension.None)
        : this(KeySubject.None, help, dimension) { }

    public KeySubject Subject => subject;

    public string Help => help;

    public Dimension Dimension => dimension;

    public double Min { get; init; }

    public double Max { get; init; } = 1e9;

    /// <summary>Within a part of a case, it may not be left out.</summary>
    public bool Required { get; init; }

    /// <summary>It has parts of its own, which a flag cannot give.</summary>
    public bool InFileOnly { get; init; }

    /// <summary>False if forms have no ordinary control for it.</summary>
    public bool InForms { get; init; } = true;

    /// <summary>An inch reader too gives it in the metric unit.</summary>
    public bool StaysMetric { get; init; }

    /// <summary>The consultations that use it.</summary>
    public Consultations For { get; init; } = Consultations.Advise | Consultations.Check | Consultations.Plain;

    /// <summary>The kinds of plain bearing that take it. If none is named, they all do.</summary>
    public PlainKind[] PlainKinds { get; init; } = [];

    /// <summary>Whether the consultation accepts the key.</summary>
    public bool Serves(Consultations consultation)
    {
        var users = consultation switch
        {
            Consultations.Diagnose => WithinDiagnosis,
            Consultations.Equivalents => Consultations.Equivalents | Consultations.Check,
            Consultations.Lubricate when subject != KeySubject.TwoSupports => Consultations.Check,
            _ => consultation,
        };
        return (For & users) != 0;
    }

    /// <summary>
    /// Whether the consultation's form and help put the key forward. A diagnosis is of one bearing that exists,
    /// so it accepts the keys for designing one and does not offer them.
    /// </summary>
    public bool IsOfferedIn(Consultations consultation)
    {
        if (consultation != Consultations.Diagnose)
        {
            return Serves(consultation);
        }

        var isForDesign = subject is KeySubject.Choice or KeySubject.TwoSupports or KeySubject.PadOrPivot;
        return isForDesign ? (For & OfSymptoms) != 0 : Serves(consultation);
    }

    public bool IsTakenBy(PlainKind kind) => PlainKinds.Length == 0 || Array.IndexOf(PlainKinds, kind) >= 0;
}
