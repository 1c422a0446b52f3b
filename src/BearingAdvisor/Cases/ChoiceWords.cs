using BearingAdvisor.Mechanics.Designations;

namespace BearingAdvisor.Cases;

/// <summary>The Russian and Ukrainian for the choices that a table's cell most often holds.</summary>
internal static class ChoiceWords
{
    private static readonly Dictionary<string, string> ByChoice = new()
    {
        ["none"] = "нет, без ударов, спокойная, ні, немає, без ударів, спокійне",
        ["light"] = "легкие, лёгкие, слабые, легкі, слабкі",
        ["moderate"] = "умеренные, средние, помірні, середні",
        ["heavy"] = "сильные, тяжелые, тяжёлые, сильні, важкі",
        ["dust"] = "пыль, пил",
        ["splash"] = "брызги, бризки",
        ["submerged"] = "погружение, занурення",
        ["corrosive"] = "агрессивная, коррозионная, агресивне, корозійне",
        ["food"] = "пищевая, харчове",
        ["inner"] = "внутреннее, внутрішнє",
        ["outer"] = "наружное, зовнішнє",
        ["rolling"] = "качения, кочення",
        ["plain"] = "скольжения, ковзання",
        ["oil"] = "масло, олива",
        ["grease"] = "пластичная, пластичне",
        ["water"] = "вода",
        ["dry"] = "без смазки, без мастила",
        ["gost"] = "гост",
        ["deep-groove-ball"] = "шариковый радиальный, кульковий радіальний, кулькова радіальна",
        ["angular-contact-ball"] =
            "шариковый радиально-упорный, кульковий радіально-упорний, кулькова радіально-упорна",
        ["self-aligning-ball"] = "шариковый сферический, кульковий сферичний, кулькова сферична",
        ["thrust-ball"] = "шариковый упорный, кульковий упорний, кулькова упорна",
        ["cylindrical-roller"] = "роликовый цилиндрический, роликовий циліндричний, роликова циліндрична",
        ["tapered-roller"] = "роликовый конический, роликовий конічний, роликова конічна",
        ["spherical-roller"] = "роликовый сферический, роликовий сферичний, роликова сферична",
        ["needle-roller"] = "игольчатый, голчастий, голчаста",
    };

    /// <summary>The words of a phrase may stand in any order.</summary>
    public static bool Means(string typed, string choice) =>
        ByChoice.TryGetValue(choice, out var phrases)
        && Array.Exists(phrases.Split(", "), phrase => Words(phrase).SetEquals(Words(typed)));

    private static HashSet<string> Words(string phrase) =>
        [.. phrase.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(MarkingText.Key)];
}
