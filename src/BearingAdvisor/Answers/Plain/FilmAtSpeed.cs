namespace BearingAdvisor;

/// <summary>The film of the same bearing at another speed.</summary>
public sealed record FilmAtSpeed(double SpeedRpm, double HMinUm, double FrictionCoefficient);
