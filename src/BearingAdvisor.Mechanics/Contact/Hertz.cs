namespace BearingAdvisor.Mechanics.Contact;

/// <summary>A steel ball in a steel groove, after Hertz (ISO/TS 16281, section 4).</summary>
/// <param name="DepthMm">The approach under 1 N. It grows with Q^(2/3).</param>
/// <param name="StressMpa">The peak pressure under 1 N. It grows with Q^(1/3).</param>
internal readonly record struct Hertz(double DepthMm, double StressMpa)
{
    /// <summary>E′ = E/(1 − ν²) of bearing steel.</summary>
    public const double PlaneModulusMpa = 207_000 / (1 - 0.3 * 0.3);

    // ISO 76 sets C0 where the heaviest element reaches these stresses.
    private const double BallStressOfRatingMpa = 4200;
    private const double RollerStressOfRatingMpa = 4000;

    private const double Precision = 1e-9;
    private const int MostRounds = 50;

    /// <param name="ringCurvature">γ/(1 − γ) for the inner ring, and −γ/(1 + γ) for the outer.</param>
    public static Hertz OfBall(double ballMm, double grooveRatio, double ringCurvature)
    {
        var curvatures = 2 + ringCurvature - 1 / (2 * grooveRatio);
        var curvatureSum = 2 * curvatures / ballMm;
        var difference = (ringCurvature + 1 / (2 * grooveRatio)) / curvatures;
        var axisRatio = AxisRatio(difference);
        var (firstKind, secondKind) = EllipticIntegrals(axisRatio);

        var longAxisMm = Math.Cbrt(6 * axisRatio * axisRatio * secondKind / (Math.PI * curvatureSum * PlaneModulusMpa));
        return new(
            DepthMm: 3 * firstKind / (Math.PI * longAxisMm * PlaneModulusMpa),
            StressMpa: 1.5 * axisRatio / (Math.PI * longAxisMm * longAxisMm)
        );
    }

    /// <summary>p = √(q·E′/(π·Dw·(1 − γ))) on the inner ring, with q in N for each mm of the roller.</summary>
    public static double LineStressMpa(double loadPerMm, InnerGeometry geometry) =>
        Math.Sqrt(loadPerMm * PlaneModulusMpa / (Math.PI * geometry.ElementDiameterMm * (1 - geometry.Gamma)));

    /// <summary>Stress grows with the cube root of a ball's load, and the square root of a roller's.</summary>
    public static double StaticSafety(Bearing bearing, double stressMpa) =>
        bearing.IsBall
            ? Math.Pow(BallStressOfRatingMpa / stressMpa, 3)
            : Math.Pow(RollerStressOfRatingMpa / stressMpa, 2);

    // χ solves 1 − 2·(K/E − 1)/(χ² − 1) = difference.
    private static double AxisRatio(double difference)
    {
        var ratio = Math.Pow((1 + difference) / (1 - difference), 2 / Math.PI);
        for (var round = 0; round < MostRounds; round++)
        {
            var (firstKind, secondKind) = EllipticIntegrals(ratio);
            var next = Math.Sqrt(1 + 2 * (firstKind / secondKind - 1) / (1 - difference));
            if (Math.Abs(next - ratio) < Precision * ratio)
            {
                return next;
            }

            ratio = next;
        }

        return ratio;
    }

    // The complete integrals K and E at m = 1 − 1/χ², by Gauss's arithmetic-geometric mean. MathNet has none.
    private static (double FirstKind, double SecondKind) EllipticIntegrals(double axisRatio)
    {
        var arithmetic = 1.0;
        var geometric = 1 / axisRatio;
        var weight = 0.5;
        var deficit = weight * (1 - geometric * geometric);
        while (Math.Abs(arithmetic - geometric) > Precision * Precision + Precision * arithmetic)
        {
            var halfGap = (arithmetic - geometric) / 2;
            geometric = Math.Sqrt(arithmetic * geometric);
            arithmetic -= halfGap;
            weight *= 2;
            deficit += weight * halfGap * halfGap;
        }

        var firstKind = Math.PI / (2 * arithmetic);
        return (firstKind, firstKind * (1 - deficit));
    }
}
