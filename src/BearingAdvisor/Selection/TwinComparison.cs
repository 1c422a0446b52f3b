using System.Globalization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>Says how a bearing of the same type and size differs from the original.</summary>
internal static class TwinComparison
{
    /// <summary>Both checks are null where the case gives no duty.</summary>
    public static Equivalent Of(Bearing original, Answer? originalCheck, Bearing twin, Answer? twinCheck)
    {
        string?[] differences =
        [
            original.Locking == twin.Locking ? null : $"locked by {twin.Locking?.Replace('-', ' ')}",
            original.Range == twin.Range || twin.Range is null ? null : $"{twin.Range} range",
            original.Variant == twin.Variant ? null : $"not {original.Variant}",
            Figure("C", "kN", original.DynamicRatingKn, twin.DynamicRatingKn),
            Figure("C0", "kN", original.StaticRatingKn, twin.StaticRatingKn),
            original.IsBall ? ContactAngle(original, twin) : Figure("e", "", original.E, twin.E),
            Figure("speed with grease", "rpm", GreaseSpeedRpm(original), GreaseSpeedRpm(twin)),
            Figure("width", "mm", original.WidthMm, twin.WidthMm),
            SealContact(original, twin),
            HousingSeal(originalCheck?.Results.Seals?.Choice, twinCheck?.Results.Seals?.Choice),
            original.Cage == twin.Cage || twin.Cage is null ? null : $"{twin.Cage} cage",
        ];
        var checks = twinCheck?.Checks ?? [];
        var faults = checks.Where(IsFault).OrderByDescending(check => check.Verdict);
        return new(
            twin,
            [.. differences.OfType<string>()],
            twinCheck?.Verdict,
            twinCheck?.Results.BasicLifeH,
            [.. faults]
        );
    }

    /// <summary>For a bearing that shares only the size.</summary>
    public static string OtherKind(Bearing row)
    {
        var type = $"{row.Design} {Wording.Name(row.Type).Replace('-', ' ')}".Trim();
        return FormattableString.Invariant(
            $"another kind of that size: {type}, {row.BoreMm}×{row.OutsideMm}×{row.WidthMm} mm"
        );
    }

    private static bool IsFault(Check check) =>
        check.Verdict == Verdict.NotChecked ? check.Governing : check.Verdict != Verdict.Pass;

    private static double? GreaseSpeedRpm(Bearing bearing) => bearing.GreaseSpeedRpm ?? bearing.LimitingSpeedRpm;

    private static string? ContactAngle(Bearing original, Bearing twin) =>
        original.ContactAngleDeg == twin.ContactAngleDeg
            ? null
            : $"contact angle {Degrees(twin)} against {Degrees(original)}";

    private static string Degrees(Bearing bearing) =>
        bearing.ContactAngleDeg is { } angle ? $"{Wording.Number(angle)}°" : "unknown";

    private static string? SealContact(Bearing original, Bearing twin)
    {
        if (original.ContactSeals == twin.ContactSeals)
        {
            return null;
        }

        return twin.ContactSeals == false ? "seals that do not rub" : "rubbing seals";
    }

    private static string? HousingSeal(string? originalSeal, string? twinSeal)
    {
        if (originalSeal != "integral" || twinSeal is null or "integral")
        {
            return null;
        }

        return $"needs a {twinSeal.Replace('-', ' ')} seal in the housing";
    }

    private static string? Figure(string name, string unit, double? original, double? twin)
    {
        if (original == twin)
        {
            return null;
        }

        if (twin is null)
        {
            return $"{name} not published";
        }

        var figure = $"{name} {Wording.Number(twin.Value)} {unit}".TrimEnd();
        if (original is null)
        {
            return figure;
        }

        var changePercent = 100 * (twin.Value / original.Value - 1);
        return string.Create(CultureInfo.InvariantCulture, $"{figure} ({changePercent:+0;-0;0} %)");
    }
}
