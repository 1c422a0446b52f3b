namespace BearingAdvisor.Storage;

/// <summary>The tables of inserts, joints and all that is ordered with a bearing.</summary>
internal static class PartSchema
{
    public static IReadOnlyList<CatalogSchema.Table> Tables { get; } =
    [
        new(
            "inserts",
            """
            maker TEXT, designation TEXT, system TEXT, insert_series TEXT, dimension_series TEXT, range TEXT,
            locking TEXT, shaft_mm REAL, bore_mm REAL, outside_mm REAL, B_mm REAL, B_overall_mm REAL, C_kN REAL,
            C0_kN REAL, Pu_kN REAL, f0 REAL, n_limit_rpm REAL, n_limit_shaft TEXT, n_h7_rpm REAL, n_h8_rpm REAL,
            n_h9_rpm REAL, sealing TEXT, food_grease TEXT, relubricable TEXT, regrease_g REAL, t_min_C REAL,
            t_max_C REAL, sleeve TEXT, mass_kg REAL, source TEXT NOT NULL, page TEXT, PRIMARY KEY (maker, designation)
            """
        ),
        new(
            "units",
            """
            maker TEXT, designation TEXT, insert_designation TEXT, housing_designation TEXT, housing TEXT, style TEXT,
            housing_material TEXT, centre_height_mm REAL, face_to_centre_mm REAL, bolts INTEGER, bolt TEXT,
            bolt_spacing_mm REAL, bolt_circle_mm REAL, length_mm REAL, width_mm REAL, height_mm REAL, mass_kg REAL,
            source TEXT NOT NULL, page TEXT, PRIMARY KEY (maker, designation)
            """
        ),
        new("insert_regreasing", "to_C REAL, clean_days REAL, dusty_days REAL, wet_days REAL, source TEXT NOT NULL"),
        new(
            "sleeves",
            """
            maker TEXT, designation TEXT, shaft_mm REAL, bore_mm REAL, length_mm REAL, thread TEXT, lock_nut TEXT,
            source TEXT NOT NULL, page TEXT
            """
        ),
        new(
            "tapered_bores",
            """
            maker TEXT, designation TEXT, tapered_designation TEXT, taper TEXT, sleeve TEXT, shaft_mm REAL,
            source TEXT NOT NULL
            """
        ),
        new(
            "drive_up",
            """
            maker TEXT, type TEXT, d_over_mm REAL, d_to_mm REAL, reduction_min_mm REAL, reduction_max_mm REAL,
            drive_12_min_mm REAL, drive_12_max_mm REAL, drive_30_min_mm REAL, drive_30_max_mm REAL,
            nut_angle_deg REAL, source TEXT NOT NULL, page TEXT
            """
        ),
        new(
            "plummer_blocks",
            """
            maker TEXT, housing TEXT, shaft_mm REAL, bearing TEXT, bearing_size TEXT, sleeve TEXT, locating_ring TEXT,
            locating_rings INTEGER, seat_D_mm REAL, seat_width_mm REAL, centre_height_mm REAL, bolt_spacing_mm REAL,
            bolt TEXT, length_mm REAL, width_mm REAL, height_mm REAL, mass_kg REAL, grease_20pct_g REAL,
            grease_40pct_g REAL, break_0deg_kN REAL, break_55deg_kN REAL, break_90deg_kN REAL, break_120deg_kN REAL,
            break_150deg_kN REAL, break_180deg_kN REAL, break_axial_kN REAL, source TEXT NOT NULL, page TEXT
            """
        ),
        new(
            "joints",
            """
            maker TEXT, designation TEXT, system TEXT, design TEXT, sliding TEXT, sealing TEXT, bore_mm REAL,
            outside_mm REAL, B_mm REAL, dk_mm REAL, tilt_deg REAL, C_kN REAL, C0_kN REAL, mass_kg REAL,
            relubricable TEXT, thread TEXT, source TEXT NOT NULL, page TEXT, PRIMARY KEY (maker, designation)
            """
        ),
        new(
            "bushes",
            """
            maker TEXT, designation TEXT, kind TEXT, bore_mm REAL, outside_mm REAL, length_mm REAL,
            bore_tolerance TEXT, shaft_tolerance TEXT, housing_tolerance TEXT, source TEXT NOT NULL, page TEXT
            """
        ),
        new("bush_liners", "material_id TEXT, maker TEXT, kind TEXT, source TEXT NOT NULL"),
        new(
            "lip_seals",
            """
            shaft_mm REAL, outside_mm REAL, width_mm REAL, gost_8752_diameters TEXT, skf_designation TEXT,
            source TEXT NOT NULL
            """
        ),
    ];
}
