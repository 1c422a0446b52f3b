namespace BearingAdvisor.Shafts;

/// <summary>A whole shaft as its validated case gives it. A list that the case leaves out is empty.</summary>
internal sealed record GivenShaft
{
    /// <summary>From left to right.</summary>
    public required IReadOnlyList<ShaftSegment> Segments { get; init; }

    public required IReadOnlyList<ShaftSupport> Supports { get; init; }

    public required IReadOnlyList<Gear> Gears { get; init; }

    public required IReadOnlyList<PointLoad> Loads { get; init; }

    public required IReadOnlyList<ShaftDisk> Disks { get; init; }

    public required IReadOnlyList<Notch> Notches { get; init; }

    public required IReadOnlyList<double> StationsXMm { get; init; }

    /// <summary>The torque of each gear that has none of its own.</summary>
    public required double TorqueNm { get; init; }

    public required double? SpeedRpm { get; init; }

    public required bool IsReversing { get; init; }

    public required bool IsVertical { get; init; }

    public required bool CountsOwnWeight { get; init; }

    public double LengthMm => Segments.Sum(segment => segment.LengthMm);

    public double ThickestMm => Segments.Max(segment => segment.DiameterMm);

    public static GivenShaft Of(BearingCase shaft) =>
        new()
        {
            Segments = [.. (shaft.Segments ?? []).Select(ShaftSegment.Of)],
            Supports = shaft.Supports ?? [],
            Gears = shaft.Gears ?? [],
            Loads = shaft.Loads ?? [],
            Disks = [.. (shaft.Disks ?? []).Select(ShaftDisk.Of)],
            Notches = shaft.Notches ?? [],
            StationsXMm = shaft.StationsXMm ?? [],
            TorqueNm = TorqueOf(shaft),
            SpeedRpm = shaft.SpeedRpm,
            IsReversing = shaft.Reversing == true,
            IsVertical = shaft.Vertical == true,
            CountsOwnWeight = shaft.Weight == true,
        };

    /// <summary>As given, or from the power and speed; 0 when neither is given.</summary>
    public static double TorqueOf(BearingCase shaft)
    {
        if (shaft.TorqueNm is { } torque)
        {
            return torque;
        }

        return shaft.PowerKw is { } power ? Mechanics.Shaft.TorqueNm(power, shaft.Rpm) : 0;
    }
}
