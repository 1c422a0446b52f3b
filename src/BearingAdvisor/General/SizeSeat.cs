using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.General;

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
    [property: JsonPropertyName("shear_MPa")] double? ShearMpa
)
{
    /// <summary>Of a measured seat: how far it lies above its nominal size.</summary>
    public double? DeviationUm { get; init; }
}

internal sealed class SizeSeat()
    : Calculation<BearingCase, Seat>(
        RuleId,
        "The bore as given, or d = (16·T/(π·[τ]))^(1/3), rounded up to a bearing bore.",
        "machine-elements-course",
        "allowable_shear_MPa seat_classes duty.bore_mm duty.torque_Nm duty.power_kW duty.radial_load_N duty.axial_load_N duty.speed_rpm duty.duty"
    )
{
    private const string RuleId = "calculate.seat";

    protected override Seat Compute(BearingCase duty, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var shaft = duty.BoreMm
            ?? Shaft.DiameterFromTorqueMm(Torque(duty), findings.Settled(GeneralTopics.AllowableShearMPa));
        var isStocked = catalog
            .WithBore(shaft)
            .Any(bearing => bearing.Type == (duty.Type ?? BearingType.DeepGrooveBall));
        var nominal = isStocked ? null : NominalOfMeasured(catalog, shaft, findings.List(GeneralTopics.SeatClasses));
        var rounded = isStocked
            ? shaft
            : nominal ?? catalog.StandardBoresMm.FirstOrDefault(standard => standard >= shaft);
        var bore = rounded > 0 ? rounded : shaft;
        return new(
            ShaftMm: shaft,
            BoreMm: bore,
            InCatalogue: rounded > 0,
            AxialRatio: duty.Radial > 0 ? duty.Axial / duty.Radial : null,
            Dn: bore * duty.Rpm,
            SurfaceSpeedMs: Shaft.SurfaceSpeed(bore, duty.Rpm),
            AngularSpeedRadS: Shaft.AngularSpeed(duty.Rpm),
            ShearMpa: ShearMpa(duty)
        )
        {
            DeviationUm = nominal is { } size ? DeviationUm(shaft, size) : null,
        };
    }

    protected override string Explain(Seat result, Findings findings) => Describe(result, findings.Fact<BearingCase>());

    public static Reason ReasonFor(Seat seat, BearingCase duty) => new(Describe(seat, duty), RuleId);

    private static string Describe(Seat seat, BearingCase duty) =>
        duty.BoreMm switch
        {
            null =>
                $"A torque of {Wording.Number(Torque(duty))} N·m needs a shaft of {Wording.Number(seat.ShaftMm)} mm, which rounds up to a bore of {Wording.Number(seat.BoreMm)} mm.",
            _ when seat.DeviationUm is not null => FormattableString.Invariant(
                $"{seat.ShaftMm:0.####} mm is taken for a seat of {seat.BoreMm} mm, as measured."
            ),
            _ when seat.BoreMm != seat.ShaftMm => FormattableString.Invariant(
                $"{seat.ShaftMm:0.####} mm is not a standard bearing bore; a rolling bearing needs a seat of {seat.BoreMm} mm, or the shaft turned down to the size below."
            ),
            _ => $"The bore is {Wording.Number(seat.BoreMm)} mm, as given.",
        };

    /// <summary>The standard bore whose seats, in any of the classes, include this diameter.</summary>
    private static double? NominalOfMeasured(Catalog catalog, double shaftMm, IReadOnlyList<string> seatClasses)
    {
        var nearest = catalog.StandardBoresMm.MinBy(standard => Math.Abs(standard - shaftMm));
        var limits = seatClasses.Select(name => catalog.Fits.Seat("shaft", name, nearest)).OfType<Band>().ToList();
        var deviation = DeviationUm(shaftMm, nearest);
        var isSeat = limits.Exists(band => band.Lower <= deviation) && limits.Exists(band => band.Upper >= deviation);
        return isSeat && deviation != 0 ? nearest : null;
    }

    private static double DeviationUm(double shaftMm, double nominalMm) => Math.Round(1000 * (shaftMm - nominalMm), 1);

    private static double? ShearMpa(BearingCase duty)
    {
        var hasTorque = duty.TorqueNm is not null || (duty.PowerKw is not null && duty.Rpm > 0);
        return duty.BoreMm is { } bore && hasTorque
            ? Stresses.In(new(bore, 0), 0, 1000 * Torque(duty), 0).Torsion
            : null;
    }

    private static double Torque(BearingCase duty) => duty.TorqueNm ?? Shaft.TorqueNm(duty.PowerKw ?? 0, duty.Rpm);
}
