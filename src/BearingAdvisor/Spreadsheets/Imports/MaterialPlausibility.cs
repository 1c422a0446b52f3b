using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Bounds that no real liner, grease or steel exceeds, but a wrong unit or swapped columns would.</summary>
internal static class MaterialPlausibility
{
    private const double HighestPv = 100;

    public static void CheckLiner(ImportRow row)
    {
        row["id"] ??= IdFrom(row.Text("name") ?? "");
        row.Choose("lubrication", DescriptionValidator.LinerLubrications);
        row.Choose(
            "family",
            "babbitt",
            "bronze",
            "brass",
            "aluminium",
            "cast_iron",
            "sintered",
            "composite",
            "non_metal"
        );
        row.Choose("shock", "poor", "fair", "good");
        row.ChooseYesOrNo("water_lubricated");
        ImportBounds.Require(ImportKind.Liners, row, "p_max_MPa", "v_max_m_s");
        var pressureTimesSpeed = row.Number("p_max_MPa") * row.Number("v_max_m_s");
        row.RequireWithin("pv_max_MPa_m_s", 0.01, Math.Min(HighestPv, pressureTimesSpeed ?? HighestPv));
        ImportBounds.Require(ImportKind.Liners, row, "t_max_C", "t_min_C");
    }

    public static void CheckGrease(ImportRow row)
    {
        row.ChooseYesOrNo("ep");
        row.ChooseYesOrNo("food_grade");
        row.Choose("water_resistance", "poor", "moderate", "good");
        row["thickener"] = row.Text("thickener")?.ToLowerInvariant().Replace(' ', '-');
        ImportBounds.Require(ImportKind.Greases, row, "v40_mm2_s");
        row.RequireWithin("v100_mm2_s", 2, (row.Number("v40_mm2_s") ?? 0) / 2);
        ImportBounds.Require(ImportKind.Greases, row, "ndm_max", "t_max_C", "t_min_C");
    }

    public static void CheckSteel(ImportRow row)
    {
        row.Choose("class", "mild_carbon", "medium_carbon", "alloy");
        row.Choose("treatment", "untreated", "normalised", "quenched_tempered", "case_hardened");
        var tensile = row.Number("sigma_b_MPa") ?? 0;
        ImportBounds.Require(ImportKind.Steels, row, "d_max_mm", "sigma_b_MPa");
        row.RequireWithin("sigma_y_MPa", 0.3 * tensile, tensile);
        row.RequireWithin("sigma_minus1_MPa", 0.2 * tensile, 0.6 * tensile);
        row.RequireWithin("tau_minus1_MPa", 0.1 * tensile, 0.7 * row.Number("sigma_minus1_MPa") ?? 0);
        ImportBounds.Require(ImportKind.Steels, row, "psi_sigma", "psi_tau");
    }

    private static string IdFrom(string name) =>
        string.Join('-', name.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
