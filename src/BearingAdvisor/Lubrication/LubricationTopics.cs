using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Lubrication;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class LubricationTopics
{
    public static readonly Topic BestCaseContaminationFactor = new("best_case.contamination_factor");
    public static readonly Topic BestCaseFilmTemperatureC = new("best_case.film_temperature_C");
    public static readonly Topic CallsForOil = new("calls_for_oil");
    public static readonly Topic HeatUncertainty = new("heat_uncertainty");
    public static readonly Topic OilIsScant = new("oil_is_scant");
    public static readonly Topic Changeover = new("changeover");
    public static readonly Topic Cleanliness = new("cleanliness");
    public static readonly Topic GreasingDirt = new("greasing.dirt");
    public static readonly Topic GreasingLongestH = new("greasing.longest_h");
    public static readonly Topic GreasingSize = new("greasing.size");
    public static readonly Topic GreasingType = new("greasing.type");
    public static readonly Topic LubricantRankAdditives = new("lubricant_rank.additives");
    public static readonly Topic LubricantRankCaution = new("lubricant_rank.caution");
    public static readonly Topic LubricantRankChangeover = new("lubricant_rank.changeover");
    public static readonly Topic LubricantRankConsistency = new("lubricant_rank.consistency");
    public static readonly Topic LubricantRankContact = new("lubricant_rank.contact");
    public static readonly Topic LubricantRankFilm = new("lubricant_rank.film");
    public static readonly Topic LubricantRankHouse = new("lubricant_rank.house");
    public static readonly Topic LubricantRankOrigin = new("lubricant_rank.origin");
    public static readonly Topic LubricantRankPartner = new("lubricant_rank.partner");
    public static readonly Topic LubricantRankPractice = new("lubricant_rank.practice");
    public static readonly Topic LubricantRankSpecial = new("lubricant_rank.special");
    public static readonly Topic LubricantWanted = new("lubricant_wanted");
    public static readonly Topic LubricationDnMethod = new("lubrication.dn_method");
    public static readonly Topic OilChangeMonths = new("oil_change_months");
    public static readonly Topic RivalWanted = new("rival_wanted");
    public static readonly Topic ThickerIsBetter = new("thicker_is_better");
    public static readonly Topic ThinnerIsBetter = new("thinner_is_better");
    public static readonly Topic Unsuitable = new("unsuitable");
}
