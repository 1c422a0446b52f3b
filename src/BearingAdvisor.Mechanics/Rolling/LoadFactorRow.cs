namespace BearingAdvisor.Mechanics.Rolling;

/// <summary>A row of ISO 281 table 3. Key is null where the factors do not depend on the load.</summary>
internal sealed record LoadFactorRow(
    string Set,
    double AngleDeg,
    double? Key,
    double E,
    double X,
    double Y,
    double? Y1Double,
    double? X2Double,
    double? Y2Double,
    double X0,
    double Y0,
    double? X0Double,
    double? Y0Double
);
