using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>The notes of a seat's drawing, which above all say what on it is not known.</summary>
internal static class SeatNotes
{
    public static IEnumerable<string> Of(SeatLayout seat, DrawingUnits units)
    {
        yield return $"{units.Note} The SVG and DXF files are at 1:1.";
        yield return "Grey lines (layer SCHEMATIC) are schematic and not dimensioned, as the answer has no figures for "
            + $"them: {string.Join("; ", Schematic(seat))}. Do not measure them.";
        foreach (var note in OnMounting(seat).Concat(OnFits(seat)))
        {
            yield return note;
        }
    }

    private static IEnumerable<string> Schematic(SeatLayout seat)
    {
        (bool Applies, string Part)[] parts =
        [
            (seat.Bearing is not null, "the inside of the bearing"),
            (seat.OutsideMm is null, "the outside of the bush"),
            (seat.ShaftMm is null, "the shaft's diameter"),
            (seat.HasShaftShoulder && seat.ShaftShoulderMm is null, "the shaft's shoulder"),
            (seat.HasHousingShoulder && seat.HousingShoulderMm is null, "the housing's shoulder"),
            (seat.IsOnSleeve, "the sleeve's length, taper and nut"),
            (seat.Seal is not null && seat.LipSeal is null, "the seal"),
            (seat.Seal is not null && seat.LipSeal is not null, "the seal's profile and place"),
            (true, "the housing's outside"),
            (true, "all lengths of shaft and housing"),
        ];
        return parts.Where(part => part.Applies).Select(part => part.Part);
    }

    private static IEnumerable<string> OnMounting(SeatLayout seat)
    {
        if (seat.Results.Housing is { } housing)
        {
            yield return $"Housing: {PartsSummary.Of(housing)}.";
        }

        if (seat.IsInsert && !seat.IsOnSleeve)
        {
            var locking = seat.Bearing?.Locking?.Replace('-', ' ');
            yield return $"The locking to the shaft{Phrase.IfKnown(" (", locking, ")")} is not shown.";
        }

        if (seat.HasHousingShoulder && !seat.IsInBlock)
        {
            yield return "Covers, nuts and circlips that hold the rings along the shaft are not shown.";
        }

        if (seat.SlidesInHousing)
        {
            yield return "This bearing floats: leave its outer ring room to slide both ways. The gap is schematic.";
        }

        if (!seat.HasInnerRing)
        {
            yield return "Where the bearing has no ring, its rollers run on the shaft or housing itself.";
        }

        if (seat.IsDoubleThrust)
        {
            yield return "It takes thrust both ways: clamp the middle washer, and back both outer washers.";
        }

        if (seat.Seal is not null && seat.Results.Seals?.Counterface is { } counterface)
        {
            yield return $"Seal. {counterface}";
        }

        if (seat.Results.Thrust is not null)
        {
            yield return "The thrust face is not shown.";
        }
    }

    private static IEnumerable<string> OnFits(SeatLayout seat)
    {
        var results = seat.Results;
        if (results.Bush is { ClearanceMinUm: { } least, ClearanceMaxUm: { } most } && results.Film?.Fit is null)
        {
            yield return $"Running clearance {Wording.Number(least)} to {Wording.Number(most)} µm on the diameter.";
        }

        if (seat.Bearing?.Range == "inch")
        {
            yield return "The fits are those for metric rings. Take an inch bearing's limits from its maker.";
        }

        if (results.Fits?.ShaftLowerUm is null)
        {
            yield return "The answer gives no deviations for the shaft. Where a class is shown, see ISO 286.";
        }

        var isBored = seat.HasHousingShoulder && !seat.IsInBlock;
        if (isBored && seat.FilletMm is null)
        {
            yield return "The catalogue gives no fillet radius, so the corners are drawn sharp. Ask the maker.";
        }
    }
}
