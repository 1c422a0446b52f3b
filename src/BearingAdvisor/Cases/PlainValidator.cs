using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>Refuses a plain bearing that cannot be, and keys that its kind would leave unused.</summary>
internal static class PlainValidator
{
    private static readonly Dictionary<PlainKind, string[]> OwnKeys = new()
    {
        [PlainKind.Bush] = (
            "diameter length inner_diameter collars groove_factor liner liner_name lubrication friction_coefficient wear_factor full_film radial_clearance fit oil viscosity "
            + "oil_supply ambient_temperature inlet_temperature cooling_W_K roughness_um start_load hydrostatic_lift max_outside max_width misalignment split duty"
        ).Split(' '),
        [PlainKind.HydrostaticPad] =
            "diameter recess_diameter film feed pump_pressure pump_efficiency oil viscosity inlet_temperature roughness_um lubrication".Split(
                ' '
            ),
        [PlainKind.Centre] = ["diameter", "cone_angle", "friction_coefficient"],
        [PlainKind.Pivot] = ["tip_radius", "cup_radius", "cup", "allowable_contact", "friction_coefficient"],
    };

    public static void Validate(BearingCase seat, Consultations consultation)
    {
        Require(
            seat.Oil is null || seat.ViscosityPaS is null,
            "oil",
            "it is both named and given by its viscosity. Keep one."
        );
        if (
            seat.Lubrication is not (null or PlainLubrication.Oil)
            && (seat.DescribesFilm || seat.PlainKind == PlainKind.HydrostaticPad)
        )
        {
            throw new CaseException(
                "lubrication",
                $"a film is worked out for oil, not for {Wording.Of(seat.Lubrication)}. Make it oil{(seat.DescribesFilm ? $", or remove what only a film takes: {FilmKeys(seat)}" : "")}."
            );
        }

        if (
            consultation == Consultations.Plain
            && Key.OfCase.FirstOrDefault(key =>
                key.In(seat) is not null
                && !OwnKeys[seat.PlainKind].Contains(key.Stem)
                && OwnKeys.Values.Any(own => own.Contains(key.Stem))
            )
                is { } unused
        )
        {
            throw new CaseException(
                unused.Stem,
                $"a {Wording.Name(seat.PlainKind).Replace('-', ' ')} does not take it. Remove it, or give another design."
            );
        }

        switch (seat.PlainKind)
        {
            case PlainKind.HydrostaticPad:
                Require(seat.Radial == 0, "radial_load", "a pad carries thrust alone. Ask for the journal by itself.");
                Require(seat.DiameterMm is not null, "diameter", "it is missing. Give the pad's outside diameter.");
                Require(
                    !(seat.RecessDiameterMm > 0.98 * seat.DiameterMm),
                    "recess_diameter",
                    $"{Wording.Of(seat.RecessDiameterMm)} mm leaves no land. Make it smaller than the diameter; half is usual."
                );
                break;
            case PlainKind.Centre:
                Require(
                    seat.DiameterMm is not null,
                    "diameter",
                    "it is missing. Give that of the hole in which the cone sits."
                );
                break;
            case PlainKind.Pivot:
                Require(
                    seat.Radial == 0,
                    "radial_load",
                    "a pivot is worked out under thrust alone. Give axial_load, or take design centre."
                );
                Require(seat.TipRadiusMm is not null, "tip_radius", "it is missing. Give one such as 0.1 mm.");
                Require(
                    !(seat.CupRadiusMm < 1.1 * seat.TipRadiusMm),
                    "cup_radius",
                    $"{Wording.Of(seat.CupRadiusMm)} mm leaves the tip no point to stand on. Make it at least 1.1 times tip_radius."
                );
                break;
            default:
                ValidateBush(seat, consultation);
                break;
        }
    }

    public static string FilmKeys(BearingCase seat) =>
        string.Join(
            ", ",
            Key.OfCase.Where(key =>
                {
                    var alone = new BearingCase();
                    key.Property.SetValue(alone, key.In(seat));
                    return alone.DescribesFilm;
                })
                .Select(key => key.Stem)
        );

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

        if (seat.DescribesFilm)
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
            Require(
                !(seat.RadialClearanceMm > 0.01 * seat.DiameterMm),
                "radial_clearance",
                $"{Wording.Of(seat.RadialClearanceMm)} mm is over 1 % of the diameter, and no thin film. About 0.05 % is usual; if you meant µm, write the unit."
            );
        }
    }
}
