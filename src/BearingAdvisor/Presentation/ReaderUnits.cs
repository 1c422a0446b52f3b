using BearingAdvisor.Cases;

namespace BearingAdvisor.Presentation;

/// <summary>
/// The units of whoever reads the output of this command or request. They follow the flow of work, as a culture does,
/// so that every page and plot obeys them without being told.
/// </summary>
internal static class ReaderUnits
{
    private static readonly AsyncLocal<UnitSystem> Chosen = new();

    public static UnitSystem Current => Chosen.Value;

    public static bool AreInches => Current == UnitSystem.Inch;

    public static string NameOf(UnitSystem system) => system == UnitSystem.Inch ? "inch" : "metric";

    /// <summary>Null for any other word.</summary>
    public static UnitSystem? Named(string? name) =>
        name switch
        {
            "inch" => UnitSystem.Inch,
            "metric" => UnitSystem.Metric,
            _ => null,
        };

    /// <summary>The choice holds until the result is disposed of.</summary>
    public static IDisposable Use(UnitSystem system)
    {
        var scope = new Scope(Current);
        Chosen.Value = system;
        return scope;
    }

    private sealed class Scope(UnitSystem before) : IDisposable
    {
        public void Dispose() => Chosen.Value = before;
    }
}
