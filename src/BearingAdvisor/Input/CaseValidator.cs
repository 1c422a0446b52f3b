using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Input;

/// <summary>Refuses a case that is out of range or contradicts itself, whether it came from a file or from code.</summary>
internal static class CaseValidator
{
    private const double SmallestFigure = 1e-6;

    public static void Validate(BearingCase seat, Consultations consultation)
    {
        foreach (var key in Key.OfCase)
        {
            if (key.Property.GetValue(seat) is { } value && key.About is { } about)
            {
                Require(about.For.HasFlag(consultation), key.Stem, $"{Wording.Name(consultation)} does not take it. Remove it{(key.Stem == "bore" && consultation == Consultations.Plain ? ", and give diameter" : "")}.");
                RequireInRange(key.Name, value, about.Min, about.Max);
            }
        }

        if (seat.Duty is { } cycle)
        {
            Require((seat.RadialLoadN ?? seat.AxialLoadN ?? seat.SpeedRpm) is null && (seat.A ?? seat.B) is null, "duty", "a cycle replaces radial_load, axial_load and speed, and cannot load a pair. Remove those.");
            Validate(cycle);
            seat = seat.WithPeaks();
        }

        if ((seat.A ?? seat.B) is not null)
        {
            ValidatePair(seat);
            return;
        }

        Require((seat.ExternalAxialN ?? seat.InducedAxialFactor) is null, "external_axial", "it and induced_axial_factor are for a pair a and b. For one bearing give axial_load.");
        Require(seat.Radial + seat.Axial > 0, "radial_load", "no load is given. Give radial_load, axial_load or both, such as 3 kN.");
        Require(seat.SpeedRpm is not null, "speed", "it is missing. Give one such as 1450 rpm, or 0 for a bearing at rest.");
        Require(seat.InnerDiameterMm is null || seat.DiameterMm is null || seat.InnerDiameterMm < seat.DiameterMm, "inner_diameter", $"{Wording.Of(seat.InnerDiameterMm)} mm leaves no face. Make it smaller than the diameter.");
        Require(seat.Liner is null || seat.LinerName is null, "liner", "it is both named and described. Keep one.");
        if (consultation == Consultations.Advise)
        {
            Require((seat.BoreMm ?? seat.TorqueNm ?? seat.PowerKw) is not null, "bore", "it is missing. Give bore, such as 40 mm, or torque or power to size the shaft.");
            Require((seat.BoreMm ?? seat.TorqueNm) is not null || seat.Rpm > 0, "power", "it gives no torque at 0 rpm. Give torque or bore.");
            Require(seat.Type is null || seat.Family != Family.Plain, "type", "it names a rolling bearing, but family is plain. Remove one of the two.");
        }

        if (consultation == Consultations.Check)
        {
            Require(seat.Bearing is null != seat.Designation is null, "bearing", "give either a designation, such as 6208, or the bearing's own figures.");
        }

        if (seat.Bearing is { } bearing)
        {
            Validate(bearing);
        }

        if (seat.Liner is { } liner)
        {
            Validate(liner);
        }
    }

    private static void Validate(IReadOnlyList<DutyStep> cycle)
    {
        foreach (var (index, step) in cycle.Index())
        {
            RequireFigures(step, $"duty[{index + 1}].");
            Require(step is { Share: not null, SpeedRpm: not null }, $"duty[{index + 1}]", "it lacks its share or its speed. Give both.");
        }

        // Shares such as 0.33, 0.33 and 0.33 are meant to be whole.
        var total = cycle.Sum(step => step.Share ?? 0);
        Require(Math.Abs(total - 1) < 0.011, "duty", $"the shares add up to {Wording.Number(total)}. Make them add up to 1.");
    }

    private static void ValidatePair(BearingCase seat)
    {
        Require(seat is { Bearing: null, Designation: null, RadialLoadN: null, AxialLoadN: null }, "a", "a pair replaces bearing, radial_load and axial_load. Give those inside a and b, and the thrust as external_axial.");
        foreach (var (name, support) in new[] { ("a", seat.A), ("b", seat.B) })
        {
            Require(support?.RadialLoadN > 0, name, "it needs a bearing and a radial_load above 0. Give both a and b.");
            Validate(seat with { A = null, B = null, ExternalAxialN = null, InducedAxialFactor = null, Bearing = support?.Bearing, Designation = support?.Designation, RadialLoadN = support?.RadialLoadN }, Consultations.Check);
        }
    }

    private static void Validate(Bearing bearing)
    {
        RequireFigures(bearing, "bearing.");
        Require(!(bearing.OutsideMm <= bearing.BoreMm), "bearing.D_mm", $"{Wording.Of(bearing.OutsideMm)} is not larger than d_mm. D_mm is the outside diameter and d_mm the bore.");
        RequireInRange("bearing.contact_angle_deg", bearing.ContactAngleDeg, 0, bearing.IsThrust ? 90 : 45);
        RequireAmong("bearing.sealing", bearing.Sealing, "open", "shield-1", "shield-2", "seal-1", "seal-2");
        RequireAmong("bearing.design", bearing.Design, "N", "NU", "NJ", "NUP", "NF", "double-row", "four-point", "ringless", "full-complement");
        RequireAmong("bearing.arrangement", bearing.Arrangement, "back-to-back", "face-to-face", "tandem");
        Require(bearing.Arrangement is null || bearing.Type is BearingType.AngularContactBall or BearingType.TaperedRoller, "bearing.arrangement", "only angular contact and tapered bearings are matched in sets. Remove it.");
        RequireAmong("bearing.cage", bearing.Cage, "pressed", "machined", "polymer");
    }

    private static void Validate(Liner liner)
    {
        RequireFigures(liner, "liner.");
        RequireAmong("liner.lubrication", liner.Lubrication, "oil", "boundary", "initial_grease", "impregnated", "dry", "water");
        RequireAmong("liner.shock", liner.Shock, "poor", "fair", "good");
    }

    private static void RequireFigures(object described, string path)
    {
        foreach (var key in Key.Of(described.GetType()))
        {
            var least = key.Name.EndsWith("_C", StringComparison.Ordinal) ? -273 : key.Name == "contact_angle_deg" ? 0 : SmallestFigure;
            RequireInRange(path + key.Name, key.Property.GetValue(described), key.About?.Min ?? least, key.About?.Max ?? 1e7);
        }
    }

    private static void RequireInRange(string field, object? value, double least, double most)
    {
        if (value is string text)
        {
            Spelling.RequireShort(field, text);
        }
        else if ((value as double? ?? value as int?) is { } number)
        {
            Require(number >= least && number <= most, field, FormattableString.Invariant($"{number:G6} is out of range. Give a value from {Wording.Number(least)} to {Wording.Number(most)}."));
            Require(number == 0 || Math.Abs(number) >= SmallestFigure, field, FormattableString.Invariant($"{number:G6} is too small to mean anything. Give 0."));
        }
    }

    private static void RequireAmong(string field, string? value, params string[] choices) =>
        Require(value is null || choices.Contains(value), field, $"\"{value}\" is not known. Choose from {string.Join(", ", choices)}.");

    private static void Require(bool holds, string field, string problem)
    {
        if (!holds)
        {
            throw new CaseException(field, problem);
        }
    }
}
