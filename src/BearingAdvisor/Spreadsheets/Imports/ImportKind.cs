using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>What can be imported: its columns, under the names that they are stored and exported with.</summary>
/// <param name="Needs">The columns that every row must fill.</param>
internal sealed record ImportKind(string Name, string[] Needs, Column[] Columns)
{
    private static readonly Column Designation = Text("designation", Column.WordsFor("designation")) with
    {
        LooseWords = SheetWords.Of("loose-header.designation"),
    };

    private static readonly Column Maker = Text("maker", Column.WordsFor("maker"));
    private static readonly Column Named = Text("name", "product, название, наименование, назва, найменування");
    private static readonly Column Coldest = Figure("t_min", "C", Dimension.Temperature, "min temperature, min temp");
    private static readonly Column Hottest = Figure("t_max", "C", Dimension.Temperature, "max temperature, max temp");

    public static ImportKind Bearings { get; } =
        new(
            "bearings",
            ["designation", "d_mm", "D_mm", "B_mm", "C_kN", "C0_kN"],
            [
                Designation,
                Maker,
                Text("system"),
                Text("type", "тип"),
                Text("design"),
                Text("sealing"),
                Figure("rows"),
                Figure("d", "mm", Dimension.Length, "bore, inner diameter, внутренний диаметр, внутрішній діаметр"),
                Figure("D", "mm", Dimension.Length, Column.WordsFor("max_outside")),
                Figure("B", "mm", Dimension.Length, Column.WordsFor("max_width")),
                Rating(
                    "C",
                    "cr, dynamic rating, dynamic load rating, динамическая грузоподъемность, динамическая грузоподъёмность, динамічна вантажопідйомність"
                ),
                Rating(
                    "C0",
                    "c0r, co, cor, static rating, static load rating, статическая грузоподъемность, статическая грузоподъёмность, статична вантажопідйомність"
                ),
                Rating("Pu", "cu, fatigue load limit"),
                Figure(
                    "n_limit",
                    "rpm",
                    Dimension.Speed,
                    "limiting speed, n max, предельная частота, предельная частота вращения, гранична частота обертання"
                ),
                Figure("n_ref", "rpm", Dimension.Speed, "reference speed"),
                Figure("n_grease", "rpm", Dimension.Speed, "grease speed"),
                Figure("n_oil", "rpm", Dimension.Speed, "oil speed"),
                Figure("mass_kg", words: "масса кг, маса кг"),
                Figure("contact_angle", "deg", Dimension.Angle, "угол контакта, кут контакту"),
                Figure("f0"),
                Figure("e"),
                Figure("Y"),
                Figure("Y0"),
                Figure("Y1"),
                Figure("Y2"),
                Figure("kr"),
                Figure("a", "mm", Dimension.Length),
                Figure("r_min", "mm", Dimension.Length),
                Figure("da_min", "mm", Dimension.Length),
                Figure("Da_max", "mm", Dimension.Length),
            ]
        );

    public static ImportKind Liners { get; } =
        new(
            "liners",
            ["name", "lubrication", "p_max_MPa"],
            [
                Text("id"),
                Named,
                Text("family"),
                Text("lubrication"),
                Figure("p_max", "MPa", Dimension.Stress, "p"),
                Figure("v_max", "m_s", Dimension.SlidingSpeed, "v"),
                Figure("pv_max_MPa_m_s", words: "pv max, pv, pv MPa m/s, pv max MPa m/s, pv МПа м/с"),
                Coldest,
                Hottest,
                Text("water_lubricated"),
                Text("shock"),
                Text("note"),
            ]
        );

    public static ImportKind Greases { get; } =
        new(
            "greases",
            ["name", "v40_mm2_s", "t_max_C"],
            [
                Named,
                Maker,
                Text("thickener", "загуститель, загусник"),
                Text("base_oil", "базовое масло, базова олива"),
                Text("nlgi"),
                Figure("v40", "mm2_s", Dimension.Viscosity, "viscosity 40, viscosity at 40 °C, вязкость при 40 °C"),
                Figure("v100", "mm2_s", Dimension.Viscosity, "viscosity 100, viscosity at 100 °C, вязкость при 100 °C"),
                Coldest,
                Hottest,
                Text("ep"),
                Text("water_resistance"),
                Text("food_grade"),
                Figure("ndm_max"),
            ]
        );

    public static ImportKind Steels { get; } =
        new(
            "steels",
            [
                "grade",
                "class",
                "treatment",
                "d_max_mm",
                "sigma_b_MPa",
                "sigma_y_MPa",
                "sigma_minus1_MPa",
                "tau_minus1_MPa",
                "psi_sigma",
                "psi_tau",
            ],
            [
                Text("grade", "steel, сталь, марка"),
                Text("class"),
                Text("treatment"),
                Figure("d_max", "mm", Dimension.Length),
                Figure("sigma_b", "MPa", Dimension.Stress, "σb, σв, tensile strength"),
                Figure("sigma_y", "MPa", Dimension.Stress, "σy, σт, yield strength"),
                Figure("sigma_minus1", "MPa", Dimension.Stress, "σ-1"),
                Figure("tau_minus1", "MPa", Dimension.Stress, "τ-1"),
                Figure("psi_sigma", words: "ψσ"),
                Figure("psi_tau", words: "ψτ"),
            ]
        );

    public static ImportKind Stock { get; } =
        new(
            "stock",
            ["designation"],
            [Designation, Maker, Text("system"), Text("quantity", Column.WordsFor("quantity"))]
        );

    public static IReadOnlyList<ImportKind> All { get; } = [Stock, Bearings, Liners, Greases, Steels];

    private static Column Text(string name, string words = "") => new(name, null, words);

    private static Column Figure(
        string stem,
        string? unit = null,
        Dimension dimension = Dimension.None,
        string words = ""
    ) => new(unit is null ? stem : $"{stem}_{unit}", dimension, words) { Stem = stem };

    private static Column Rating(string stem, string words) =>
        Figure(stem, "kN", Dimension.Force, words) with
        {
            Scale = 1000,
        };
}
