using BearingAdvisor.Inference;

namespace BearingAdvisor.Selection;

/// <summary>The changes that cures try, nearest first. data/search-settings.csv explains each.</summary>
internal static class CureSteps
{
    public static readonly double[] Reductions = SearchSettings.Numbers("cure.reduction_factors");
    public static readonly double[] LoadIncreases = SearchSettings.Numbers("cure.load_increase_factors");
    public static readonly double[] ViscosityIncreases = SearchSettings.Numbers("cure.viscosity_factors");
    public static readonly double[] ContaminationFactors = SearchSettings.Numbers("cure.contamination_factors");
    public static readonly int LubricantsInAdvice = SearchSettings.Count("cure.lubricants_in_advice");
    public static readonly int HalvingsInAdvice = SearchSettings.Count("cure.halvings_in_advice");
    public static readonly int Halvings = SearchSettings.Count("cure.halvings");
    public static readonly int LargerBores = SearchSettings.Count("cure.larger_bores");
    public static readonly int LargerJournals = SearchSettings.Count("cure.larger_journals");
}
