using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Plain;

/// <summary>Tells whether a bush is counted on to run on a full film.</summary>
internal static class FluidRegime
{
    private const string Fluid = "fluid";

    public static bool HoldsIn(Results results) => results.Construction?.FrictionRegime == Fluid;

    /// <summary>Null where the liner rubs, even if a film was worked out.</summary>
    public static OilFilm? FilmOf(Findings findings) =>
        findings.Text(PlainTopics.Regime) == Fluid ? findings.OptionalFact<OilFilm>() : null;
}
