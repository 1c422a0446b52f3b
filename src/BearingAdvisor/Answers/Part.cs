namespace BearingAdvisor;

/// <summary>Something to order.</summary>
/// <param name="Kind">bearing, unit, sleeve, housing, locating-ring, seal, bush, grease or oil.</param>
/// <param name="Count">Of a lubricant, the number of seats that take it.</param>
public sealed record Part(string Kind, string Designation, int Count)
{
    public string? Maker { get; init; }

    /// <summary>What to settle before it is ordered.</summary>
    public string? Remark { get; init; }

    /// <summary>Like parts counted together; null if there are none.</summary>
    internal static List<Part>? Sum(IEnumerable<IEnumerable<Part>?> lists)
    {
        var alike = lists.SelectMany(list => list ?? []).GroupBy(part => part with { Count = 0 });
        List<Part> sums = [.. alike.Select(same => same.Key with { Count = same.Sum(part => part.Count) })];
        return sums.Count > 0 ? sums : null;
    }
}
