namespace BearingAdvisor;

/// <summary>A level, and the hour at which it was read.</summary>
public sealed record TrendPoint(double TimeH, double Value);
