using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage;

/// <summary>
/// The catalogue's tables. They need no migrations, because any change of code or data builds the catalogue anew.
/// </summary>
internal static class CatalogSchema
{
    // SQLite's names ignore case, so d and D become bore and outside.
    private const string DerivedTables = """
        CREATE TABLE build (fingerprint TEXT NOT NULL);
        CREATE TABLE bearings (
            maker TEXT NOT NULL, designation TEXT NOT NULL, type TEXT NOT NULL, rows INTEGER, sealing TEXT NOT NULL,
            bore_mm REAL NOT NULL, shaft_mm REAL, outside_mm REAL, B_mm REAL, C_kN REAL,
            C0_kN REAL, Pu_kN REAL, n_ref_rpm REAL, n_limit_rpm REAL, n_grease_rpm REAL, n_oil_rpm REAL,
            mass_kg REAL, contact_angle_deg REAL, f0 REAL, e REAL, Y REAL, Y0 REAL, Y1 REAL, Y2 REAL, a_mm REAL,
            kr REAL, r_min_mm REAL, da_min_mm REAL, Da_max_mm REAL, source TEXT NOT NULL, system TEXT NOT NULL,
            number TEXT NOT NULL, search_key TEXT NOT NULL, series TEXT NOT NULL, dimension_series TEXT, design TEXT,
            variant TEXT, cage TEXT, closure TEXT, import TEXT, stock TEXT, range TEXT, sleeve TEXT, locking TEXT,
            housing TEXT, clearance TEXT, precision TEXT, PRIMARY KEY (maker, designation));
        CREATE INDEX bearings_by_bore ON bearings (bore_mm);
        CREATE INDEX bearings_by_shaft ON bearings (shaft_mm);
        CREATE INDEX bearings_by_number ON bearings (number);
        """;

