using BearingAdvisor.Cases;

namespace BearingAdvisor.Vibration;

/// <summary>What the heading of a recording's column says, as in "Time (ms)". The text is empty without one.</summary>
internal sealed class ColumnName(string text)
{
    private static readonly ListFile Lists = new("recording-words");

    private readonly string[] words = text.Split(
        [' ', '_', ',', '(', ')', '[', ']', '"'],
        StringSplitOptions.RemoveEmptyEntries
    );

    public bool IsTime => BeginsWithOneOf("time");

    public bool IsCounter => BeginsWithOneOf("counter");

    /// <summary>Null unless the name ends in a unit that is a fraction of a second.</summary>
    public double? SecondsPerUnit
    {
        get
        {
            if (EndsWithOneOf("milliseconds"))
            {
                return 1e-3;
            }

            return EndsWithOneOf("microseconds") ? 1e-6 : null;
        }
    }

    public Unit? UnitOf(Dimension dimension) => words is [.., var last] ? Units.Of(last, dimension) : null;

    private bool BeginsWithOneOf(string list) =>
        words is [var first, ..] && Lists.Words(list).Contains(first, StringComparer.OrdinalIgnoreCase);

    private bool EndsWithOneOf(string list) =>
        words is [.., var last] && Lists.Words(list).Contains(last.ToLowerInvariant());
}
