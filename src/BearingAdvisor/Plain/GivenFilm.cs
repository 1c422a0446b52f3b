namespace BearingAdvisor.Plain;

/// <summary>What a case gives of a journal's oil film. What is null is left open.</summary>
internal sealed record GivenFilm
{
    public required double Rpm { get; init; }

    public double? StartLoadN { get; init; }

    public double? LengthMm { get; init; }

    public double? MaxWidthMm { get; init; }

    public string? Fit { get; init; }

    public double? RadialClearanceMm { get; init; }

    public double? ViscosityPaS { get; init; }

    public double? CoolingWK { get; init; }

    /// <summary>The higher of the operating and the ambient temperature.</summary>
    public double? WarmestC { get; init; }

    public static GivenFilm Of(BearingCase seat) =>
        new()
        {
            Rpm = seat.Rpm,
            StartLoadN = seat.StartLoadN,
            LengthMm = seat.LengthMm,
            MaxWidthMm = seat.MaxWidthMm,
            Fit = seat.Fit,
            RadialClearanceMm = seat.RadialClearanceMm,
            ViscosityPaS = seat.ViscosityPaS,
            CoolingWK = seat.CoolingWK,
            WarmestC = Known.Larger(seat.OperatingTemperatureC, seat.AmbientTemperatureC),
        };
}
