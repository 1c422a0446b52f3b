namespace BearingAdvisor.Cases;

/// <summary>The consultations that a key can serve. A search for substitutes takes the keys of a check.</summary>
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
