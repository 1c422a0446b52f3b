using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Contacts;

/// <summary>A bearing's inner geometry: as given, and for the rest estimated from its catalogue figures.</summary>
internal static class Insides
{
    private static readonly ListFile OfBalls = new("ball-proportions");
    private static readonly RatingFactors Factors = new(EmbeddedTable.Read("rating-factors").ConvertAll(FactorsIn));
    private static readonly List<UsualRollers> OfRollers = EmbeddedTable
        .Read("roller-proportions")
        .ConvertAll(RollersIn);

    private static readonly BallEstimate Balls = new(
        Factors,
        UsualToSection: BallFigure("usual-to-section"),
        MostToSection: BallFigure("most-to-section"),
        MostFill: BallFigure("most-fill"),
        FewestBalls: (int)BallFigure("fewest-balls"),
        MostBalls: (int)BallFigure("most-balls"),
        SizeScatter: BallFigure("size-scatter"),
        RatingScatter: BallFigure("rating-scatter"),
        F0Scatter: BallFigure("f0-scatter"),
        WholeF0Scatter: BallFigure("whole-f0-scatter")
    );

    private static readonly double InnerGrooveRatio = BallFigure("inner-groove-ratio");
    private static readonly double OuterGrooveRatio = BallFigure("outer-groove-ratio");

    /// <summary>The bearing with what the case itself says of its inside.</summary>
    public static Bearing AsGiven(Bearing bearing, BearingCase seat)
    {
        if (seat is { RollingElements: null, ElementDiameterMm: null, PitchDiameterMm: null })
        {
            return bearing;
        }

        var given = bearing with
        {
            RollingElements = seat.RollingElements ?? bearing.RollingElements,
            ElementDiameterMm = seat.ElementDiameterMm ?? bearing.ElementDiameterMm,
            PitchDiameterMm = seat.PitchDiameterMm ?? bearing.PitchDiameterMm,
        };
        DescriptionValidator.RequireInside(given);
        return given;
    }

    public static bool AreGiven(Bearing bearing) =>
        bearing is { RollingElements: not null, ElementDiameterMm: not null, PitchDiameterMm: not null }
        && (bearing.IsBall || bearing.ElementLengthMm is not null);

    /// <summary>Null if the type has no model, or the figures do not suffice.</summary>
    public static ContactModel? ModelOf(Bearing bearing)
    {
        if (!RowLayout.HasModel(bearing) || AngleDeg(bearing) is not { } angleDeg)
        {
            return null;
        }

        var geometry = bearing.IsBall ? WithBalls(bearing, angleDeg) : WithRollers(bearing, angleDeg);
        if (geometry is { IsPossible: false } && bearing is { RollingElements: not null, ElementDiameterMm: not null })
        {
            throw new CaseException(
                "rolling_elements",
                $"{geometry.RollingElements} elements of {Wording.Number(geometry.ElementDiameterMm)} mm do not fit "
                    + $"on a circle of {Wording.Number(geometry.PitchDiameterMm)} mm. "
                    + "Count one row, and give diameters."
            );
        }

        return geometry is { IsPossible: true } ? new(bearing, geometry) : null;
    }

    private static InnerGeometry? WithBalls(Bearing bearing, double angleDeg)
    {
        if ((bearing.PitchDiameterMm ?? bearing.MeanDiameterMm) is not { } pitchMm)
        {
            return null;
        }

        var geometry = bearing is { RollingElements: { } count, ElementDiameterMm: { } ballMm }
            ? new(count, ballMm, pitchMm, angleDeg)
            : Balls.Of(bearing, pitchMm, angleDeg);
        return geometry is null
            ? null
            : geometry with
            {
                InnerGrooveRatio = bearing.InnerGrooveRatio ?? InnerGrooveRatio,
                OuterGrooveRatio = bearing.OuterGrooveRatio ?? OuterGrooveRatio,
            };
    }

    // Where a kind has several usual proportions, the dynamic rating tells which this bearing has.
    private static InnerGeometry? WithRollers(Bearing bearing, double angleDeg)
    {
        var type = Wording.Name(bearing.Type);
        var design = bearing.Range == "full-complement" ? bearing.Range : bearing.Design;
        var ofType = OfRollers.FindAll(usual => usual.Type == type);
        var ofDesign = ofType.Exists(usual => usual.Design == design) ? design : "";
        double Misfit(InnerGeometry row) =>
            Math.Abs(Math.Log(Factors.DynamicRatingN(row) / RowLayout.RowRatingN(bearing) ?? 1));

        return ofType
            .Where(usual => usual.Design == ofDesign)
            .Select(usual => usual.Estimate.Of(bearing, angleDeg, Factors))
            .OfType<InnerGeometry>()
            .MinBy(Misfit);
    }

    private static double? AngleDeg(Bearing bearing)
    {
        if (!RowLayout.HasContactAngle(bearing))
        {
            return 0;
        }

        var tangent = OpposedPair.ContactAngleTangent(bearing);
        return tangent > 0 ? double.RadiansToDegrees(Math.Atan(tangent.Value)) : null;
    }

    private static double BallFigure(string name) => OfBalls.Numbers(name)[0];

    private static RatingFactors.Line FactorsIn(string[] cells) =>
        new(Figure(cells[0]), Figure(cells[1]), FigureIfAny(cells[2]), FigureIfAny(cells[3]));

    private static UsualRollers RollersIn(string[] cells) =>
        new(cells[0], cells[1], new(Figure(cells[2]), Figure(cells[3]), RunsOnShaft: cells[4] == "yes"));

    private static double Figure(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static double? FigureIfAny(string cell) => cell.Length > 0 ? Figure(cell) : null;

    /// <param name="Design">Empty for all that have no row of their own.</param>
    private sealed record UsualRollers(string Type, string Design, RollerEstimate Estimate);
}
