using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>Draws the bearing or bush. Its bore, outside and faces are to scale; the rest is a sketch.</summary>
internal sealed class BearingSection(Sheet sheet, SeatLayout seat)
{
    public void Draw()
    {
        if (seat.Bearing is not { } bearing)
        {
            sheet.CutRing(Envelope(), HatchStyle.Bearing);
        }
        else if (bearing.Type == BearingType.SphericalPlain)
        {
            DrawJoint();
        }
        else if (bearing.IsThrust)
        {
            DrawThrust(bearing);
        }
        else
        {
            DrawRadial(bearing);
        }

        if (!seat.HasOuterRing)
        {
            sheet.Draw(Envelope());
            sheet.Draw(Envelope().Below());
        }
    }

    private static Contour Raceway(List<ElementRow> rows, int side, double from, double to)
    {
        Contour ring = new(from, rows[0].LandBefore(side));
        rows.ForEach(row => row.TraceRaceway(ring, side));
        return ring.ToX(to);
    }

    /// <summary>Closes a ring round its back, whose corners are cut to clear the fillets.</summary>
    /// <param name="chamfer">Negative for an outer ring, whose faces run down from its back.</param>
    private static Contour WithBack(Contour raceway, Point left, Point right, double chamfer, Layer back) =>
        raceway
            .To(right.X, right.Y + chamfer, Layer.Bearing)
            .To(right.X - Math.Abs(chamfer), right.Y)
            .To(left.X + Math.Abs(chamfer), left.Y, back)
            .To(left.X, left.Y + chamfer)
            .Close(Layer.Bearing);

    /// <summary>The room that the bearing takes: all of a bush, or the bounds of a cage with no rings.</summary>
    private Contour Envelope() =>
        new Contour(0, seat.BoreRadius)
            .ToX(seat.WidthMm, Layer.Bearing)
            .ToY(seat.OuterRadius, Layer.Bearing)
            .ToX(0, Layer.Bearing.IfKnown(seat.OutsideMm is not null))
            .Close(Layer.Bearing);

    private void DrawJoint()
    {
        Point centre = new(seat.WidthMm / 2, 0);
        var sphere = seat.BoreRadius + 0.6 * seat.Wall;
        var innerReach = Math.Min(centre.X, Leg(sphere, seat.BoreRadius + 0.15 * seat.Wall));
        var outerReach = 0.75 * innerReach;
        var inner = new Contour(0, seat.BoreRadius)
            .ToY(Leg(sphere, innerReach), Layer.Bearing)
            .ToX(centre.X - innerReach)
            .Round(centre, centre.X + innerReach, Leg(sphere, innerReach))
            .ToX(seat.WidthMm)
            .ToY(seat.BoreRadius, Layer.Bearing)
            .Close(Layer.Bearing);
        var outer = new Contour(centre.X - outerReach, seat.OuterRadius)
            .ToY(Leg(sphere, outerReach))
            .Round(centre, centre.X + outerReach, Leg(sphere, outerReach))
            .ToY(seat.OuterRadius)
            .Close(Layer.Bearing);
        sheet.CutRing(inner, HatchStyle.Fitting);
        sheet.CutRing(outer, HatchStyle.Bearing);

        static double Leg(double hypotenuse, double other) => Math.Sqrt(hypotenuse * hypotenuse - other * other);
    }

    private void DrawRadial(Bearing bearing)
    {
        var firstLean = bearing.Arrangement == "face-to-face" ? -1 : 1;
        if (bearing.Count != 2)
        {
            DrawRadialRings(bearing, left: 0, seat.WidthMm, firstLean);
            return;
        }

        var middle = seat.WidthMm / 2;
        DrawRadialRings(bearing, left: 0, middle, firstLean);
        DrawRadialRings(bearing, middle, seat.WidthMm, bearing.IsOpposedSet ? -firstLean : firstLean);
    }

