using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>A parallel key, or a pair of them, at its place on the shaft.</summary>
internal sealed record FittedKey(double XMm, double LengthMm, int Count, bool CastIronHub)
{
    public bool HasSquareEnds { get; init; }

    public NotchType Keyway { get; init; } = NotchType.Keyway;

    public double FromMm => XMm - LengthMm / 2;

    public double ToMm => XMm + LengthMm / 2;

    /// <summary>One for each hub, and then those that are given.</summary>
    public static List<FittedKey> AllOf(BearingCase shaft, Findings rules)
    {
        var hubs = (shaft.Gears ?? []).Where(gear => gear.HubLengthMm is not null);
        return [.. hubs.Select(gear => InHub(gear, rules)), .. (shaft.Keys ?? []).Select(Of)];
    }

    // A hub takes the longest key of the series that is shorter than it by the margin that the rules set.
    private static FittedKey InHub(Gear gear, Findings rules)
    {
        var room = gear.HubLengthMm - rules.Settled(ShaftTopics.KeyShorterByMm);
        var length = rules.Fact<Catalog>().Shafts.KeyLengthsMm.Last(standard => standard <= room);
        return new(gear.PlaceMm(), length, gear.Keys ?? 1, gear.CastIronHub == true);
    }

    private static FittedKey Of(ParallelKey key) =>
        new(Guaranteed.Value(key.XMm), Guaranteed.Value(key.LengthMm), key.Count ?? 1, key.CastIronHub == true)
        {
            HasSquareEnds = key.SquareEnds == true,
            Keyway = key.DiscCutter == true ? NotchType.KeywayDiscCutter : NotchType.Keyway,
        };
}
