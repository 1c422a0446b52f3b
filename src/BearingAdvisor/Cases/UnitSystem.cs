namespace BearingAdvisor.Cases;

/// <summary>The units that a person reads. JSON, records and bare numbers are always metric.</summary>
internal enum UnitSystem
{
    Metric,
    Inch,
}
