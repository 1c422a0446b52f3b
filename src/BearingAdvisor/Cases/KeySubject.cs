namespace BearingAdvisor.Cases;

/// <summary>What a key is about. Forms fold their keys by subject, and help lists them in this order.</summary>
internal enum KeySubject
{
    /// <summary>The key belongs to a part of a case, such as a gear, and is shown with that part.</summary>
    None,
    Signs,
    Duty,
    Readings,
    Machine,
    Choice,
    Lubrication,
    Heat,
    Inside,
    TwoSupports,
    Rotor,
    Cycle,
    Bush,
    OilFilm,
    PadOrPivot,
    Recording,
    Shaft,
    Strength,
    Factors,

    /// <summary>Labels for the audit log. This subject stays last.</summary>
    Record,
}
