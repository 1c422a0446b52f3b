using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>What can be imported: its columns, under the names that they are stored and exported with.</summary>
/// <param name="Needs">The columns that every row must fill.</param>
internal sealed record ImportKind(string Name, string[] Needs, Column[] Columns)
{
    private const double NewtonsInKilonewton = 1000;

    private static readonly Column Designation = ListText("designation") with
    {
        LooseWords = SheetWords.Of("loose-header.designation"),
    };

    private static readonly Column Maker = ListText("maker");
    private static readonly Column Named = Text("name");
    private static readonly Column Coldest = Figure("t_min", "C", Dimension.Temperature);
    private static readonly Column Hottest = Figure("t_max", "C", Dimension.Temperature);

    public static ImportKind Bearings { get; } =
        new(
            "bearings",
            ["designation", "d_mm", "D_mm", "B_mm", "C_kN", "C0_kN"],
            [
                Designation,
                Maker,
                Text("system"),
                Text("type"),
                Text("design"),
                Text("sealing"),
                Figure("rows"),
                Figure("d", "mm", Dimension.Length),
                Figure("D", "mm", Dimension.Length) with
                {
                    Words = Column.WordsFor("max_outside"),
                },
                Figure("B", "mm", Dimension.Length) with
                {
                    Words = Column.WordsFor("max_width"),
                },
                Rating("C"),
                Rating("C0"),
                Rating("Pu"),
                Figure("n_limit", "rpm", Dimension.Speed),
                Figure("n_ref", "rpm", Dimension.Speed),
                Figure("n_grease", "rpm", Dimension.Speed),
                Figure("n_oil", "rpm", Dimension.Speed),
                Figure("mass_kg"),
                Figure("contact_angle", "deg", Dimension.Angle),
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
                Figure("p_max", "MPa", Dimension.Stress),
                Figure("v_max", "m_s", Dimension.SlidingSpeed),
                Figure("pv_max_MPa_m_s"),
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
                Text("thickener"),
                Text("base_oil"),
                Text("nlgi"),
                Figure("v40", "mm2_s", Dimension.Viscosity),
                Figure("v100", "mm2_s", Dimension.Viscosity),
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
                Text("grade"),
                Text("class"),
                Text("treatment"),
                Figure("d_max", "mm", Dimension.Length),
                Figure("sigma_b", "MPa", Dimension.Stress),
                Figure("sigma_y", "MPa", Dimension.Stress),
                Figure("sigma_minus1", "MPa", Dimension.Stress),
                Figure("tau_minus1", "MPa", Dimension.Stress),
                Figure("psi_sigma"),
                Figure("psi_tau"),
            ]
        );

    public static ImportKind Stock { get; } =
        new("stock", ["designation"], [Designation, Maker, Text("system"), ListText("quantity")]);

    public static IReadOnlyList<ImportKind> All { get; } = [Stock, Bearings, Liners, Greases, Steels];

    public static ImportKind Called(string name) => All.Single(kind => kind.Name == name);

    public static string BearingIdentity(string? maker, string? designation) =>
        $"{MarkingText.Key(maker ?? "")} {MarkingText.Key(designation ?? "")}";

    /// <summary>What makes a row the same entry as another.</summary>
    public string IdentityOf(Dictionary<string, string?> row) =>
        Name switch
        {
            "liners" => MarkingText.Key(row["id"] ?? ""),
            "greases" => MarkingText.Key(row["name"] ?? ""),
            "steels" => $"{MarkingText.Key(row["grade"] ?? "")} {row["treatment"]} {row["d_max_mm"]}",
            _ => BearingIdentity(row["maker"], row["designation"]),
        };

    /// <summary>The other headers that a column is known by.</summary>
    private static string[] WordsFor(string stem) => SheetWords.Of("import-header." + stem);

    private static Column Text(string name) => new(name, null, WordsFor(name));

    /// <summary>A text that goes by the same headers as in a plant list.</summary>
    private static Column ListText(string name) => new(name, null, Column.WordsFor(name));

    private static Column Figure(string name) => new(name, Dimension.None, WordsFor(name));

    private static Column Figure(string stem, string unit, Dimension dimension) =>
        new($"{stem}_{unit}", dimension, WordsFor(stem)) { Stem = stem };

    private static Column Rating(string stem) =>
        Figure(stem, "kN", Dimension.Force) with
        {
            Scale = NewtonsInKilonewton,
        };
}