    private void DrawRadialRings(Bearing bearing, double left, double right, int lean)
    {
        var innerRing = seat.HasInnerRing ? 0.26 * seat.Wall : 0;
        var outerRing = seat.HasOuterRing ? 0.26 * seat.Wall : 0;
        var height = seat.Wall - innerRing - outerRing;
        Point middle = new((left + right) / 2, seat.BoreRadius + innerRing + height / 2);
        var span = seat.IsInsert ? 2 * seat.NarrowRingReach : right - left;
        var rows = ElementRow.Of(bearing, middle, span, height, lean);
        var chamfer = Math.Min(seat.FilletMm ?? 0, Math.Min(0.15 * seat.Wall, span / 4));
        rows.ForEach(row => DrawElement(row, point => point));
        if (seat.HasInnerRing)
        {
            var raceway = Raceway(rows, ElementRow.Inner, left, right);
            Point boreLeft = new(left, seat.BoreRadius);
            Point boreRight = new(right, seat.BoreRadius + seat.TaperRise);
            var bore = Layer.Bearing.IfKnown(!seat.IsOnSleeve);
            var boreChamfer = seat.IsOnSleeve ? 0 : chamfer;
            sheet.CutRing(WithBack(raceway, boreLeft, boreRight, boreChamfer, bore), HatchStyle.Bearing);
        }

        if (seat.IsInsert)
        {
            sheet.CutRing(SphericalOuterRing(rows), HatchStyle.Bearing);
        }
        else if (seat.HasOuterRing)
        {
            var raceway = Raceway(rows, ElementRow.Outer, left, right);
            var ring = WithBack(
                raceway,
                new(left, seat.OuterRadius),
                new(right, seat.OuterRadius),
                -chamfer,
                Layer.Bearing
            );
            sheet.CutRing(ring, HatchStyle.Bearing);
        }

        DrawClosures(bearing, rows[0], middle.X, span);
    }

    private Contour SphericalOuterRing(List<ElementRow> rows)
    {
        Point centre = new(seat.WidthMm / 2, 0);
        var left = centre.X - seat.NarrowRingReach;
        return Raceway(rows, ElementRow.Outer, left, centre.X + seat.NarrowRingReach)
            .ToY(seat.SphereEdgeRadius)
            .Round(centre, left, seat.SphereEdgeRadius, Layer.Bearing)
            .Close();
    }

    /// <summary>The bearing's own seals or shields.</summary>
    private void DrawClosures(Bearing bearing, ElementRow row, double middle, double span)
    {
        int[] closedSides = bearing.Sealing switch
        {
            [.., '2'] => [-1, 1],
            [.., '1'] => [1],
            _ => [],
        };
        var bottom = row.LandBefore(ElementRow.Inner);
        var top = row.LandBefore(ElementRow.Outer);
        foreach (var side in closedSides)
        {
            var closure = Contour.Box(middle + side * 0.41 * span, bottom, middle + side * 0.47 * span, top);
            sheet.CutRing(closure, HatchStyle.Seal);
        }
    }

    // Washers are sketched as rings are, and then turned across the shaft.
    private void DrawThrust(Bearing bearing)
    {
        if (!seat.IsDoubleThrust)
        {
            DrawWashers(bearing, seat.WidthMm, point => new(point.Y, point.X));
            return;
        }

        var middle = seat.WidthMm / 2;
        DrawWashers(bearing, middle, point => new(middle + point.Y, point.X));
        DrawWashers(bearing, middle, point => new(middle - point.Y, point.X));
    }

    private void DrawWashers(Bearing bearing, double height, Func<Point, Point> place)
    {
        Point middle = new(seat.BoreRadius + seat.Wall / 2, height / 2);
        var elementHeight = seat.HasOuterRing ? 0.48 * height : height;
        var rows = ElementRow.Of(bearing, middle, 0.9 * seat.Wall, elementHeight, lean: 1);
        rows.ForEach(row => DrawElement(row, place));
        if (!seat.HasOuterRing)
        {
            return;
        }

        // Each washer stays clear of the part that it does not sit on.
        var clearance = 0.06 * seat.Wall;
        var chamfer = Math.Min(seat.FilletMm ?? 0, 0.15 * Math.Min(height, seat.Wall));
        var shaftWasher = Raceway(rows, ElementRow.Inner, seat.BoreRadius, seat.OuterRadius - clearance)
            .ToY(0)
            .ToX(seat.BoreRadius + chamfer, Layer.Bearing.IfKnown(!seat.IsDoubleThrust))
            .To(seat.BoreRadius, chamfer)
            .Close(Layer.Bearing);
        var housingWasher = Raceway(rows, ElementRow.Outer, seat.BoreRadius + clearance, seat.OuterRadius)
            .ToY(height - chamfer, Layer.Bearing)
            .To(seat.OuterRadius - chamfer, height)
            .ToX(seat.BoreRadius + clearance, Layer.Bearing)
            .Close();
        sheet.CutRing(shaftWasher.Placed(place), HatchStyle.Bearing);
        sheet.CutRing(housingWasher.Placed(place), HatchStyle.Bearing);
    }

    private void DrawElement(ElementRow row, Func<Point, Point> place)
    {
        if (row.IsBall)
        {
            var centre = place(row.Centre);
            sheet.Add(new Circle(Layer.Schematic, centre, row.BallRadius));
            sheet.Add(new Circle(Layer.Schematic, centre with { Y = -centre.Y }, row.BallRadius));
            return;
        }

        var roller = row.Roller().Placed(place);
        sheet.Draw(roller);
        sheet.Draw(roller.Below());
    }
}
