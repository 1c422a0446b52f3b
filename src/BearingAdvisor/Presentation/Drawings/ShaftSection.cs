namespace BearingAdvisor.Presentation.Drawings;

/// <summary>Draws the shaft with its sleeve and nut. By custom a solid shaft is not hatched along its length.</summary>
internal sealed class ShaftSection(Sheet sheet, SeatLayout seat)
{
    /// <summary>The middle of the nut's outside, in the upper half.</summary>
    public static Point NutTop(SeatLayout seat) => new(-0.4 * seat.NutWidth, seat.BoreRadius + 0.35 * seat.Wall);

    public void Draw()
    {
        var upperHalf = seat.HasShaftShoulder ? Shouldered() : Straight();
        upperHalf.ToX(seat.ShaftRight).ToY(0);
        sheet.Draw(upperHalf);
        sheet.Draw(upperHalf.Below());
        var overhang = seat.Lettering;
        sheet.Add(new Line(Layer.Centre, new(seat.ShaftLeft - overhang, 0), new(seat.ShaftRight + overhang, 0)));
        if (seat.IsOnSleeve)
        {
            DrawSleeveAndNut();
        }
    }

    private Contour Straight() =>
        new Contour(seat.ShaftLeft, 0)
            .ToY(seat.ShaftRadius)
            .ToX(0)
            .ToX(seat.WidthMm, Layer.Shaft.IfKnown(seat.ShaftMm is not null));

    private Contour Shouldered()
    {
        var radius = seat.ShaftRadius;
        var fillet = seat.FilletUnder(seat.ShaftShoulderRadius - radius);
        sheet.Add(new Line(Layer.Shaft, new(0, -radius - fillet), new(0, radius + fillet)));
        return new Contour(seat.ShaftLeft, 0)
            .ToY(seat.ShaftShoulderRadius)
            .ToX(0, Layer.Shaft.IfKnown(seat.ShaftShoulderMm is not null))
            .ToY(radius + fillet, Layer.Shaft)
            .Round(new(fillet, radius + fillet), fillet, radius, Layer.Shaft)
            .ToX(seat.WidthMm, Layer.Shaft);
    }

    private void DrawSleeveAndNut()
    {
        var sleeve = new Contour(-seat.NutWidth, seat.ShaftRadius)
            .ToX(0)
            .ToX(seat.WidthMm, Layer.Sleeve.IfKnown(seat.ShaftMm is not null))
            .ToY(seat.BoreRadius + seat.TaperRise)
            .To(0, seat.BoreRadius)
            .ToX(-seat.NutWidth)
            .Close();
        sheet.CutRing(sleeve, HatchStyle.Fitting);
        var nut = Contour.Box(-0.8 * seat.NutWidth, seat.BoreRadius, 0, NutTop(seat).Y);
        sheet.CutRing(nut, new HatchStyle(Pitch: 0.35, -60));
    }
}
