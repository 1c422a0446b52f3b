using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Mechanics.Contact;

/// <summary>Two opposed bearings that are set against each other with no spring.</summary>
internal static class RigidPreload
{
    private const int Halvings = 24;
    private const int MostDoublings = 12;

    /// <summary>Lift-off over preload at a fixed contact angle: 2^1.5 for balls and 2^(10/9) for rollers.</summary>
    public static double LiftOffRatio(Bearing bearing) => Math.Pow(2, bearing.IsBall ? 1.5 : 10.0 / 9);

    /// <summary>What is left on the relieved bearing, by the chord from preload to lift-off. It errs high.</summary>
    public static double ResidualN(Bearing bearing, double preloadN, double thrustN) =>
        Math.Max(0, preloadN - thrustN / LiftOffRatio(bearing));

    /// <summary>How far a preload presses both bearings together; null if that is not found.</summary>
    public static double? InterferenceMm(ContactModel a, ContactModel b, double preloadN) =>
        a.Solve(new(0, preloadN))?.AxialMm + b.Solve(new(0, preloadN))?.AxialMm;

    /// <summary>
    /// The thrust that the preload adds to both bearings, over what they carry with none. It is the one at which their
    /// axial movements add up to the interference. Null if that is not found.
    /// </summary>
    public static double? AddedThrustN(
        ContactModel a,
        ContactDuty onA,
        ContactModel b,
        ContactDuty onB,
        double preloadN
    )
    {
        var interferenceMm = InterferenceMm(a, b, preloadN);
        double? OvershootMm(double addedN) =>
            a.Solve(onA with { AxialN = onA.AxialN + addedN })?.AxialMm
            + b.Solve(onB with { AxialN = onB.AxialN + addedN })?.AxialMm
            - interferenceMm;

        if (OvershootMm(0) >= 0)
        {
            return 0;
        }

        var lowN = 0.0;
        var highN = preloadN;
        for (var doublings = 0; OvershootMm(highN) is not >= 0; doublings++)
        {
            if (doublings == MostDoublings)
            {
                return null;
            }

            highN *= 2;
        }

        for (var halvings = 0; halvings < Halvings; halvings++)
        {
            var middleN = (lowN + highN) / 2;
            (lowN, highN) = OvershootMm(middleN) >= 0 ? (lowN, middleN) : (middleN, highN);
        }

        return highN;
    }

    /// <summary>
    /// The end play that a shaft takes up when it runs warmer than its housing. Each inner ring grows against its outer
    /// by α·ΔT·dm/(2·tan α); face to face the span adds to that, and back to back it takes from it.
    /// </summary>
    public static double ThermalEndPlayUm(InnerGeometry a, InnerGeometry b, double signedSpanMm, double warmerK)
    {
        static double ConeMm(InnerGeometry row) => row.PitchDiameterMm * row.Cos / (2 * row.Sin);
        return Math.Max(0, Interference.Expansion * warmerK * (ConeMm(a) + ConeMm(b) + signedSpanMm));
    }
}
