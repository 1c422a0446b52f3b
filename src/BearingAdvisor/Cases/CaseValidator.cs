using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>Refuses a case that is out of range or contradicts itself, whether it came from a file or from code.</summary>
internal static class CaseValidator
{
    public const int MostSteps = 1000;

    public static void Validate(BearingCase seat, Consultations consultation)
    {
        foreach (var key in Key.OfCase)
        {
            if (key.In(seat) is { } value && key.About is { } about)
            {
                Require(
                    about.Serves(consultation),
                    key.Stem,
                    $"{Wording.Name(consultation)} does not take it. Remove it{(key.Stem == "bore" && consultation == Consultations.Plain ? ", and give diameter" : "")}."
                );
                RequireInRange(key.Name, value, about.Min, about.Max);
            }
        }

        // These need no duty; the checks that they run validate their own.
        if (consultation is Consultations.Vibration or Consultations.Diagnose or Consultations.Shaft)
        {
            return;
        }

        if ((seat.SwingDeg ?? seat.SwingsPerMinute) is not null)
        {
            Require(
                seat is { SwingDeg: not null, SwingsPerMinute: not null, SpeedRpm: null, Duty: null },
                "swing",
                "it and swings_per_minute go together, and replace speed and duty. Give both, and remove those."
            );
            seat = seat.WithPeaks() with { SwingDeg = null, SwingsPerMinute = null };
        }

        if (seat.OwnLubricant is { } lubricant)
        {
            Require(seat.Lubricant is null, "lubricant", "it is both named and described. Keep one.");
            DescriptionValidator.Validate(lubricant);
        }

        Require(
            seat.ProvenAdditives != true || seat.DescribesLubrication,
            "proven_additives",
            "it says nothing of a lubricant yet to be chosen. Give lubricant or operating_viscosity."
        );
        if (seat.Duty is { } cycle)
        {
            Require(
                (seat.RadialLoadN ?? seat.AxialLoadN ?? seat.SpeedRpm) is null && (seat.A ?? seat.B) is null,
                "duty",
                "a cycle replaces radial_load, axial_load and speed, and cannot load two supports. Remove those."
            );
            Validate(cycle);
            seat = seat.WithPeaks();
        }

        if ((seat.A ?? seat.B) is not null)
        {
            ValidatePair(seat, consultation);
            return;
        }

        Require(
            seat is { ExternalAxialN: null, InducedAxialFactor: null, Arrangement: null, Locating: null, SpanMm: null },
            "a",
            "external_axial, induced_axial_factor, arrangement, locating and span are for two supports a and b. For one bearing give axial_load and role."
        );
        Require(
            seat.Role != Role.Floating || seat.Axial == 0,
            "role",
            "a floating bearing carries no thrust. Remove axial_load, or make it locating."
        );
        Require(
            seat.Radial + seat.Axial > 0,
            "radial_load",
            "no load is given. Give radial_load, axial_load or both, such as 3 kN."
        );
        Require(
            seat.SpeedRpm is not null,
            "speed",
            "it is missing. Give one such as 1450 rpm, or 0 for a bearing at rest."
        );
        if (consultation == Consultations.Advise)
        {
            Require(
                (seat.BoreMm ?? seat.TorqueNm ?? seat.PowerKw) is not null,
                "bore",
                "it is missing. Give bore, such as 40 mm, or torque or power to size the shaft."
            );
            Require(
                (seat.BoreMm ?? seat.TorqueNm) is not null || seat.Rpm > 0,
                "power",
                "it gives no torque at 0 rpm. Give torque or bore."
            );
            Require(
                seat.Type is null || seat.Family != Family.Plain,
                "type",
                "it names a rolling bearing, but family is plain. Remove one of the two."
            );
        }

        if (consultation == Consultations.Check)
        {
            ValidateOneBearing(seat);
        }

        PlainValidator.Validate(seat, consultation);
    }

    public static void ValidateOneBearing(BearingCase seat)
    {
        Require(
            seat.Bearing is null != seat.Designation is null,
            "bearing",
            "give either a designation, such as 6208, or the bearing's own figures."
        );
        if (seat.Bearing is { } bearing)
        {
            DescriptionValidator.Validate(bearing);
        }
    }

    private static void Validate(IReadOnlyList<DutyStep> cycle)
    {
        Require(
            cycle.Count <= MostSteps,
            "duty",
            $"it has {cycle.Count} steps. Merge like steps, to at most {MostSteps}."
        );
        foreach (var (index, step) in cycle.Index())
        {
            RequireFigures(step, $"duty[{index + 1}].");
            Require(
                step is { Share: not null, SpeedRpm: not null },
                $"duty[{index + 1}]",
                "it lacks its share or its speed. Give both."
            );
        }

        // Shares such as 0.33, 0.33 and 0.33 are meant to be whole.
        var total = cycle.Sum(step => step.Share ?? 0);
        Require(
            Math.Abs(total - 1) < 0.011,
            "duty",
            $"the shares add up to {Wording.Number(total)}. Make them add up to 1, or to 100 % with the % sign."
        );
    }

    private static void ValidatePair(BearingCase seat, Consultations consultation)
    {
        Require(
            seat is { Bearing: null, Designation: null, RadialLoadN: null, AxialLoadN: null, Role: null },
            "a",
            "two supports replace bearing, radial_load, axial_load and role. Give the first two inside a and b, and the thrust as external_axial."
        );
        Require(
            seat
                is {
                    Family: not Family.Plain,
                    Split: not true,
                    Liner: null,
                    LinerName: null,
                    DescribesFilm: false,
                    Compare: not true
                },
            "a",
            "two supports are worked out for rolling bearings. Ask for each plain bearing alone."
        );
        Require(
            seat.Locating is null || seat.Arrangement is null or Arrangement.LocatingFloating,
            "locating",
            "in an opposed pair each bearing locates one way. Remove it, or the arrangement."
        );
        var single = seat with
        {
            A = null,
            B = null,
            ExternalAxialN = null,
            InducedAxialFactor = null,
            Arrangement = null,
            Locating = null,
            SpanMm = null,
        };
        foreach (var (name, support) in new[] { ("a", seat.A), ("b", seat.B) })
        {
            Validate(
                support is { RadialLoadN: > 0 }
                    ? support.Within(single)
                    : throw new CaseException(name, "it needs a radial_load above 0. Give both a and b."),
                consultation
            );
        }
    }
}
