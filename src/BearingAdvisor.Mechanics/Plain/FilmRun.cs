namespace BearingAdvisor.Mechanics.Plain;

/// <summary>A film at one viscosity. Flows are in m³/s.</summary>
internal sealed record FilmRun(
    FilmState State,
    double ViscosityPaS,
    double FilmUm,
    double FrictionCoefficient,
    double FrictionPowerW,
    double Flow,
    double PeakMpa
)
{
    public double SideFlow => Flow * State.SideFlowRatio;
}
