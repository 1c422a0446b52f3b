namespace BearingAdvisor.Mechanics.Contact;

/// <summary>The load ratings of one row, from its inner geometry (ISO 76 and ISO 281).</summary>
/// <param name="table">By rising γ.</param>
internal sealed class RatingFactors(IReadOnlyList<RatingFactors.Line> table)
{
    private const double LargeBallMm = 25.4;

    private readonly Line[] ofBalls = [.. table.Where(line => line.BallDynamic is not null)];
    private readonly Line[] ofRollers = [.. table.Where(line => line.RollerDynamic is not null)];

    /// <summary>f0.</summary>
    public double BallStatic(double gamma) =>
        Interpolation.Linear(table, line => line.Gamma, line => line.BallStatic, gamma);

    /// <summary>C0 = f0·Z·Dw²·cos α, or for rollers 44·(1 − γ)·Z·Lwe·Dw·cos α.</summary>
    public double StaticRatingN(InnerGeometry row)
    {
        var perAreaMpa = row.ElementLengthMm is null ? BallStatic(row.Gamma) : 44 * (1 - row.Gamma);
        var areaMm2 = row.ElementDiameterMm * (row.ElementLengthMm ?? row.ElementDiameterMm);
        return perAreaMpa * row.RollingElements * areaMm2 * row.Cos;
    }

    /// <summary>
    /// C = 1.3·fc·cos^0.7 α·Z^(2/3)·Dw^1.8, or for rollers 1.1·fc·(Lwe·cos α)^(7/9)·Z^(3/4)·Dw^(29/27).
    /// </summary>
    public double DynamicRatingN(InnerGeometry row)
    {
        var elementMm = row.ElementDiameterMm;
        if (row.ElementLengthMm is { } lengthMm)
        {
            var ofRoller = Interpolation.Linear(
                ofRollers,
                line => line.Gamma,
                line => line.RollerDynamic ?? 0,
                row.Gamma
            );
            var ofLength = Math.Pow(lengthMm * row.Cos, 7.0 / 9);
            return 1.1 * ofRoller * ofLength * Math.Pow(row.RollingElements, 0.75) * Math.Pow(elementMm, 29.0 / 27);
        }

        var ofBall = Interpolation.Linear(ofBalls, line => line.Gamma, line => line.BallDynamic ?? 0, row.Gamma);
        var ofSize = elementMm > LargeBallMm ? 3.647 * Math.Pow(elementMm, 1.4) : Math.Pow(elementMm, 1.8);
        return 1.3 * ofBall * Math.Pow(row.Cos, 0.7) * Math.Pow(row.RollingElements, 2.0 / 3) * ofSize;
    }

    /// <summary>The factors f0 and fc at one γ.</summary>
    public sealed record Line(double Gamma, double BallStatic, double? BallDynamic, double? RollerDynamic);
}
