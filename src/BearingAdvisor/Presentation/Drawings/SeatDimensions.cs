namespace BearingAdvisor.Presentation.Drawings;

/// <summary>Dimensions a seat with the figures of its answer, and with no others.</summary>
internal sealed class SeatDimensions(Sheet sheet, SeatLayout seat)
{
    private readonly Annotator annotator = new(sheet);

    private DrawingUnits Units => sheet.Units;

    private Results Results => seat.Results;

    // An oil film names its fit as bore/shaft.
    private string[] FilmFit => Results.Film?.Fit?.Split('/') ?? [];

    public void Draw()
    {
        annotator.Width(new(seat.WidthMm, seat.BoreRadius + seat.Wall / 3), Units.Size(seat.WidthMm));
        DimensionShaft();
        DimensionBore();
        DimensionHousing();
        LabelFillet();
        LabelParts();
        annotator.WriteLabels();
    }

    private string Diameter(double millimetres, string? suffix = null) =>
        $"Ø{Units.Size(millimetres)} {suffix}".TrimEnd();

    private string? Tolerance(double sizeMm, double? upperUm, double? lowerUm) =>
        upperUm is { } upper && lowerUm is { } lower ? Units.Tolerance(sizeMm, upper, lower) : null;

    private string? Roughness(double? micrometres) => micrometres is { } ra ? $"Ra {Units.Roughness(ra)}" : null;

    private void DimensionShaft()
    {
        if (seat.ShaftMm is { } shaft)
        {
            var fit = Results.Fits?.Shaft ?? FilmFit.ElementAtOrDefault(1) ?? Results.Bush?.ShaftClass;
            var tolerance = Tolerance(shaft, Results.Fits?.ShaftUpperUm, Results.Fits?.ShaftLowerUm);
            annotator.DiameterOnRight(new(seat.ShaftRight, seat.ShaftRadius), Diameter(shaft, fit), tolerance);
        }

        if (seat.ShaftShoulderMm is { } shoulder)
        {
            annotator.DiameterOnLeft(new(seat.ShaftLeft, seat.ShaftShoulderRadius), $"Ø{Units.AtLeast(shoulder)} min");
        }

        if (Roughness(Results.Mounting?.ShaftRaUm ?? Results.Construction?.JournalRaUm) is { } finish)
        {
            var nearRightFace = seat.WidthMm - 0.12 * Math.Min(seat.Wall, seat.WidthMm);
            annotator.PointAt(new(nearRightFace, -seat.ShaftRadius), finish, isFinish: true);
        }
    }

    /// <summary>Where it is not simply that of the shaft: on a sleeve, and in a bush.</summary>
    private void DimensionBore()
    {
        var fit = FilmFit.ElementAtOrDefault(0) ?? Results.Bush?.BoreClass;
        if (seat.IsOnSleeve || fit is not null)
        {
            var suffix = seat.IsOnSleeve ? "taper" : fit;
            annotator.DiameterOnLeft(new(0, seat.BoreRadius), Diameter(seat.BoreMm, suffix));
        }
    }

    private void DimensionHousing()
    {
        if (seat.OutsideMm is { } outside && (seat.IsInsert || seat.IsInBlock))
        {
            // Such a housing is bought ready, so it has no fit to be machined to.
            var size = Diameter(outside, seat.IsInsert ? "sphere" : null);
            annotator.DiameterOnLeft(new(seat.WidthMm / 2, seat.OuterRadius), size);
        }
        else if (seat.OutsideMm is { } bore)
        {
            annotator.DiameterOnLeft(
                new(HousingSection.Mouth(seat), seat.OuterRadius),
                Diameter(bore, Results.Fits?.Housing ?? Results.Bush?.HousingClass),
                Tolerance(bore, Results.Fits?.HousingUpperUm, Results.Fits?.HousingLowerUm),
                Roughness(Results.Mounting?.HousingRaUm)
            );
        }

        if (seat.HousingShoulderMm is { } shoulder)
        {
            annotator.DiameterOnRight(
                new(seat.SealStart, seat.HousingShoulderRadius),
                $"Ø{Units.AtMost(shoulder)} max"
            );
        }

        if (seat.CentreHeightMm is { } height)
        {
            annotator.CentreHeight(new(seat.WidthMm / 2, -height), Units.Size(height));
        }
    }

    private void LabelFillet()
    {
        if (seat.FilletMm is not { } fillet)
        {
            return;
        }

        // The middle of a fillet lies this far from each of the two faces that it joins.
        var inset = fillet * (1 - Math.Sqrt(0.5));
        var size = $"R{Units.AtMost(fillet)} max";
        if (seat.HasShaftShoulder)
        {
            annotator.PointAt(new(inset, -seat.ShaftRadius - inset), $"{size}, shaft and housing");
        }
        else
        {
            annotator.PointAt(new(seat.WidthMm + seat.Play - inset, inset - seat.OuterRadius), size);
        }
    }

    private void LabelParts()
    {
        if (seat.IsOnSleeve)
        {
            var nut = ShaftSection.NutTop(seat);
            var name = Phrase.IfKnown(" ", seat.Bearing?.Sleeve);
            annotator.PointAt(nut with { Y = -nut.Y }, $"Adapter sleeve{name} with nut");
        }

        if (seat.Seal is { } seal)
        {
            var part = Results.Parts?.FirstOrDefault(ordered => ordered.Kind == "seal");
            var name = seat.LipSeal is null ? seal.Replace('-', ' ') : part?.Designation;
            var guard = Results.Seals?.Guard?.Replace("v-", "V-", StringComparison.Ordinal);
            Point outside = new(seat.SealStart + seat.SealWidth / 2, -seat.SealRadius);
            annotator.PointAt(outside, $"Seal: {name}{Phrase.IfKnown(" and ", guard)}");
        }
    }
}
