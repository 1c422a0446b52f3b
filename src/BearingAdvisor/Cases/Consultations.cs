namespace BearingAdvisor.Cases;

/// <summary>The consultations that a key can serve. A search for equivalents takes those of a check too.</summary>
[Flags]
internal enum Consultations
{
    Advise = 1,
    Check = 2,
    Plain = 4,
    Vibration = 8,
    Diagnose = 16,
    Shaft = 32,
    Equivalents = 64,
    Trend = 128,
    Lubricate = 256,
}
