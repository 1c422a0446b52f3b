using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Shafts;

namespace BearingAdvisor.Storage;

/// <summary>A shaft steel in one treatment, up to a diameter. The strengths of a case-hardened one are those of its core.</summary>
public sealed record Steel(
    string Id,
    string Gost,
    string? En,
    string? Aisi,
    string Class,
    string Treatment,
    double DMaxMm,
    [property: JsonPropertyName("sigma_b_MPa")] double TensileMpa,
    [property: JsonPropertyName("sigma_y_MPa")] double YieldMpa,
    [property: JsonPropertyName("sigma_minus1_MPa")] double BendingEnduranceMpa,
    [property: JsonPropertyName("tau_minus1_MPa")] double TorsionEnduranceMpa,
    double PsiSigma,
    double PsiTau,
    string Source
)
{
    /// <summary>The name of the user's import that it comes from.</summary>
    public string? Import { get; init; }
}

internal sealed record KeySize(
    double OverMm,
    double ToMm,
    double WidthMm,
    double HeightMm,
    double ShaftDepthMm,
    double HubDepthMm
);

internal sealed record Finish(string Name, double RaUm, double RzUm);

/// <summary>What the checks of a shaft look up.</summary>
internal sealed class ShaftTables(Catalog catalog)
{
    public IReadOnlyList<Steel> Steels =>
        field ??= catalog.Query("SELECT * FROM shaft_steels ORDER BY rowid", row => new Steel(
            row.Text("id"),
            row.Text("gost"),
            row.OptionalText("en"),
            row.OptionalText("aisi"),
            row.Text("class").Replace('_', '-'),
            row.Text("treatment").Replace('_', '-'),
            row.Number("d_max_mm"),
            row.Number("sigma_b_MPa"),
            row.Number("sigma_y_MPa"),
            row.Number("sigma_minus1_MPa"),
            row.Number("tau_minus1_MPa"),
            row.Number("psi_sigma"),
            row.Number("psi_tau"),
            row.Text("source")
        )
        {
            Import = row.OptionalText("import"),
        });

    public IReadOnlyList<Finish> Finishes =>
        field ??= catalog.Query("SELECT * FROM finishes", row => new Finish(
            row.Text("finish"),
            row.Number("ra_um"),
            row.Number("rz_um")
        ));

    public IReadOnlyList<double> KeyLengthsMm =>
        field ??= catalog.Query("SELECT length_mm FROM key_lengths ORDER BY 1", row => row.GetDouble(0));

    public NotchTable Notches =>
        field ??= new(
            catalog.Query("SELECT * FROM notch_factors ORDER BY t_over_r, size, sigma_b_MPa", row => new NotchRow(
                row.Text("notch"),
                row.Optional("t_over_r") ?? 0,
                row.Optional("size") ?? 0,
                row.Number("sigma_b_MPa"),
                new(row.Number("k_sigma"), row.Number("k_tau"))
            ))
        );

    private IReadOnlyList<KeySize> Keys =>
        field ??= catalog.Query("SELECT * FROM keys", row => new KeySize(
            row.Number("d_over_mm"),
            row.Number("d_to_mm"),
            row.Number("b_mm"),
            row.Number("h_mm"),
            row.Number("t1_shaft_mm"),
            row.Number("t2_hub_mm")
        ));

    private IReadOnlyList<double[]> Sizes =>
        field ??= catalog.Query(
            "SELECT size_mm, kd_bending_carbon, kd_bending_alloy, kd_torsion FROM size_factors ORDER BY 1",
            row => new[] { row.GetDouble(0), row.GetDouble(1), row.GetDouble(2), row.GetDouble(3) }
        );

    public KeySize? KeyFor(double diameterMm) =>
        Keys.FirstOrDefault(key => key.OverMm < diameterMm && diameterMm <= key.ToMm);

    public Factors SizeFactors(Steel steel, double diameterMm) =>
        new(
            Interpolation.Linear(Sizes, row => row[0], row => row[steel.Class == "alloy" ? 2 : 1], diameterMm),
            Interpolation.Linear(Sizes, row => row[0], row => row[3], diameterMm)
        );
}
