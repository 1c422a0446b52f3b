using BearingAdvisor.Cases;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Bounds that no real liner, grease or steel exceeds, and that a wrong unit or two swapped columns would.</summary>
internal static class MaterialPlausibility
{
    public static void CheckLiner(ImportRow row)
    {
        row["id"] ??= string.Join(
            '-',
            (row.Text("name") ?? "").ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );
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
        row.RequireWithin("p_max_MPa", 0.1, 500);
        row.RequireWithin("v_max_m_s", 0.01, 100);
        row.RequireWithin(
            "pv_max_MPa_m_s",
            0.01,
            Math.Min(100, row.Number("p_max_MPa") * row.Number("v_max_m_s") ?? 100)
        );
        RequireTemperatures(row, 1000);
    }

    public static void CheckGrease(ImportRow row)
    {
        row.ChooseYesOrNo("ep");
        row.ChooseYesOrNo("food_grade");
        row.Choose("water_resistance", "poor", "moderate", "good");
        row["thickener"] = row.Text("thickener")?.ToLowerInvariant().Replace(' ', '-');
        row.RequireWithin("v40_mm2_s", 5, 5000);
        row.RequireWithin("v100_mm2_s", 2, (row.Number("v40_mm2_s") ?? 0) / 2);
        row.RequireWithin("ndm_max", 10_000, 3e6);
        RequireTemperatures(row, 320);
    }

    public static void CheckSteel(ImportRow row)
    {
        row.Choose("class", "mild_carbon", "medium_carbon", "alloy");
        row.Choose("treatment", "untreated", "normalised", "quenched_tempered", "case_hardened");
        var tensile = row.Number("sigma_b_MPa") ?? 0;
        row.RequireWithin("d_max_mm", 5, 2000);
        row.RequireWithin("sigma_b_MPa", 300, 2200);
        row.RequireWithin("sigma_y_MPa", 0.3 * tensile, tensile);
        row.RequireWithin("sigma_minus1_MPa", 0.2 * tensile, 0.6 * tensile);
        row.RequireWithin("tau_minus1_MPa", 0.1 * tensile, 0.7 * row.Number("sigma_minus1_MPa") ?? 0);
        Array.ForEach(["psi_sigma", "psi_tau"], column => row.RequireWithin(column, 0, 0.5));
    }

    private static void RequireTemperatures(ImportRow row, double hottest)
    {
        row.RequireWithin("t_max_C", 30, hottest);
        row.RequireWithin("t_min_C", -273, 30);
    }
}
