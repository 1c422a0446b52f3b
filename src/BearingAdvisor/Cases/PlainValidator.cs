using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>Refuses a plain bearing that cannot be, and keys that its kind would leave unused.</summary>
internal static class PlainValidator
{
    private const double LargestRecessShare = 0.98;
    private const double LeastCupToTip = 1.1;
    private const double LargestClearanceShare = 0.01;

    public static void Validate(BearingCase seat, Consultations consultation)
    {
        ValidateLubrication(seat);
        if (consultation == Consultations.Plain)
        {
            RequireKeysOfItsKind(seat);
        }

        switch (seat.PlainKind)
        {
            case PlainKind.HydrostaticPad:
                ValidatePad(seat);
                break;
            case PlainKind.Centre:
                ValidateCentre(seat);
                break;
            case PlainKind.Pivot:
                ValidatePivot(seat);
                break;
            default:
                ValidateBush(seat, consultation);
                break;
        }
    }

    /// <summary>The given keys that only a film takes, as a list for a message.</summary>
    public static string FilmKeys(BearingCase seat)
    {
        var filmKeys = Key.OfCase.Where(key => DescribesFilmAlone(key, seat));
        return string.Join(", ", filmKeys.Select(key => key.Stem));
    }

    private static bool DescribesFilmAlone(Key key, BearingCase seat)
    {
        var alone = new BearingCase { RadialLoadN = seat.WithPeaks().Radial };
        key.Property.SetValue(alone, key.In(seat));
        return alone.DescribesFilm;
    }

    private static void ValidateLubrication(BearingCase seat)
    {
        Require(
            seat.Oil is null || seat.ViscosityPaS is null,
            "oil",
            "it is both named and given by its viscosity. Keep one."
        );
        var needsOil = seat.DescribesFilm || seat.PlainKind == PlainKind.HydrostaticPad;
        if (needsOil && seat.Lubrication is not (null or PlainLubrication.Oil))
        {
            var otherCure = seat.DescribesFilm ? $", or remove what only a film takes: {FilmKeys(seat)}" : "";
            throw new CaseException(
                "lubrication",
                $"a film is worked out for oil, not for {Wording.Of(seat.Lubrication)}. Make it oil{otherCure}."
            );
        }
    }

    private static void RequireKeysOfItsKind(BearingCase seat)
    {
        var kind = seat.PlainKind;
        var unused = Key.OfCase.FirstOrDefault(key => key.In(seat) is not null && key.About?.IsTakenBy(kind) == false);
        if (unused is not null)
        {
            var kindName = Wording.Name(kind).Replace('-', ' ');
            throw new CaseException(unused.Stem, $"a {kindName} does not take it. Remove it, or give another design.");
        }
    }

    private static void ValidatePad(BearingCase seat)
    {
        Require(seat.Radial == 0, "radial_load", "a pad carries thrust alone. Ask for the journal by itself.");
        Require(seat.DiameterMm is not null, "diameter", "it is missing. Give the pad's outside diameter.");
        var leavesNoLand = seat.RecessDiameterMm > LargestRecessShare * seat.DiameterMm;
        Require(
            !leavesNoLand,
            "recess_diameter",
            $"{Wording.Of(seat.RecessDiameterMm)} mm leaves no land. Make it smaller than the diameter; half is usual."
        );
    }

    private static void ValidateCentre(BearingCase seat) =>
        Require(
            seat.DiameterMm is not null,
            "diameter",
            "it is missing. Give that of the hole in which the cone sits."
        );

    private static void ValidatePivot(BearingCase seat)
    {
        Require(
            seat.Radial == 0,
            "radial_load",
            "a pivot is worked out under thrust alone. Give axial_load, or take design centre."
        );
        Require(seat.TipRadiusMm is not null, "tip_radius", "it is missing. Give one such as 0.1 mm.");
        var cupIsTooTight = seat.CupRadiusMm < LeastCupToTip * seat.TipRadiusMm;
        Require(
            !cupIsTooTight,
            "cup_radius",
            $"{Wording.Of(seat.CupRadiusMm)} mm leaves the tip no point to stand on. "
                + "Make it at least 1.1 times tip_radius."
        );
    }

    private static void ValidateBush(BearingCase seat, Consultations consultation)
    {
        Require(
            seat.InnerDiameterMm is null || seat.DiameterMm is null || seat.InnerDiameterMm < seat.DiameterMm,
            "inner_diameter",
            $"{Wording.Of(seat.InnerDiameterMm)} mm leaves no face. Make it smaller than the diameter."
        );
        Require(seat.Liner is null || seat.LinerName is null, "liner", "it is both named and described. Keep one.");
        if (seat.Liner is { } liner)
        {
            DescriptionValidator.Validate(liner);
        }

        var givesItsAmbient = consultation == Consultations.Plain && seat.AmbientTemperatureC is not null;
        if (seat.DescribesFilm || givesItsAmbient)
        {
            ValidateFilm(seat, consultation);
        }
    }

    private static void ValidateFilm(BearingCase seat, Consultations consultation)
    {
        Require(seat.FullFilm != false, "full_film", "it is no, but a film is described. Remove one of the two.");
        Require(
            seat.Radial > 0,
            "radial_load",
            "a film is worked out for a journal. Give its load, or design hydrostatic-pad for thrust."
        );
        Require(
            seat.DiameterMm is not null || consultation != Consultations.Plain,
            "diameter",
            "a film needs it. Give the journal's diameter."
        );
        Require(
            seat.Fit is null || seat.RadialClearanceMm is null,
            "fit",
            "it and radial_clearance say the same thing. Keep one."
        );
        var isTooLoose = seat.RadialClearanceMm > LargestClearanceShare * seat.DiameterMm;
        Require(
            !isTooLoose,
            "radial_clearance",
            $"{Wording.Of(seat.RadialClearanceMm)} mm is over 1 % of the diameter, and no thin film. "
                + "About 0.05 % is usual; if you meant µm, write the unit."
        );
    }
}
