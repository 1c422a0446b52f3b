using BearingAdvisor.Auditing;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation;

/// <param name="Numbers">The formula with its numbers put in, or else the figures that it read.</param>
internal sealed record Working(
    string? Support,
    string Rule,
    string Method,
    IReadOnlyList<string> Numbers,
    string Outcome,
    string Source
);

/// <summary>Each calculation of a recorded decision, to be followed by hand. Nothing is worked out again: every number is the record's.</summary>
internal static class Workings
{
    // By calculation. A line is shown only if the record holds all its figures; after ? stands what a missing one is.
    private static readonly Dictionary<string, string[]> Formulas = new()
    {
        ["calculate.load"] =
        [
            "P = (X·V·Fr + Y·Fa)·KB·KT = ({load.radial_factor}·{rotation_factor}·{duty.radial_load_N?0} + {load.axial_factor}·{duty.axial_load_N?0})·{load_factor}·{temperature_factor} = {load.equivalent_load} N",
            "L10 = (C/P)^p = (1000·{bearing.C_kN}/{load.equivalent_load})^{load.life_exponent} = {load.basic_life_mrev} million revolutions",
            "L10h = 10⁶·L10/(60·n) = 10⁶·{load.basic_life_mrev}/(60·{load.mean_speed_rpm}) = {load.basic_life_h} h",
            "s0 = C0/P0 = 1000·{bearing.C0_kN}/{load.static_load} = {load.static_safety}",
        ],
        ["calculate.film"] = ["κ = ν/ν1 = {film.viscosity}/{film.rated_viscosity} = {film.kappa}"],
        ["calculate.modified-life"] =
        [
            "Lnm = a1·aISO·L10h = {load.reliability_factor}·{modified.factor}·{load.basic_life_h} = {modified.life_h} h, with eC = {modified.contamination}",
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
            "p = Fa/(z·φ·π·(d² − d0²)/4) = {duty.axial_load_N}/({thrust.collars}·{groove_factor}·π·({thrust.diameter_mm}² − {thrust.inner_diameter_mm}²)/4) = {thrust.p_MPa} MPa",
        ],
        ["calculate.oil-film"] =
        [
            "S = η·N/(p·ψ²) = {oil_film.viscosity_Pa_s}·({duty.speed_rpm}/60)/(10⁶·{radial.p_MPa}·(2·{oil_film.radial_clearance_mm}/{oil_film.diameter_mm})²) = {oil_film.sommerfeld_S}",
            "hmin = c·(1 − ε) = 1000·{oil_film.radial_clearance_mm}·(1 − {oil_film.eccentricity}) = {oil_film.h_min_um} µm",
        ],
        ["calculate.pad"] =
        [
            "pr = 8·F·ln(d/d0)/(π·(d² − d0²)) = 8·{duty.axial_load_N}·ln({hydrostatic.diameter_mm}/{hydrostatic.recess_diameter_mm})/(π·({hydrostatic.diameter_mm}² − {hydrostatic.recess_diameter_mm}²)) = {hydrostatic.recess_pressure_MPa} MPa",
        ],
    };

    private static readonly string[] OfASection =
    [
        "σ = M/W = {section.sigma_MPa} MPa and τ = T/Wp = {section.tau_MPa} MPa, under M = {section.M_Nm} and T = {section.T_Nm} N·m at d = {section.d_mm} mm",
        "Sσ = {section.S_sigma} from σ−1 = {steel.sigma_minus1_MPa} MPa and KσD = {section.K_sigma_D}",
        "Sτ = {section.S_tau} from τ−1 = {steel.tau_minus1_MPa} MPa and KτD = {section.K_tau_D}",
        "S = Sσ·Sτ/√(Sσ² + Sτ²) = {section.S_sigma}·{section.S_tau}/√({section.S_sigma}² + {section.S_tau}²) = {section.S}",
    ];

    public static List<Working> Of(Decision decision) =>
        [
            .. from step in decision.Answer.Trace
            let ofSection = step.Rule == "strength.fatigue"
            where
                (step.File == "built in" || ofSection)
                && step.Support?.StartsWith("choice", StringComparison.Ordinal) != true
                && step.Support != "compared"
            let rule = decision.Knowledge.Rule(step.Rule)
            let values = decision.Scopes.Find(scope => scope.Support == step.Support)?.Values ?? []
            let filled = (ofSection ? OfASection : Formulas.GetValueOrDefault(step.Rule, []))
                .Select(formula => Fill(formula, values))
                .OfType<string>()
                .ToList()
            select new Working(
                step.Support,
                step.Rule,
                ofSection ? "Fatigue at a section." : rule?.Because ?? "",
                filled.Count > 0 ? filled : Read(rule, values),
                step.Because,
                step.Source
            ),
        ];

    private static List<string> Read(RuleDescription? rule, Dictionary<string, object> values) =>
        (rule?.Reads ?? [])
            .Where(name => values.GetValueOrDefault(name) is double)
            .Select(name => $"{name} = {Wording.Of(values[name])}")
            .ToList()
            is [_, ..] figures
            ? [string.Join(", ", figures)]
            : [];

    private static string? Fill(string formula, Dictionary<string, object> values)
    {
        var pieces = formula
            .Split('{', '}')
            .Select(
                (piece, i) =>
                    i % 2 == 0 ? piece
                    : piece.Split('?') is var name && values.TryGetValue(name[0], out var value) ? Wording.Of(value)
                    : name.ElementAtOrDefault(1)
            )
            .ToList();
        return pieces.Contains(null) ? null : string.Concat(pieces);
    }
}
