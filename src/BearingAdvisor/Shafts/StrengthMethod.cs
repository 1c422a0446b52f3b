namespace BearingAdvisor.Shafts;

/// <summary>How the case wants a section's strength reckoned. The section's own word prevails.</summary>
/// <param name="ShearWeight">The factor on τ² in the equivalent stress: 4 by Tresca, 3 by von Mises.</param>
/// <param name="KnowsYieldStrength">False for a section with its own endurance limits and no steel named.</param>
internal sealed record StrengthMethod(
    bool AddsFactors,
    bool TorqueReverses,
    double ShearWeight,
    bool KnowsYieldStrength
)
{
    public static StrengthMethod Of(BearingCase shaft, Section section) =>
        new(
            AddsFactors: (section.FactorForm ?? shaft.FactorForm) == FactorForm.Sum,
            TorqueReverses: section.TorsionCycle is { } cycle
                ? cycle == TorsionCycle.Reversed
                : shaft.Reversing == true,
            ShearWeight: shaft.StrengthTheory == StrengthTheory.Third ? 4 : 3,
            KnowsYieldStrength: section.BendingEnduranceMpa is null || shaft.Material is not null
        );
}
