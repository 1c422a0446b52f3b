using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Plain;

/// <summary>One length, fit and supply that is put to the rules.</summary>
internal sealed record FilmTrial(double DiameterMm, double LengthMm, string? Fit, OilSupply Supply)
{
    public double LengthRatio => LengthMm / DiameterMm;

    /// <summary>Diametral, in µm. Null where the tables do not hold the fit.</summary>
    internal Band? Clearance { get; init; }

    /// <summary>Shared by the trials of one length.</summary>
    internal required FilmCurve Curve { get; init; }
}
