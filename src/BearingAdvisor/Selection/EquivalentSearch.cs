using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>The bearings of every maker and both systems that fit the same seat, and how each differs.</summary>
internal static class EquivalentSearch
{
    // Catalogues round a tapered bearing's width differently.
    private const double WidthToleranceMm = 0.5;

    public static Answer Run(Catalog catalog, BearingCase seat, IConsultant consultant)
    {
        CaseValidator.ValidateOneBearing(seat);
        var duty = seat with
        {
            Designation = null,
            Bearing = null,
            Maker = null,
            System = null,
            Project = null,
            Tag = null,
            Author = null,
        };
        Func<BearingCase, Answer>? check = duty == new BearingCase() ? null : consultant.Check;
        var (original, assumed) = BearingLookup.Identify(catalog, seat);
        if (original is not { BoreMm: not null, OutsideMm: not null, WidthMm: not null, Arrangement: null })
        {
            throw new CaseException(
                "bearing",
                "equivalents are found for one bearing with known d_mm, D_mm and B_mm. Give those, and leave out any set."
            );
        }

        // Under a duty another row than the lowest rated may be the worst.
        var own = check?.Invoke(seat);
        original = own?.Results.Bearing ?? original;
        var twins = catalog
            .Search(new() { BoreMm = original.BoreMm, Type = original.Type })
            .Where(row =>
                (row.Name != original.Name || original.HasUnlistedMarks)
                && row.OutsideMm == original.OutsideMm
                && Math.Abs(row.WidthMm - original.WidthMm ?? 0) <= WidthToleranceMm
            )
            .Where(row =>
                row.Design == original.Design
                && row.Sealing == original.Sealing
                && (row.Variant ?? original.Variant) == original.Variant
            )
            .OrderBy(row => row.System == original.System)
            .ThenBy(row => Math.Abs(row.ContactAngleDeg - original.ContactAngleDeg ?? 0))
            .ThenBy(row => row.Maker, StringComparer.Ordinal)
            .ThenBy(row => row.Designation?.Length);
        var marking = catalog.Markings.Read(
            original.Designation ?? "",
            original.System ?? seat.System ?? DesignationSystem.Iso
        );
        return new()
        {
            Kind = AnswerKinds.Equivalents,
            Input = seat,
            Assumed = own?.Assumed ?? [.. assumed],
            Noted =
            [
                "An equivalent shares type and size only. Order it with the same clearance, precision and grease.",
            ],
            Checks = own?.Checks ?? [],
            Trace = own?.Trace ?? [],
            Verdict = own?.Verdict,
            Evidence = own?.Evidence ?? Answer.NoEvidence,
            Results = (own?.Results ?? new()) with
            {
                Bearing = original,
                Counterparts = marking is null ? [] : catalog.Counterparts(marking),
                Equivalents =
                [
                    .. OnAllCores
                        .Map(twins, twin =>
                            Compare(
                                original,
                                own,
                                twin,
                                check?.Invoke(
                                    seat with
                                    {
                                        Bearing = null,
                                        Designation = twin.Designation,
                                        Maker = twin.Maker,
                                        System = twin.System,
                                    }
                                )
                            )
                        )
                        .OrderBy(twin => twin.Verdict),
                ],
            },
        };
    }

    private static Equivalent Compare(Bearing original, Answer? checkedOriginal, Bearing twin, Answer? checkedTwin)
    {
        string?[] differences =
        [
            original.Variant == twin.Variant ? null : $"not {original.Variant}",
            Figure("C", "kN", original.DynamicRatingKn, twin.DynamicRatingKn),
            Figure("C0", "kN", original.StaticRatingKn, twin.StaticRatingKn),
            original.ContactAngleDeg == twin.ContactAngleDeg || !original.IsBall
                ? null
                : $"contact angle {Degrees(twin)} against {Degrees(original)}",
            original.IsBall ? null : Figure("e", "", original.E, twin.E),
            Figure(
                "speed with grease",
                "rpm",
                original.GreaseSpeedRpm ?? original.LimitingSpeedRpm,
                twin.GreaseSpeedRpm ?? twin.LimitingSpeedRpm
            ),
            Figure("width", "mm", original.WidthMm, twin.WidthMm),
            original.ContactSeals == twin.ContactSeals ? null
            : twin.ContactSeals == false ? "seals that do not rub"
            : "rubbing seals",
            checkedTwin?.Results.Seals?.Choice is { } seal and not "integral"
            && checkedOriginal?.Results.Seals?.Choice == "integral"
                ? $"needs a {seal.Replace('-', ' ')} seal in the housing"
                : null,
            original.Cage == twin.Cage || twin.Cage is null ? null : $"{twin.Cage} cage",
        ];
        var faults = checkedTwin
            ?.Checks.Where(check =>
                check.Verdict != Verdict.Pass && (check.Verdict != Verdict.NotChecked || check.Governing)
            )
            .OrderByDescending(check => check.Verdict);
        return new(
            twin,
            [.. differences.OfType<string>()],
            checkedTwin?.Verdict,
            checkedTwin?.Results.BasicLifeH,
            [.. faults ?? Enumerable.Empty<Check>()]
        );
    }

    private static string Degrees(Bearing bearing) =>
        bearing.ContactAngleDeg is { } angle ? $"{Wording.Number(angle)}°" : "unknown";

    private static string? Figure(string name, string unit, double? original, double? twin) =>
        (original, twin) switch
        {
            _ when original == twin => null,
            (_, null) => $"{name} not published",
            (null, { } known) => $"{name} {Wording.Number(known)} {unit}".TrimEnd(),
            ({ } before, { } after) => FormattableString.Invariant(
                $"{$"{name} {Wording.Number(after)} {unit}".TrimEnd()} ({100 * (after / before - 1):+0;-0;0} %)"
            ),
        };
}
