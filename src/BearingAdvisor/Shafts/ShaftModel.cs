using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft cut into short pieces, with a node wherever something happens.</summary>
internal sealed class ShaftModel
{
    // Enough for the largest deflection between loads, and for lumped masses to give the critical speeds within 0.1 %.
    private const int EvenPieces = 80;
    private const double SamePlace = 1e-6;

    private readonly IReadOnlyList<Segment> segments;
    private readonly int[] supportsInOrder;

    /// <param name="supportsAt">The load centres, which may lie beyond the shaft's ends; the end segments then reach out to them.</param>
    public ShaftModel(BearingCase shaft, double[] supportsAt, IEnumerable<double> places, double elasticModulus)
    {
        segments = shaft.Segments ?? [];
        var sum = 0.0;
        Ends = [.. segments.Select(segment => sum += segment.LengthMm ?? 0)];
        List<double> nodes = [];
        foreach (
            var x in places
                .Concat(supportsAt)
                .Concat(Ends)
                .Concat(Enumerable.Range(0, EvenPieces).Select(i => Ends[^1] * i / EvenPieces))
                .Order()
        )
        {
            nodes.AddRange(nodes is [.., var last] && x - last < SamePlace ? [] : [x]);
        }

        X = [.. nodes];
        PieceSegments = [.. X.Skip(1).Select((x, i) => SegmentAt((x + X[i]) / 2))];
        Supports = Array.ConvertAll(supportsAt, NodeAt);
        supportsInOrder = [.. Supports.Order()];
        Beam = new(
            X,
            [.. PieceSegments.Select(segment => elasticModulus * RoundOf(segment).Inertia)],
            Supports,
            [.. (shaft.Supports ?? []).Select(support => 1 / support.StiffnessNMm ?? 0)]
        );
    }

    public double[] X { get; }

    /// <summary>Where each segment ends.</summary>
    public double[] Ends { get; }

    /// <summary>The segment between each node and the next.</summary>
    public int[] PieceSegments { get; }

    public int[] Supports { get; }

    public Beam Beam { get; }

    public int NodeAt(double x) =>
        Array.BinarySearch(X, x - SamePlace) is var found && found >= 0 ? found : Math.Min(~found, X.Length - 1);

    /// <summary>On a step, the thinner segment.</summary>
    public int SegmentAt(double x)
    {
        var index = Math.Min(
            segments.Count - 1,
            Array.BinarySearch(Ends, x - SamePlace / 4) is var found && found >= 0 ? found : ~found
        );
        return
            index + 1 < segments.Count
            && Math.Abs(Ends[index] - x) < SamePlace / 4
            && segments[index + 1].DiameterMm < segments[index].DiameterMm
            ? index + 1
            : index;
    }

    /// <summary>Lumped at the nodes, in tonnes, as N and mm call for. What reaches out to a load centre beyond the end has none.</summary>
    public double[] Masses(double density, IEnumerable<Disk> disks)
    {
        var masses = new double[X.Length];
        for (var i = NodeAt(0); i < NodeAt(Ends[^1]); i++)
        {
            var half = 1e-12 * density * RoundOf(PieceSegments[i]).Area * (X[i + 1] - X[i]) / 2;
            (masses[i], masses[i + 1]) = (masses[i] + half, half);
        }

        foreach (var disk in disks)
        {
            masses[NodeAt(disk.XMm ?? 0)] += disk.MassKg / 1000 ?? 0;
        }

        return masses;
    }

    public double[] WeightsN(double density, IEnumerable<Disk> disks) =>
        Array.ConvertAll(Masses(density, disks), tonnes => 1000 * Units.Gravity * tonnes);

    /// <summary>The deflection from the line through the nearest two supports, which leaves out what elastic supports give way.</summary>
    public double Bow(Bending plane, int node)
    {
        var right = Math.Clamp(
            Array.FindLastIndex(supportsInOrder, support => support <= node) + 1,
            1,
            supportsInOrder.Length - 1
        );
        var (from, to) = (supportsInOrder[right - 1], supportsInOrder[right]);
        return plane.Deflection[node]
            - double.Lerp(plane.Deflection[from], plane.Deflection[to], (X[node] - X[from]) / (X[to] - X[from]));
    }

    public Round RoundOf(int segment) => new(segments[segment].DiameterMm ?? 0, segments[segment].BoreMm ?? 0);
}
