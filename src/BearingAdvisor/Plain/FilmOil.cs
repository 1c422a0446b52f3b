using BearingAdvisor.Mechanics.Plain;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Plain;

/// <summary>The oil in a film. A viscosity that the case gives holds at every temperature.</summary>
internal sealed record FilmOil(Lubricant? Grade, double? GivenViscosityPaS)
{
    /// <summary>Turns a flow in m³/s into l/min.</summary>
    public const double ToLitresAMinute = 60_000;

    public double ViscosityAt(double celsius) =>
        GivenViscosityPaS ?? Oil.ViscosityAt(celsius, Grade?.Viscosity40 ?? 0, Grade?.Viscosity100 ?? 0);
}
