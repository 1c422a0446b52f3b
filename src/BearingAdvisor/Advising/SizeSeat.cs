using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Advising;

/// <summary>The shaft at the bearing.</summary>
/// <param name="ShaftMm">As given, or as the torque needs.</param>
/// <param name="BoreMm">Rounded up to a bearing bore.</param>
/// <param name="AxialRatio">Fa/R; null under axial load alone.</param>
/// <param name="ShearMpa">Of a given torque in a solid shaft of a given bore.</param>
internal sealed record Seat(
    double ShaftMm,
    double BoreMm,
    bool InCatalogue,
    double? AxialRatio,
    double Dn,
    [property: JsonPropertyName("surface_speed_m_s")] double SurfaceSpeedMs,
    [property: JsonPropertyName("angular_speed_rad_s")] double AngularSpeedRadS,
    [property: JsonPropertyName("shear_MPa")] double? ShearMpa);

internal sealed class SizeSeat() : Calculation<BearingCase, Seat>(
    "calculate.seat",
    "The bore as given, or d = (16·T/(π·[τ]))^(1/3), rounded up to a bearing bore.",
    "machine-elements-course",
    "allowable_shear_MPa duty.bore_mm duty.torque_Nm duty.power_kW duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty")
{
    protected override Seat Compute(BearingCase duty, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var shaft = duty.BoreMm ?? Shaft.DiameterFromTorqueMm(Torque(duty), findings.Settled("allowable_shear_MPa"));
        var stocked = catalog.WithBore(shaft).Any(bearing => bearing.Type == (duty.Type ?? BearingType.DeepGrooveBall));
        var rounded = stocked ? shaft : catalog.StandardBoresMm.FirstOrDefault(standard => standard >= shaft);
        var bore = rounded > 0 ? rounded : shaft;
        double? shear = duty.BoreMm is not null && (duty.TorqueNm is not null || (duty.PowerKw is not null && duty.Rpm > 0)) ? Stresses.In(new(shaft, 0), 0, 1000 * Torque(duty), 0).Torsion : null;
        return new(shaft, bore, rounded > 0, duty.Radial > 0 ? duty.Axial / duty.Radial : null, bore * duty.Rpm, Shaft.SurfaceSpeed(bore, duty.Rpm), Shaft.AngularSpeed(duty.Rpm), shear);
    }

    protected override string Explain(Seat result, Findings findings) => Describe(result, findings.Fact<BearingCase>());

    public static string Describe(Seat seat, BearingCase duty) => duty.BoreMm switch
    {
        null => $"A torque of {Wording.Number(Torque(duty))} N·m needs a shaft of {Wording.Number(seat.ShaftMm)} mm, which rounds up to a bore of {Wording.Number(seat.BoreMm)} mm.",
        _ when seat.BoreMm != seat.ShaftMm => $"{Wording.Number(seat.ShaftMm)} mm is not a standard bearing bore; a rolling bearing needs a seat of {Wording.Number(seat.BoreMm)} mm.",
        _ => $"The bore is {Wording.Number(seat.BoreMm)} mm, as given.",
    };

    private static double Torque(BearingCase duty) => duty.TorqueNm ?? Shaft.TorqueNm(duty.PowerKw ?? 0, duty.Rpm);
}
