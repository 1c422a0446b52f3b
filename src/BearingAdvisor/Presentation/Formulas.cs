namespace BearingAdvisor.Presentation;

/// <summary>
/// The formulas that a report writes out. A name in braces stands for a figure of the record, and {name?0} shows 0
/// where the record has none.
/// </summary>
internal static class Formulas
{
    private static readonly Dictionary<string, string[]> ByCalculation = new()
    {
        ["calculate.load"] =
        [
            "P = (X·V·Fr + Y·Fa)·KB·KT = ({load.radial_factor}·{rotation_factor}·{duty.radial_load_N?0}"
                + " + {load.axial_factor}·{duty.axial_load_N?0})·{load_factor}·{temperature_factor}"
                + " = {load.equivalent_load} N",
            "L10 = (C/P)^p = (1000·{bearing.C_kN}/{load.equivalent_load})^{load.life_exponent}"
                + " = {load.basic_life_mrev} million revolutions",
            "L10h = 10⁶·L10/(60·n) = 10⁶·{load.basic_life_mrev}/(60·{load.mean_speed_rpm})"
                + " = {load.basic_life_h} h",
            "s0 = C0/P0 = 1000·{bearing.C0_kN}/{load.static_load} = {load.static_safety}",
        ],
        ["calculate.film"] = ["κ = ν/ν1 = {film.viscosity}/{film.rated_viscosity} = {film.kappa}"],
        ["calculate.modified-life"] =
        [
            "Lnm = a1·aISO·L10h = {load.reliability_factor}·{modified.factor}·{load.basic_life_h}"
                + " = {modified.life_h} h, with eC = {modified.contamination}",
        ],
        ["calculate.greasing"] = ["G = 0.005·D·B = 0.005·{bearing.D_mm}·{bearing.B_mm} = {grease.grams} g"],
        ["calculate.journal"] =
        [
            "p = Fr/(d·l) = {duty.radial_load_N}/({radial.diameter_mm}·{radial.length_mm}) = {radial.p_MPa} MPa",
            "v = π·d·n/60000 = π·{radial.diameter_mm}·{duty.speed_rpm}/60000 = {radial.v_m_s} m/s",
            "pv = {radial.p_MPa}·{radial.v_m_s} = {radial.pv_MPa_m_s} MPa·m/s",
        ],
        ["calculate.thrust-face"] =
        [
            "p = Fa/(z·φ·π·(d² − d0²)/4) = {duty.axial_load_N}"
                + "/({thrust.collars}·{groove_factor}·π·({thrust.diameter_mm}² − {thrust.inner_diameter_mm}²)/4)"
                + " = {thrust.p_MPa} MPa",
        ],
        ["calculate.oil-film"] =
        [
            "S = η·N/(p·ψ²) = {oil_film.viscosity_Pa_s}·({duty.speed_rpm}/60)"
                + "/(10⁶·{radial.p_MPa}·(2·{oil_film.radial_clearance_mm}/{oil_film.diameter_mm})²)"
                + " = {oil_film.sommerfeld_S}",
            "hmin = c·(1 − ε) = 1000·{oil_film.radial_clearance_mm}·(1 − {oil_film.eccentricity})"
                + " = {oil_film.h_min_um} µm",
        ],
        ["calculate.pad"] =
        [
            "pr = 8·F·ln(d/d0)/(π·(d² − d0²))"
                + " = 8·{duty.axial_load_N}·ln({hydrostatic.diameter_mm}/{hydrostatic.recess_diameter_mm})"
                + "/(π·({hydrostatic.diameter_mm}² − {hydrostatic.recess_diameter_mm}²))"
                + " = {hydrostatic.recess_pressure_MPa} MPa",
        ],
    };

    public static string[] OfFatigue { get; } =
    [
        "σ = M/W = {section.sigma_MPa} MPa and τ = T/Wp = {section.tau_MPa} MPa, "
            + "under M = {section.M_Nm} and T = {section.T_Nm} N·m at d = {section.d_mm} mm",
        "Sσ = {section.S_sigma} from σ−1 = {steel.sigma_minus1_MPa} MPa and KσD = {section.K_sigma_D}",
        "Sτ = {section.S_tau} from τ−1 = {steel.tau_minus1_MPa} MPa and KτD = {section.K_tau_D}",
        "S = Sσ·Sτ/√(Sσ² + Sτ²)"
            + " = {section.S_sigma}·{section.S_tau}/√({section.S_sigma}² + {section.S_tau}²) = {section.S}",
    ];

    public static string[] Of(string calculation) => ByCalculation.GetValueOrDefault(calculation, []);
}
