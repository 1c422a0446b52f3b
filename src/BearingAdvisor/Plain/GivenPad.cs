using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>A hydrostatic pad as the case gives it, with the rules' defaults for what it leaves open.</summary>
internal sealed record GivenPad
{
    public required double DiameterMm { get; init; }

    public required double RecessDiameterMm { get; init; }

    public required double FilmMm { get; init; }

    public required double LoadN { get; init; }

    public required double Rpm { get; init; }

    public required PadFeed Feed { get; init; }

    public required double PumpEfficiency { get; init; }

    public string? OilName { get; init; }

    public double? ViscosityPaS { get; init; }

    public double? OperatingTemperatureC { get; init; }

    public static GivenPad Of(BearingCase seat, Findings defaults)
    {
        var diameter = Guaranteed.Value(seat.DiameterMm);
        return new()
        {
            DiameterMm = diameter,
            RecessDiameterMm = seat.RecessDiameterMm ?? defaults.Settled(PlainTopics.PadRecessRatio) * diameter,
            FilmMm = seat.FilmMm ?? defaults.Settled(PlainTopics.PadFilmMm),
            LoadN = PlainLoads.AxialN(defaults),
            Rpm = seat.Rpm,
            Feed = seat.Feed ?? Wording.Parse<PadFeed>(defaults.Text(PlainTopics.PadFeed) ?? ""),
            PumpEfficiency = seat.PumpEfficiency ?? 1,
            OilName = seat.Oil ?? defaults.Text(PlainTopics.PadOil),
            ViscosityPaS = seat.ViscosityPaS,
            OperatingTemperatureC = seat.OperatingTemperatureC,
        };
    }
}
