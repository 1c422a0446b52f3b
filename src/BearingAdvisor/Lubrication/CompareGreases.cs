using BearingAdvisor.General;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Lubrication;

/// <summary>
/// A grease against the one now in use. Thickeners and base oils are compatible, test, incompatible or unknown.
/// </summary>
internal sealed record Mixture(
    bool SameProduct,
    string? Thickeners,
    string? BaseOils,
    bool SameNlgi,
    double? GradesApart,
    bool HasPtfe
);

internal sealed class CompareGreases()
    : Calculation<Lubricant, Mixture>(
        id: "calculate.mixture",
        method: "Looks up both thickeners and both base oils in the mixing tables, and "
            + "compares consistency and viscosity.",
        source: "SKF-2018",
        reads: "duty.current_grease lubricant.thickener lubricant.base_oil lubricant.nlgi lubricant.v40_mm2_s "
            + "table.greases table.grease_compatibility"
    )
{
    protected override Mixture? Compute(Lubricant next, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        if (next.Kind != "grease" || LubricantFinder.InUse(catalog, GivenLubrication.Of(findings)) is not { } current)
        {
            return null;
        }

        return new(
            SameProduct: current == next,
            Thickeners: catalog.Mixing(current.Thickener, next.Thickener),
            BaseOils: catalog.Mixing(current.BaseOil, next.BaseOil),
            SameNlgi: current.Nlgi is not null && current.Nlgi == next.Nlgi,
            GradesApart: GradesApart(current, next),
            HasPtfe: current.Thickener == "PTFE" || next.Thickener == "PTFE"
        );
    }

    protected override string Explain(Mixture result, Findings findings) =>
        $"Against {GivenLubrication.Of(findings).CurrentGrease}, the table's word on the thickeners is "
        + $"{Wording.Of(result.Thickeners)} and on the base oils {Wording.Of(result.BaseOils)}.";

    private static double? GradesApart(Lubricant current, Lubricant next) =>
        current.Viscosity40 is { } before && next.Viscosity40 is { } after
            ? Viscosity.GradesApart(before, after)
            : null;
}
