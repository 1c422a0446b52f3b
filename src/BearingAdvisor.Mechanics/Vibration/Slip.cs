namespace BearingAdvisor.Mechanics.Vibration;

/// <summary>
/// By what share a line may lie below and above its nominal place. An unloaded cage lags, which lowers the outer race's
/// line and raises the inner's.
/// </summary>
internal sealed record Slip(double Below, double Above)
{
    public static Slip OfOuterRace { get; } = new(0.05, 0.015);

    public static Slip OfInnerRace { get; } = new(0.015, 0.03);

    public static Slip Even { get; } = new(0.015, 0.015);

    public Slip WiderBy(double share) => new(Below + share, Above + share);
}
