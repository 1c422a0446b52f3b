namespace BearingAdvisor.Presentation.Drawings;

/// <summary>
/// Draws the seal and its guard as symbols. Their corners are given in tenths of the seal's pocket, whose x runs
/// outwards along the shaft and whose y runs from the shaft to the housing.
/// </summary>
internal sealed class SealSection(Sheet sheet, SeatLayout seat)
{
    private static readonly (double X, double Y)[][] Lip =
    [
        [(0, 10), (10, 10), (10, 2.5), (5, 2), (3, 0), (1, 2), (1, 3.8), (7.5, 4.6), (7.5, 8), (0, 8)],
    ];

    private static readonly (double X, double Y)[][] Felt =
    [
        [(1, 0), (9, 0), (8, 10), (2, 10)],
    ];

    private static readonly (double X, double Y)[][] Labyrinth =
    [
        [(0, 0.8), (3, 0.8), (3, 3.5), (7, 3.5), (7, 5.5), (3, 5.5), (3, 8.5), (10, 8.5), (10, 10), (0, 10)],
        [(4, 0), (10, 0), (10, 7.8), (4, 7.8), (4, 6.2), (8, 6.2), (8, 2.8), (4, 2.8)],
    ];

    private static readonly (double X, double Y)[][] GroovedGap =
    [
        [(0, 1), (2, 1), (3, 5), (4, 1), (6, 1), (7, 5), (8, 1), (10, 1), (10, 10), (0, 10)],
    ];

    private static readonly (double X, double Y)[][] Thrower =
    [
        [(1, 0), (6, 0), (3.5, 7)],
        [(0, 8.5), (7.5, 8.5), (7.5, 1), (10, 1), (10, 10), (0, 10)],
    ];

    private static readonly (double X, double Y)[][] VRing =
    [
        [(12.5, 0), (17, 0), (17, 6), (14, 6), (13.5, 4), (10.6, 9), (10, 8.5), (12.5, 2.5)],
    ];

    private static readonly (double X, double Y)[][] Flinger =
    [
        [(11.5, 0), (16, 0), (16, 2), (13, 2), (13, 13), (11.5, 13)],
    ];

    public void Draw()
    {
        if (seat.Seal is not { } seal)
        {
            return;
        }

        foreach (var corners in SymbolOf(seal).Concat(GuardOf(seat.Results.Seals?.Guard)))
        {
            var face = Contour.Through([.. corners.Select(InPocket)]);
            sheet.CutRing(face, HatchStyle.Seal);
            if (seat.IsInBlock)
            {
                sheet.CutRing(face.Placed(point => point with { X = seat.WidthMm - point.X }), HatchStyle.Seal);
            }
        }

        if (seat.LipSeal is not null)
        {
            var outside = new Contour(seat.SealStart, seat.SealRadius).ToX(seat.HousingRight, Layer.Seals);
            sheet.Draw(outside);
            sheet.Draw(outside.Below());
        }
    }

    private static (double X, double Y)[][] SymbolOf(string seal) =>
        seal switch
        {
            "rubber-lip" => Lip,
            "felt" => Felt,
            "labyrinth" => Labyrinth,
            "centrifugal" => Thrower,
            _ => GroovedGap,
        };

    private static (double X, double Y)[][] GuardOf(string? guard) =>
        guard switch
        {
            null => [],
            "v-ring" => VRing,
            _ => Flinger,
        };

    private Point InPocket((double X, double Y) tenths) =>
        new(
            seat.SealStart + seat.SealWidth * tenths.X / 10,
            double.Lerp(seat.ShaftRadius, seat.SealRadius, tenths.Y / 10)
        );
}
