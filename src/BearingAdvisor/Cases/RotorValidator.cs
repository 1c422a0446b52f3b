using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Cases;

/// <summary>Refuses a drive or a rotor from which the loads on two supports cannot be worked out.</summary>
internal static class RotorValidator
{
    public static void Validate(BearingCase seat)
    {
        CaseValidator.ValidateKeys(seat, Consultations.Advise);
        var hasLoads = seat.RadialLoadN ?? seat.AxialLoadN ?? seat.A?.RadialLoadN ?? seat.B?.RadialLoadN;
        Require(
            hasLoads is null && seat.Duty is null,
            "drive",
            "a drive and a rotor replace the loads. Remove radial_load and duty, and give a thrust as external_axial."
        );
        Require(seat.SpanMm is not null, "span", "it is missing. Give the distance between the supports a and b.");
        Require(seat.Rpm > 0, "speed", "a drive or a rotor needs one above 0. Give one such as 1450 rpm.");
        ValidateDrive(seat);
        ValidateRotor(seat);
    }

    private static void ValidateDrive(BearingCase seat)
    {
        if (seat.Drive is not { } drive)
        {
            Require(
                seat is { DriveXMm: null, DriveDiameterMm: null },
                "drive",
                "it is missing. Give v-belt, flat-belt, chain, coupling or elastic-coupling."
            );
            return;
        }

        Require(
            seat.DriveXMm is not null,
            "drive_x",
            "it is missing. Give the drive's place from support a, negative if it is overhung there."
        );
        Require((seat.PowerKw ?? seat.TorqueNm) is not null, "power", "a drive needs it. Give power or torque.");
        Require(
            seat.DriveDiameterMm is not null || drive is Drive.Coupling or Drive.ElasticCoupling,
            "drive_diameter",
            "it is missing. Give the pitch diameter of the pulley or sprocket on this shaft."
        );
    }

    private static void ValidateRotor(BearingCase seat)
    {
        var isUnbalanced = (seat.UnbalanceGMm ?? seat.BalanceGrade) is not null;
        Require(
            seat.RotorMassKg is not null || (seat.RotorXMm is null && !isUnbalanced),
            "rotor_mass",
            "it is missing. Give one such as 30 kg."
        );
        Require(
            seat.RotorMassKg is null || seat.RotorXMm is not null,
            "rotor_x",
            "it is missing. Give the place of the rotor's centre of mass from support a."
        );
        Require(
            seat.UnbalanceGMm is null || seat.BalanceGrade is null,
            "balance_grade",
            "it and unbalance say the same. Keep one."
        );
    }
}
