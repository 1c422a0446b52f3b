using BearingAdvisor.Mechanics;

namespace BearingAdvisor.General;

/// <summary>What the user says of the shaft at the seat: its diameter, or the drive that it must carry.</summary>
/// <param name="BearingType">The type whose bores the seat must match.</param>
internal sealed record GivenSeat(
    double? BoreMm,
    double? GivenTorqueNm,
    double? PowerKw,
    double Rpm,
    BearingType BearingType
)
{
    public bool HasTorque => GivenTorqueNm is not null || (PowerKw is not null && Rpm > 0);

    public double TorqueNm => GivenTorqueNm ?? Shaft.TorqueNm(PowerKw ?? 0, Rpm);

    public static GivenSeat Of(BearingCase seat) =>
        new(seat.BoreMm, seat.TorqueNm, seat.PowerKw, seat.Rpm, seat.Type ?? BearingType.DeepGrooveBall);
}
