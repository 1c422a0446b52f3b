namespace BearingAdvisor.Presentation.Drawings;

/// <summary>Draws the housing: bored with a shoulder, a plummer block, that of a unit, or a plain bore.</summary>
internal sealed class HousingSection(Sheet sheet, SeatLayout seat)
{
    private double Outside => Math.Max(seat.OuterRadius, seat.SealRadius) + 3.5 * seat.Lettering;

    private Layer BoreLayer => Layer.Housing.IfKnown(seat.OutsideMm is not null);

    /// <summary>Where the housing's bore begins on the left.</summary>
    public static double Mouth(SeatLayout seat) => seat.HasHousingShoulder ? -3 * seat.Lettering : 0;

    public void Draw()
    {
        sheet.Cut(Face(Outside, Layer.Schematic), HatchStyle.Housing);
        var lowerFace = Face(seat.CentreHeightMm ?? Outside, Layer.Housing.IfKnown(seat.CentreHeightMm is not null));
        sheet.Cut(lowerFace.Below(), HatchStyle.Housing);
        if (seat.IsInBlock && !seat.SlidesInHousing)
        {
            DrawLocatingRings();
        }
    }

    /// <param name="outside">How far it reaches from the axis.</param>
    private Contour Face(double outside, Layer outsideLayer)
    {
        var (inside, left) = Inside();
        return inside.ToY(outside).ToX(left, outsideLayer).Close();
    }

    /// <summary>The side that faces the shaft, from left to right.</summary>
    private (Contour Outline, double Left) Inside()
    {
        if (seat.IsInsert)
        {
            return SphericalSeat();
        }

        if (seat.IsInBlock)
        {
            return Block();
        }

        var bore = new Contour(Mouth(seat), seat.OuterRadius).ToX(0);
        return (seat.HasHousingShoulder ? WithShoulder(bore) : bore.ToX(seat.WidthMm, BoreLayer), Mouth(seat));
    }

    private (Contour, double) SphericalSeat()
    {
        Point centre = new(seat.WidthMm / 2, 0);
        var reach = seat.NarrowRingReach;
        var outline = new Contour(centre.X - 1.3 * reach, seat.SphereEdgeRadius)
            .ToX(centre.X - reach)
            .Round(centre, centre.X + reach, seat.SphereEdgeRadius, Layer.Housing)
            .ToX(centre.X + 1.3 * reach);
        return (outline, centre.X - 1.3 * reach);
    }

    private (Contour, double) Block()
    {
        var left = seat.WidthMm - seat.HousingRight;
        var leftWall = new Contour(left, seat.SealRadius)
            .ToX(seat.WidthMm - seat.SealStart)
            .ToY(seat.HousingShoulderRadius)
            .ToX(-seat.Play)
            .ToY(seat.OuterRadius)
            .ToX(0);
        return (WithShoulder(leftWall), left);
    }

    private Contour WithShoulder(Contour upToBearing)
    {
        var radius = seat.OuterRadius;
        var face = seat.WidthMm + seat.Play;
        var fillet = seat.FilletUnder(radius - seat.HousingShoulderRadius);
        var faceLayer = Layer.Housing.IfKnown(seat.Play == 0);
        upToBearing
            .ToX(face - fillet, BoreLayer)
            .Round(new(face - fillet, radius - fillet), face, radius - fillet, faceLayer)
            .ToY(seat.HousingShoulderRadius, faceLayer)
            .ToX(seat.SealStart, Layer.Housing.IfKnown(seat.HousingShoulderMm is not null));
        if (seat.HousingRight == seat.SealStart)
        {
            return upToBearing;
        }

        return upToBearing.ToY(seat.SealRadius).ToX(seat.HousingRight, Layer.Housing.IfKnown(seat.LipSeal is not null));
    }

    private void DrawLocatingRings()
    {
        var bottom = seat.HousingShoulderRadius;
        var right = Contour.Box(seat.WidthMm, bottom, seat.WidthMm + seat.Play, seat.OuterRadius);
        sheet.CutRing(right, HatchStyle.Fitting);
        sheet.CutRing(Contour.Box(-seat.Play, bottom, 0, seat.OuterRadius), HatchStyle.Fitting);
    }
}
