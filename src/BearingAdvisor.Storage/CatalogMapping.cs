using System.Data;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Storage;

/// <summary>Rows to records. Written out because a generated mapper must be compiled anew at every start.</summary>
internal static class CatalogMapping
{
    public static Bearing ToBearing(IDataRecord row) =>
        new()
        {
            Maker = row.Text("maker"),
            Designation = row.Text("designation"),
            Number = row.Text("number"),
            Type = row.Enum<BearingType>("type"),
            Design = row.OptionalText("design"),
            System = row.Enum<DesignationSystem>("system"),
            Series = row.Text("series") is { Length: > 0 } series ? series : null,
            DimensionSeries = row.OptionalText("dimension_series"),
            Variant = row.OptionalText("variant"),
            Cage = row.OptionalText("cage"),
            Rows = row["rows"] is long count ? (int)count : null,
            Sealing = row.Text("sealing"),
            ContactSeals = row.OptionalText("closure") switch
            {
                "seal-1" or "seal-2" => true,
                "light-seal-1" or "light-seal-2" => false,
                _ => null,
            },
            BoreMm = row.Number("bore_mm"),
            OutsideMm = row.Number("outside_mm"),
            WidthMm = row.Number("B_mm"),
            DynamicRatingKn = row.Number("C_kN"),
            StaticRatingKn = row.Number("C0_kN"),
            FatigueLimitKn = row.Optional("Pu_kN"),
            ReferenceSpeedRpm = row.Optional("n_ref_rpm"),
            LimitingSpeedRpm = row.Optional("n_limit_rpm"),
            GreaseSpeedRpm = row.Optional("n_grease_rpm"),
            OilSpeedRpm = row.Optional("n_oil_rpm"),
            MassKg = row.Optional("mass_kg"),
            ContactAngleDeg = row.Optional("contact_angle_deg"),
            F0 = row.Optional("f0"),
            E = row.Optional("e"),
            Y = row.Optional("Y"),
            Y0 = row.Optional("Y0"),
            Y1 = row.Optional("Y1"),
            Y2 = row.Optional("Y2"),
            LoadCentreMm = row.Optional("a_mm"),
            Kr = row.Optional("kr"),
            ChamferMinMm = row.Optional("r_min_mm"),
            ShaftShoulderMinMm = row.Optional("da_min_mm"),
            HousingShoulderMaxMm = row.Optional("Da_max_mm"),
            Import = row.OptionalText("import"),
            Stock = row.OptionalText("stock"),
            Source = row.Text("source"),
        };

    public static Liner ToLiner(IDataRecord row) =>
        new()
        {
            Id = row.Text("material_id"),
            Name = row.Text("name_en"),
            NameRu = row.OptionalText("name_ru"),
            Family = row.OptionalText("family"),
            Group = row.Text("group"),
            PressureMaxMpa = row.Optional("p_max_MPa"),
            SpeedMaxMs = row.Optional("v_max_m_s"),
            PvMaxMpaMs = row.Optional("pv_max_MPa_m_s"),
            TemperatureMinC = row.Optional("t_min_C"),
            TemperatureMaxC = row.Optional("t_max_C"),
            Lubrication = row.Text("lubrication"),
            WaterLubricated = row.OptionalText("water_lubricated") is { } water ? water == "yes" : null,
            Shock = row.OptionalText("shock"),
            Leaded = row.OptionalText("leaded") is { } leaded ? leaded == "yes" : null,
            Note = row.OptionalText("note"),
            Import = row.OptionalText("import"),
            Source = row.Text("source"),
        };

    public static Lubricant ToGrease(IDataRecord row) =>
        new()
        {
            Name = row.Text("name"),
            Kind = "grease",
            Maker = row.Text("maker_or_standard"),
            Gost = IsGost(row.Text("maker_or_standard")),
            Thickener = row.OptionalText("thickener"),
            BaseOil = row.OptionalText("base_oil"),
            Nlgi = row.OptionalText("nlgi"),
            Viscosity40 = row.Optional("v40_mm2s"),
            Viscosity100 = row.Optional("v100_mm2s"),
            TemperatureMinC = row.Optional("t_min_C"),
            TemperatureMaxC = row.Optional("t_continuous_C") ?? row.Optional("t_max_C"),
            Ep = row.OptionalText("ep") is { } ep ? ep == "yes" : null,
            WaterResistance = row.OptionalText("water_resistance"),
            FoodGrade = row.OptionalText("food_grade") == "yes",
            NdmMax = row.Optional("ndm_max"),
            Import = row.OptionalText("import"),
            Source = row.Text("source"),
        };

