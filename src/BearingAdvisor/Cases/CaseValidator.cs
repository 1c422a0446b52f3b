using BearingAdvisor.Reasoning;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>
/// Refuses a case that is out of range or contradicts itself, whether it came from a file or from code.
/// </summary>
internal static class CaseValidator
{
    public const int MostSteps = 1000;

    // Shares such as 0.33, 0.33 and 0.33 are meant to be whole.
    private const double ShareTolerance = 0.011;

    public static void Validate(BearingCase seat, Consultations consultation)
    {
        ValidateKeys(seat, consultation);
        ValidateTraits(seat);
        Dates.ParseIfGiven("measured_at", seat.MeasuredAt);
        if (consultation == Consultations.Trend)
        {
            return;
        }

        // These need no duty; the checks that they run validate their own.
        if (consultation is Consultations.Vibration or Consultations.Diagnose or Consultations.Shaft)
        {
            return;
        }

        Require(
            seat.FindLoad != true || seat is { Duty: null, A: null, B: null },
            "find_load",
            "it is for one bearing under one steady load. Remove it, or duty, a and b."
        );
        if (seat.SwingDeg is not null || seat.SwingsPerMinute is not null)
        {
            ValidateSwing(seat);
            seat = seat.WithPeaks() with { SwingDeg = null, SwingsPerMinute = null };
        }

        ValidateLubricant(seat);
        if (seat.Duty is { } cycle)
        {
            ValidateCycle(seat, cycle);
            seat = seat.WithPeaks();
        }

        if (seat.A is not null || seat.B is not null)
        {
            ValidatePair(seat, consultation);
            return;
        }

        ValidateSingleSeat(seat);
        if (consultation == Consultations.Advise)
        {
            ValidateForAdvice(seat);
        }

        if (consultation == Consultations.Check)
        {
            ValidateOneBearing(seat);
        }

        PlainValidator.Validate(seat, consultation);
    }

    public static void ValidateOneBearing(BearingCase seat)
    {
        var isDescribed = seat.Bearing is not null;
        var isNamed = seat.Designation is not null;
        Require(
            isDescribed != isNamed,
            "bearing",
            "give either a designation, such as 6208, or the bearing's own figures."
        );
        if (seat.Bearing is { } bearing)
        {
            DescriptionValidator.Validate(bearing);
        }
    }

    public static void ValidateKeys(BearingCase seat, Consultations consultation)
    {
        foreach (var key in Key.GivenIn(seat))
        {
            if (key.In(seat) is not { } value || key.About is not { } about)
            {
                continue;
            }

            if (!about.Serves(consultation))
            {
                var instead = key.Stem == "bore" && consultation == Consultations.Plain ? ", and give diameter" : "";
                throw new CaseException(
                    key.Stem,
                    $"{Wording.Name(consultation)} does not take it. Remove it{instead}."
                );
            }

            RequireInRange(key.Name, value, about.Min, about.Max);
        }
    }

    private static void ValidateTraits(BearingCase seat)
    {
        var traits = seat.Traits ?? [];
        var lacking = seat.WithoutTraits ?? [];
        var inBoth = traits.Intersect(lacking).Select(trait => Wording.Name(trait)).FirstOrDefault();
        Require(inBoth is null, "without_traits", $"{inBoth} is in traits too. Keep it in one of the two.");
        Require(
            seat.RotatingRing != Ring.Inner || !traits.Contains(Trait.TurningOuterRing),
            "traits",
            "turning-outer-ring contradicts rotating_ring inner. Remove one of the two."
        );
    }

    private static void ValidateSwing(BearingCase seat) =>
        Require(
            seat is { SwingDeg: not null, SwingsPerMinute: not null, SpeedRpm: null, Duty: null },
            "swing",
            "it and swings_per_minute go together, and replace speed and duty. Give both, and remove those."
        );

    private static void ValidateLubricant(BearingCase seat)
    {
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
    }

