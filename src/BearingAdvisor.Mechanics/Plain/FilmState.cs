namespace BearingAdvisor.Mechanics.Plain;

/// <summary>A film without dimensions, in Raimondi and Boyd's variables.</summary>
/// <param name="Sommerfeld">S = η·N/(p·ψ²), N in turns a second.</param>
/// <param name="Friction">f/ψ.</param>
/// <param name="Flow">Q/(r·c·N·l).</param>
/// <param name="MeanToPeak">p/pmax.</param>
internal sealed record FilmState(
    double Eccentricity,
    double Sommerfeld,
    double AttitudeDeg,
    double Friction,
    double Flow,
    double SideFlowRatio,
    double MeanToPeak
);
