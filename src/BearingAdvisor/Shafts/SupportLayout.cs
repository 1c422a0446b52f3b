using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Shafts;

/// <summary>Where a shaft's supports act, and which of them takes the thrust. Supports go by their index.</summary>
internal sealed class SupportLayout(IReadOnlyList<ShaftSupport> supports)
{
    private const double LeastSpanMm = 1;

    /// <summary>Of the first two supports.</summary>
    public int Left => supports[0].XMm < supports[1].XMm ? 0 : 1;

    public int Right => 1 - Left;

    /// <summary>The support that is marked as locating, or else the first that is not marked as floating.</summary>
    public int Locating
    {
        get
        {
            var marks = supports.Select(support => support.Locating).ToList();
            return marks.Contains(true) ? marks.IndexOf(true) : marks.IndexOf(null);
        }
    }

    public Role RoleOf(int support) => support == Locating ? Role.Locating : Role.Floating;

    public bool IsOverhung(double x) => x < supports[Left].XMm || x > supports[Right].XMm;

    public bool LoadCentresShift(SupportedShaft picked) =>
        Enumerable.Range(0, supports.Count).Any(support => InwardShiftMm(picked, support) != 0);

    /// <param name="picked">Null while no bearing is known. Each support then acts at the middle of its seat.</param>
    public double[] LoadCentresMm(SupportedShaft? picked)
    {
        var centres = new double[supports.Count];
        for (var i = 0; i < centres.Length; i++)
        {
            var inward = i == Left ? 1 : -1;
            centres[i] = supports[i].PlaceMm() + inward * InwardShiftMm(picked, i);
        }

        Requirements.Require(
            centres[Right] - centres[Left] >= LeastSpanMm,
            "supports",
            "their load centres meet or cross, so the shaft could tip. Move them apart, or set them back to back."
        );
        return centres;
    }

    // Face to face, the bearing that the thrust points at takes it; back to back, the other one pulls.
    public int TakesThrust(SupportedShaft? picked, double thrust) =>
        picked?.Arrangement switch
        {
            Arrangement.FaceToFace => thrust > 0 ? Right : Left,
            Arrangement.BackToBack => thrust > 0 ? Left : Right,
            _ => LocatingAmong(picked?.Bearings ?? []),
        };

    private int LocatingAmong(IReadOnlyList<Results> bearings)
    {
        var found = bearings.ToList().FindIndex(seat => seat.Role == Role.Locating);
        return found >= 0 ? found : Locating;
    }

    /// <summary>From the middle of the seat towards the middle of the shaft.</summary>
    private double InwardShiftMm(SupportedShaft? picked, int support)
    {
        if (picked is null || supports.Count > 2)
        {
            return 0;
        }

        // A plain bearing acts a third of its length from its inner face, which is a sixth from its middle.
        var seat = picked.Bearings[support];
        if (seat.Radial is { } journal)
        {
            return journal.LengthMm / 6;
        }

        if (seat is { Role: Role.Opposed, Bearing: { } bearing } && OpposedPair.CentreOffsetMm(bearing) is { } offset)
        {
            return picked.Arrangement == Arrangement.FaceToFace ? offset : -offset;
        }

        return 0;
    }
}
