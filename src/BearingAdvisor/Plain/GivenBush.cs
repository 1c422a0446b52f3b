namespace BearingAdvisor.Plain;

/// <summary>What a case gives of a bush and its thrust face. What is null is left open.</summary>
internal sealed record GivenBush
{
    public required double Rpm { get; init; }

    public required bool HasRadialLoad { get; init; }

    public required bool HasAxialLoad { get; init; }

    public required int Collars { get; init; }

    public double? StartLoadN { get; init; }

    public double? DiameterMm { get; init; }

    public double? InnerDiameterMm { get; init; }

    public double? LengthMm { get; init; }

    public double? MaxWidthMm { get; init; }

    public double? MaxOutsideMm { get; init; }

    /// <summary>The higher of the operating and the ambient temperature.</summary>
    public double? WarmestC { get; init; }

    public required double WearFactor { get; init; }

    /// <summary>The case describes a liner of its own, in place of one from the catalogue.</summary>
    public required bool HasOwnLiner { get; init; }

    public static GivenBush Of(BearingCase seat) =>
        new()
        {
            Rpm = seat.Rpm,
            HasRadialLoad = seat.Radial != 0,
            HasAxialLoad = seat.Axial != 0,
            Collars = seat.Collars ?? 1,
            StartLoadN = seat.StartLoadN,
            DiameterMm = seat.DiameterMm,
            InnerDiameterMm = seat.InnerDiameterMm,
            LengthMm = seat.LengthMm,
            MaxWidthMm = seat.MaxWidthMm,
            MaxOutsideMm = seat.MaxOutsideMm,
            WarmestC = Known.Larger(seat.OperatingTemperatureC, seat.AmbientTemperatureC),
            WearFactor = seat.WearFactor ?? 1,
            HasOwnLiner = seat.Liner is not null,
        };
}