    private static void ValidateSingleSeat(BearingCase seat)
    {
        Require(
            seat is { ExternalAxialN: null, InducedAxialFactor: null, Arrangement: null, Locating: null, SpanMm: null },
            "a",
            "external_axial, induced_axial_factor, arrangement, locating and span are for two supports a and b. "
                + "For one bearing give axial_load and role."
        );
        Require(
            seat.Role != Role.Floating || seat.Axial == 0,
            "role",
            "a floating bearing carries no thrust. Remove axial_load, or make it locating."
        );
        Require(
            seat.Radial + seat.Axial > 0 || seat.FindLoad == true,
            "radial_load",
            "no load is given. Give radial_load, axial_load or both, such as 3 kN."
        );
        Require(
            seat.LeastRadialLoadN is null
                || (seat.LoadDirection == LoadDirection.Pulsating && seat.LeastRadialLoadN <= seat.Radial),
            "least_radial_load",
            "it is the foot of a pulsating load. Give load_direction pulsating, and the peak as radial_load."
        );
        Require(
            seat.MomentNm is null || seat.MisalignmentDeg is null or 0,
            "moment",
            "the tilt follows from it, so misalignment cannot be given too. Keep one of the two."
        );
        Require(
            seat.SpeedRpm is not null,
            "speed",
            "it is missing. Give one such as 1450 rpm, or 0 for a bearing at rest."
        );
    }

    private static void ValidateForAdvice(BearingCase seat)
    {
        var hasBoreOrTorque = seat.BoreMm is not null || seat.TorqueNm is not null;
        var asksForPlain = seat.Family == Family.Plain || seat.LinerName is not null || seat.Liner is not null;
        Require(
            !(seat.LeavesShaftOpen && asksForPlain),
            "bore",
            "it is missing. Give bore, such as 40 mm, or torque or power to size the shaft."
        );
        Require(
            seat.Housing is null or Housing.Bored || !asksForPlain,
            "housing",
            "units and plummer blocks hold rolling bearings, but a plain one is asked for. Remove one of the two."
        );
        Require(
            hasBoreOrTorque || seat.PowerKw is null || seat.Rpm > 0,
            "power",
            "it gives no torque at 0 rpm. Give torque or bore."
        );
        Require(
            seat.Type is null || seat.Family != Family.Plain,
            "type",
            "it names a rolling bearing, but family is plain. Remove one of the two."
        );
    }

    private static void ValidateCycle(BearingCase seat, IReadOnlyList<DutyStep> cycle)
    {
        Require(
            seat is { RadialLoadN: null, AxialLoadN: null, SpeedRpm: null, A: null, B: null },
            "duty",
            "a cycle replaces radial_load, axial_load and speed, and cannot load two supports. Remove those."
        );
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

        var total = cycle.Sum(step => step.Share ?? 0);
        Require(
            Math.Abs(total - 1) < ShareTolerance,
            "duty",
            $"the shares add up to {Wording.Number(total)}. Make them add up to 1, or to 100 % with the % sign."
        );
    }

    private static void ValidatePair(BearingCase seat, Consultations consultation)
    {
        Require(
            seat is { Bearing: null, Designation: null, RadialLoadN: null, AxialLoadN: null, Role: null },
            "a",
            "two supports replace bearing, radial_load, axial_load and role. "
                + "Give the first two inside a and b, and the thrust as external_axial."
        );
        var asksForPlain =
            seat.Family == Family.Plain
            || seat.Split == true
            || seat.Liner is not null
            || seat.LinerName is not null
            || seat.DescribesFilm
            || seat.Compare == true;
        Require(
            !asksForPlain,
            "a",
            "two supports are worked out for rolling bearings. Ask for each plain bearing alone."
        );
        Require(
            seat.Locating is null || seat.Arrangement is null or Arrangement.LocatingFloating,
            "locating",
            "in an opposed pair each bearing locates one way. Remove it, or the arrangement."
        );
        Require(
            seat.MomentNm is null,
            "moment",
            "two supports take a moment as radial loads. Remove it, and put it into their radial_load."
        );
        var shared = seat with
        {
            A = null,
            B = null,
            ExternalAxialN = null,
            InducedAxialFactor = null,
            Arrangement = null,
            Locating = null,
            SpanMm = null,
        };
        ValidateSupport("a", seat.A, shared, consultation);
        ValidateSupport("b", seat.B, shared, consultation);
    }

    private static void ValidateSupport(string name, Support? support, BearingCase shared, Consultations consultation)
    {
        if (support is not { RadialLoadN: > 0 })
        {
            throw new CaseException(name, "it needs a radial_load above 0. Give both a and b.");
        }

        Require(
            consultation != Consultations.Advise || !support.Within(shared).LeavesShaftOpen,
            "bore",
            "it is missing. Give bore, such as 40 mm, or torque or power to size the shaft."
        );
        Validate(support.Within(shared), consultation);
    }
}
