using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.General;

/// <summary>What the user says of the shaft at the seat: its diameter, or the drive that it must carry.</summary>
/// <param name="BearingType">The type whose bores the seat must match.</param>
internal sealed record GivenSeat(
    double? BoreMm,
    double? GivenTorqueNm,
    double? PowerKw,
    double Rpm,
    BearingType? BearingType,
    Housing? Housing
)
{
    public bool HasTorque => GivenTorqueNm is not null || (PowerKw is not null && Rpm > 0);

    public double TorqueNm => GivenTorqueNm ?? Shaft.TorqueNm(PowerKw ?? 0, Rpm);

    /// <summary>The machine has separate housings, so any shaft that an adapter sleeve fits will do too.</summary>
    public bool MayTakeSleeve { get; init; }

    public static GivenSeat Of(BearingCase seat) =>
        new(seat.BoreMm, seat.TorqueNm, seat.PowerKw, seat.Rpm, seat.Type, seat.Housing);

    /// <summary>With no type or housing given, the deep groove bearings say which bores there are.</summary>
    public bool IsServedBy(ShaftFit fit) =>
        Housing switch
        {
            null when MayTakeSleeve && fit.OnSleeve => fit.Type != Mechanics.BearingType.InsertBall,
            null or BearingAdvisor.Housing.Bored => !fit.OnSleeve
                && fit.Type == (BearingType ?? Mechanics.BearingType.DeepGrooveBall),
            BearingAdvisor.Housing.PlummerBlock => fit.OnSleeve && fit.Type != Mechanics.BearingType.InsertBall,
            _ => fit.Housing == Wording.Name(Housing.Value),
        };
}
