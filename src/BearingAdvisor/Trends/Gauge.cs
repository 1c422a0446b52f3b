using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Trends;

/// <summary>A quantity that can be followed over time.</summary>
/// <param name="Id">As rules and answers spell it.</param>
/// <param name="Header">Its column in a table.</param>
internal sealed record Gauge(string Id, string Header, string Title, Dimension Dimension, double Least, double Most)
{
    public static Gauge Rms { get; } = new("rms", "rms_g", "RMS acceleration", Dimension.Acceleration, 0, 1e5);

    public static Gauge Peak { get; } = new("peak", "peak_g", "Peak acceleration", Dimension.Acceleration, 0, 1e5);

    public static Gauge Kurtosis { get; } = new("kurtosis", "kurtosis", "Kurtosis", Dimension.None, 0, 1e5);

    public static Gauge Velocity { get; } = new("velocity", "velocity_mm_s", "Velocity", Dimension.Velocity, 0, 1000);

    public static Gauge Temperature { get; } =
        new("temperature", "temperature_C", "Temperature", Dimension.Temperature, -273, 1000);

    public static IReadOnlyList<Gauge> All { get; } = [Rms, Peak, Kurtosis, Velocity, Temperature];

    public string? Unit => Units.NamesFor(Dimension).FirstOrDefault();

    /// <summary>A running machine never reads 0 on it.</summary>
    public bool IsOfVibration => Dimension != Dimension.Temperature;

    public static Gauge Of(string id) => All.Single(gauge => gauge.Id == id);

    public string WithUnit(double value) => $"{Wording.Number(value)} {Unit}".TrimEnd();
}
