using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Mountings;

/// <summary>All that is ordered for one seat.</summary>
internal sealed record PartList(IReadOnlyList<Part> Parts);

internal sealed class ListParts()
    : Calculation<Bearing, PartList>(
        id: "calculate.parts",
        method: "Lists the bearing with its sleeve, housing, locating rings, lip seal and lubricant.",
        source: "project-rule",
        reads: "Order seals.choice seals.material duty.role bearing.sleeve housing_size.designation lubricant.name "
            + "table.lip_seals"
    )
{
    private static readonly double UsualSealSectionMm = SearchSettings.Number("lip_seal.usual_section_mm");

    protected override PartList Compute(Bearing bearing, Findings findings)
    {
        var block = bearing.Housing is null ? findings.OptionalFact<HousingSize>() : null;
        var lubricant = findings.OptionalFact<Lubricant>();
        Part?[] parts =
        [
            AsWritten(bearing, findings.Fact<BearingCase>()) ?? BearingPart(bearing, findings.OptionalFact<Order>()),
            SleevePart(bearing),
            HousingPart(block),
            LocatingRings(block, findings.Fact<BearingCase>().Role),
            block is null ? LipSeal(bearing, findings) : null,
            lubricant is null ? null : new(lubricant.Kind, lubricant.Name, 1),
        ];
        return new([.. parts.OfType<Part>()]);
    }

    protected override string Explain(PartList result, Findings findings)
    {
        var designations = result.Parts.Select(part => part.Designation).DefaultIfEmpty("nothing known");
        return $"To be ordered: {Wording.Of(designations)}.";
    }

    // The row that stood in for a marking is another part, and must not be ordered in its place.
    private static Part? AsWritten(Bearing bearing, BearingCase seat)
    {
        if (!bearing.HasUnlistedMarks || seat.Designation is not { } typed)
        {
            return null;
        }

        var withoutSleeve = bearing.Sleeve is null ? typed : typed.Split('+')[0];
        return new(bearing.Housing is null ? "bearing" : "unit", withoutSleeve.Trim(), 1)
        {
            Remark = $"as you wrote it; the figures are those of {bearing.Name}",
        };
    }

    private static Part? BearingPart(Bearing bearing, Order? order)
    {
        if (bearing.Designation is null)
        {
            return null;
        }

        // The order designation of a set holds its count.
        const string OfTwo = "2 × ";
        var kind = bearing.Housing is null ? "bearing" : "unit";
        var designation = order?.Designation.Replace(OfTwo, "", StringComparison.Ordinal) ?? bearing.Designation;
        var isOrderedAsSet = order is not null && !order.Designation.StartsWith(OfTwo, StringComparison.Ordinal);
        var bearings = bearing.Count ?? 1;
        return new(kind, designation, isOrderedAsSet ? 1 : bearings)
        {
            Maker = bearing.Maker,
            Remark = order is null ? "this is the catalogue row; add the marks of the execution" : null,
        };
    }

    // SKF's inserts name their sleeve themselves.
    private static Part? SleevePart(Bearing bearing) =>
        bearing.Sleeve is { } sleeve && bearing.Designation?.Contains('+', StringComparison.Ordinal) != true
            ? new("sleeve", sleeve, 1)
            : null;

    private static Part? HousingPart(HousingSize? block) =>
        block is null ? null : new("housing", block.Designation, 1) { Maker = block.Maker, Remark = "with its seals" };

    private static Part? LocatingRings(HousingSize? block, Role? role)
    {
        if (block is not { LocatingRing: { } ring, LocatingRings: { } count } || role == Role.Floating)
        {
            return null;
        }

        var remark = role is null ? "for the locating block only" : null;
        return new("locating-ring", ring, count) { Maker = block.Maker, Remark = remark };
    }

    private static Part? LipSeal(Bearing bearing, Findings findings)
    {
        if (findings.Text(MountingTopics.SealsChoice) != "rubber-lip" || bearing.SeatMm is not { } shaftMm)
        {
            return null;
        }

        var material = findings.Text(MountingTopics.SealsMaterial);
        var seal = findings
            .Fact<Catalog>()
            .Parts.LipSealsOn(shaftMm)
            .OrderBy(one => !one.IsStandard)
            .ThenBy(one => Math.Abs((one.OutsideMm - shaftMm) / 2 - UsualSealSectionMm))
            .FirstOrDefault();
        if (seal is null)
        {
            var name = FormattableString.Invariant($"lip seal of {material} for {shaftMm} mm");
            return new("seal", name, 1) { Remark = "the catalogue lists no size for this shaft" };
        }

        var size = FormattableString.Invariant($"{seal.ShaftMm}x{seal.OutsideMm}x{seal.WidthMm} {material}");
        return new("seal", size, 1) { Remark = "one for each side where the shaft comes out at this diameter" };
    }
}
