namespace BearingAdvisor;

/// <summary>A composite liner's life by its maker's formula: the shorter of bush and washer.</summary>
public sealed record WearFigures(double LifeH);