    /// <summary>The tables that are each a copy of one file in data/.</summary>
    public static IReadOnlyList<Table> CopiedTables { get; } =
    [
        .. PartSchema.Tables,
        new(
            "number_forms",
            "pattern TEXT, number TEXT, system TEXT, type TEXT, design TEXT, name TEXT, source TEXT NOT NULL"
        ),
        new("trade_numbers", "pattern TEXT, reads_as TEXT, maker TEXT, meaning TEXT, source TEXT NOT NULL"),
        new("uncatalogued", "pattern TEXT, name TEXT, advice TEXT, source TEXT NOT NULL"),
        new("marking_phrases", "pattern TEXT, mark TEXT, meaning TEXT, source TEXT NOT NULL"),
        new("marking_words", "list TEXT, words TEXT, source TEXT NOT NULL"),
        new(
            "series",
            """
            system TEXT, code TEXT, type TEXT, design TEXT, dimension_series TEXT, same_as TEXT, source TEXT NOT NULL,
            PRIMARY KEY (system, code)
            """
        ),
        new(
            "designation_codes",
            """
            system TEXT, position TEXT, code TEXT, maker TEXT, only_maker TEXT, meaning_en TEXT, effect TEXT,
            source TEXT NOT NULL, applies_to TEXT
            """
        ),
        new(
            "type_limits",
            """
            type TEXT, design TEXT, axial_direction TEXT, misalignment_arcmin REAL, ndm_grease_CP15 REAL,
            ndm_grease_CP8 REAL, ndm_grease_CP4 REAL, ndm_gost_grease REAL, ndm_gost_oil REAL, source TEXT NOT NULL,
            floating TEXT, separable TEXT, mu_max REAL
            """
        ),
        new(
            "load_factors",
            """
            "set" TEXT, alpha_deg REAL, "key" TEXT, key_value REAL, e REAL, X REAL, Y REAL, Y1_double REAL,
            X2_double REAL, Y2_double REAL, X0 REAL, Y0 REAL, X0_double REAL, Y0_double REAL, source TEXT NOT NULL
            """
        ),
        new(
            "liners",
            """
            id TEXT PRIMARY KEY, name_ru TEXT, name_en TEXT, family TEXT, v_max_m_s REAL, p_max_MPa REAL,
            pv_max_MPa_m_s REAL, t_min_C REAL, t_max_C REAL, water_lubricated TEXT, self_lubricating TEXT, shock TEXT,
            lubrication TEXT, "group" TEXT, material_id TEXT, p_max_upper_MPa REAL, note TEXT, source TEXT NOT NULL,
            import TEXT, leaded TEXT
            """
        ),
        new(
            "seals",
            """
            seal TEXT, material TEXT, contact TEXT, v_max_ms REAL, t_min_C REAL, t_max_C REAL, lubricant TEXT,
            misalignment_max_deg REAL, note TEXT, source TEXT NOT NULL
            """
        ),
        new("preferred_sizes", "size_mm REAL PRIMARY KEY, in_ra20 TEXT, in_ra10 TEXT, source TEXT NOT NULL"),
        new("materials", "name TEXT, part TEXT, description TEXT, source TEXT NOT NULL"),
        new(
            "sources",
            """
            "key" TEXT PRIMARY KEY, title TEXT NOT NULL
            """
        ),
        new(
            "greases",
            """
            name TEXT PRIMARY KEY, maker_or_standard TEXT, thickener TEXT, base_oil TEXT, nlgi TEXT, v40_mm2s REAL,
            v100_mm2s REAL, t_min_C REAL, t_max_C REAL, t_continuous_C REAL, ep TEXT, water_resistance TEXT,
            food_grade TEXT, ndm_max REAL, speed_class TEXT, gost_suffix TEXT, use TEXT, source TEXT NOT NULL,
            import TEXT
            """
        ),
        new(
            "oils",
            """
            name TEXT PRIMARY KEY, standard TEXT, kind TEXT, nearest_iso_vg REAL, v40_min REAL, v40_max REAL,
            v40_mid REAL, v100_calculated_at_VI95 REAL, flash_min_C REAL, pour_max_C REAL, source TEXT NOT NULL
            """
        ),
        new("contamination", "lubrication TEXT, level TEXT, c1 REAL, c2 REAL, source TEXT NOT NULL"),
        new(
            "fits_shaft",
            """
            family TEXT, inner_ring_load TEXT, PC_over REAL, PC_to REAL, over_mm REAL, to_mm REAL, class TEXT,
            note TEXT, source TEXT NOT NULL
            """
        ),
        new(
            "fits_housing",
            """
            family TEXT, outer_ring_load TEXT, condition TEXT, PC_over REAL, PC_to REAL, over_mm REAL, to_mm REAL,
            class TEXT, split_housing TEXT, ring_can_slide TEXT, source TEXT NOT NULL
            """
        ),
        new(
            "iso286",
            """
            part TEXT, class TEXT, over_mm REAL, to_mm REAL, upper_um REAL, lower_um REAL, source TEXT NOT NULL
            """
        ),
        new(
            "iso492",
            """
            family TEXT, diameter TEXT, over_mm REAL, to_mm REAL, upper_um REAL, lower_um REAL, source TEXT NOT NULL
            """
        ),
        new(
            "clearance",
            """
            type TEXT, bore TEXT, over_mm REAL, to_mm REAL, "group" TEXT, gost_group TEXT, min_um REAL, max_um REAL,
            source TEXT NOT NULL
            """
        ),
        new(
            "clearance_gost",
            """
            type TEXT, rings TEXT, over_mm REAL, to_mm REAL, "group" TEXT, min_um REAL, max_um REAL,
            source TEXT NOT NULL
            """
        ),
        new(
            "friction",
            """
            type TEXT, design TEXT, dimension_series TEXT, f0_grease_or_mist REAL, f0_oil_bath REAL,
            f1_coefficient REAL, f1_exponent REAL, source TEXT NOT NULL
            """
        ),
        new(
            "friction_skf",
            """
            type TEXT, design TEXT, dimension_series TEXT, letter TEXT, R1 REAL, R2 REAL, R3 REAL, R4 REAL, S1 REAL,
            S2 REAL, S3 REAL, S4 REAL, S5 REAL, Kz REAL, source TEXT NOT NULL
            """
        ),
        new(
            "friction_seals",
            """
            type TEXT, seal TEXT, D_over_mm REAL, D_to_mm REAL, beta REAL, KS1 REAL, KS2 REAL, ds_share REAL,
            source TEXT NOT NULL
            """
        ),
        new(
            "capped_greases",
            """
            grease TEXT PRIMARY KEY, thickener TEXT, v40_mm2s REAL, v100_mm2s REAL, performance_factor REAL,
            source TEXT NOT NULL
            """
        ),
        new("grease_compatibility", "kind TEXT, a TEXT, b TEXT, result TEXT, source TEXT NOT NULL"),
        new("viscosity_index", "v100_mm2s REAL, L_mm2s REAL, H_mm2s REAL, source TEXT NOT NULL"),
        new("equivalents", "gost TEXT, iso TEXT, source TEXT NOT NULL"),
        new(
            "observations",
            """
            id TEXT PRIMARY KEY, family TEXT, stage TEXT, description TEXT, words TEXT, source TEXT NOT NULL
            """
        ),
        new(
            "failure_modes",
            """
            id TEXT PRIMARY KEY, family TEXT, clause TEXT, name TEXT, name_ru TEXT, name_uk TEXT, clause_status TEXT,
            source TEXT NOT NULL
            """
        ),
        new(
            "bearing_geometry",
            """
            designation TEXT, maker TEXT, rolling_elements INTEGER, element_diameter_mm REAL, pitch_diameter_mm REAL,
            contact_angle_deg REAL, source TEXT NOT NULL, status TEXT
            """
        ),
        new(
            "geometry_estimates",
            """
            type TEXT PRIMARY KEY, element_to_section REAL, fill REAL, contact_angle_deg REAL, source TEXT NOT NULL
            """
        ),
        new(
            "shaft_steels",
            """
            id TEXT PRIMARY KEY, gost TEXT, en TEXT, aisi TEXT, class TEXT, treatment TEXT, d_max_mm REAL,
            sigma_b_MPa REAL, sigma_y_MPa REAL, sigma_minus1_MPa REAL, tau_minus1_MPa REAL, psi_sigma REAL,
            psi_tau REAL, source TEXT NOT NULL, import TEXT
            """
        ),
        new(
            "size_factors",
            """
            size_mm REAL, kd_bending_carbon REAL, kd_bending_alloy REAL, kd_torsion REAL, source TEXT NOT NULL
            """
        ),
        new(
            "notch_factors",
            """
            notch TEXT, t_over_r REAL, size REAL, sigma_b_MPa REAL, k_sigma REAL, k_tau REAL, source TEXT NOT NULL
            """
        ),
        new("finishes", "finish TEXT PRIMARY KEY, ra_um REAL, rz_um REAL, source TEXT NOT NULL"),
        new(
            "keys",
            """
            d_over_mm REAL, d_to_mm REAL, b_mm REAL, h_mm REAL, t1_shaft_mm REAL, t2_hub_mm REAL, l_min_mm REAL,
            l_max_mm REAL, source TEXT NOT NULL
            """
        ),
        new("key_lengths", "length_mm REAL, source TEXT NOT NULL"),
        new(
            "wear_life",
            """
            material_id TEXT PRIMARY KEY, KM_bush REAL, KM_washer REAL, exponent_above_pv_1 REAL,
            pv_least_MPa_m_s REAL, source TEXT NOT NULL
            """
        ),
        new("pivot_materials", "id TEXT PRIMARY KEY, name TEXT, E_MPa REAL, poisson REAL, source TEXT NOT NULL"),
        new(
            "everyday_names",
            """
            kind TEXT, name TEXT, stands_for TEXT, remark TEXT, source TEXT NOT NULL, PRIMARY KEY (kind, name)
            """
        ),
        new(
            "sae_oils",
            """
            name TEXT PRIMARY KEY, standard TEXT, v40_mm2s REAL, v100_mm2s REAL, viscosity_index REAL,
            source TEXT NOT NULL
            """
        ),
    ];

    public static void Create(SqliteConnection database)
    {
        database.Run(DerivedTables);
        foreach (var table in CopiedTables)
        {
            database.Run($"CREATE TABLE {table.Name} ({table.Columns})");
        }
    }

    internal sealed record Table(string Name, string Columns)
    {
        public string FileName => Name.Replace('_', '-');
    }
}