    public static Lubricant ToOil(IDataRecord row) =>
        new()
        {
            Name = row.Text("name"),
            Kind = "oil",
            Maker = row.Text("standard"),
            Gost = IsGost(row.Text("standard")),
            Viscosity40 = row.Optional("v40_mid"),
            Viscosity100 = row.Optional("v100_calculated_at_VI95"),
            TemperatureMinC = row.Optional("pour_max_C"),
            Source = row.Text("source"),
        };

    public static Cleanliness ToCleanliness(IDataRecord row) =>
        new(row.Text("lubrication"), row.Text("level"), row.Number("c1"), row.Number("c2"));

    public static TypeLimits ToTypeLimits(IDataRecord row) =>
        new()
        {
            AxialDirection = row.Text("axial_direction"),
            MisalignmentArcmin = row.Optional("misalignment_arcmin"),
            NdmGreaseLight = row.Optional("ndm_grease_CP15"),
            NdmGreaseNormal = row.Optional("ndm_grease_CP8"),
            NdmGreaseHeavy = row.Optional("ndm_grease_CP4"),
            NdmGostGrease = row.Optional("ndm_gost_grease"),
            NdmGostOil = row.Optional("ndm_gost_oil"),
            Floating = row.Text("floating"),
            Separable = row.Text("separable") == "yes",
            FrictionCoefficient = row.Optional("mu_max"),
        };

    public static FrictionFactors ToFrictionFactors(IDataRecord row) =>
        new(
            row.Number("f0_grease_or_mist"),
            row.Number("f0_oil_bath"),
            row.Number("f1_coefficient"),
            row.Number("f1_exponent")
        );

    public static IndexRow ToIndexRow(IDataRecord row) =>
        new(row.Number("v100_mm2s"), row.Number("L_mm2s"), row.Number("H_mm2s"));

    public static LoadFactorRow ToLoadFactors(IDataRecord row) =>
        new(
            row.Text("set"),
            row.Number("alpha_deg"),
            row.Optional("key_value"),
            row.Number("e"),
            row.Number("X"),
            row.Number("Y"),
            row.Optional("Y1_double"),
            row.Optional("X2_double"),
            row.Optional("Y2_double"),
            row.Number("X0"),
            row.Number("Y0"),
            row.Optional("X0_double"),
            row.Optional("Y0_double")
        );

    public static Seal ToSeal(IDataRecord row) =>
        new(
            row.Text("seal"),
            row.OptionalText("material"),
            row.Optional("v_max_ms"),
            row.Optional("t_min_C"),
            row.Optional("t_max_C")
        );

    public static SeriesRow ToSeries(IDataRecord row) =>
        new(
            row.Enum<DesignationSystem>("system"),
            row.Text("code"),
            row.Enum<BearingType>("type"),
            row.OptionalText("design"),
            row.OptionalText("dimension_series"),
            row.Text("source")
        );

    public static CodeRow ToCode(IDataRecord row) =>
        new(
            row.Enum<DesignationSystem>("system"),
            row.Text("position"),
            row.Text("code"),
            row.OptionalText("maker"),
            row.Text("meaning_en"),
            row.OptionalText("effect"),
            row.Text("source"),
            row.OptionalText("applies_to")?.Split(' ') ?? []
        );

    public static string? OptionalText(this IDataRecord row, string column) => row[column] as string;

    public static T Enum<T>(this IDataRecord row, string column)
        where T : struct, Enum =>
        System.Enum.Parse<T>(row.Text(column).Replace("-", "", StringComparison.Ordinal), ignoreCase: true);

    private static bool IsGost(string standard) => standard.Split(' ')[0] is "GOST" or "TU";

    public static string Text(this IDataRecord row, string column) => (string)row[column];

    public static double Number(this IDataRecord row, string column) => row.GetDouble(row.GetOrdinal(column));

    public static double? Optional(this IDataRecord row, string column) => row[column] as double?;
}
