using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft cut into short pieces, with a node wherever something happens.</summary>
internal sealed class ShaftModel
{
    // Enough for the largest deflection between loads, and for lumped masses to give the critical speeds within 0.1 %.
    private const int EvenPieces = 80;
    private const double SamePlaceMm = 1e-6;

    // Finer than the spacing of nodes, so that the middle of the shortest piece still falls in its own segment.
    private const double OnStepMm = SamePlaceMm / 4;

    // From kg/m³ to t/mm³.
    private const double ToTonnesPerMm3 = 1e-12;

    private readonly int[] supportNodesInOrder;
    private readonly double elasticModulus;

    /// <param name="loadCentres">They may lie beyond the shaft's ends; the end segments then reach out to them.</param>
    public ShaftModel(GivenShaft shaft, double[] loadCentres, IEnumerable<double> places, double elasticModulus)
    {
        Shaft = shaft;
        this.elasticModulus = elasticModulus;
        Ends = EndsOf(shaft.Segments);
        var evenPlaces = Enumerable.Range(0, EvenPieces).Select(i => Ends[^1] * i / EvenPieces);
        X = DistinctPlaces([.. places, .. loadCentres, .. Ends, .. evenPlaces]);
        Pieces = [.. X.Zip(X.Skip(1), (left, right) => SegmentAt((right + left) / 2).Round)];
        SupportNodes = Array.ConvertAll(loadCentres, NodeAt);
        supportNodesInOrder = [.. SupportNodes.Order()];

        // A support with no stiffness given is rigid.
        var compliances = shaft.Supports.Select(support => 1 / support.StiffnessNMm ?? 0);
        Beam = new(
            X,
            Array.ConvertAll(Pieces, piece => elasticModulus * piece.Inertia),
            SupportNodes,
            [.. compliances]
        );
    }

    public GivenShaft Shaft { get; }

    /// <summary>The place of each node.</summary>
    public double[] X { get; }

    /// <summary>Where each segment ends.</summary>
    public double[] Ends { get; }

    /// <summary>The cross-section between each node and the next.</summary>
    public Round[] Pieces { get; }

    public int[] SupportNodes { get; }

    public Beam Beam { get; }

    public IEnumerable<int> Nodes => Enumerable.Range(0, X.Length);

    /// <summary>As <see cref="NodeSides"/> numbers them.</summary>
    public IEnumerable<int> Sides => Enumerable.Range(0, 2 * X.Length);

    /// <summary>The same shaft with these stiffnesses, in N/mm, where a support gives none of its own.</summary>
    public ShaftModel OnSprings(IEnumerable<double?> stiffnesses)
    {
        var supports = Shaft.Supports.Zip(stiffnesses, (support, stiffness) =>
            support with
            {
                StiffnessNMm = support.StiffnessNMm ?? stiffness,
            }
        );
        var loadCentres = Array.ConvertAll(SupportNodes, node => X[node]);
        return new(Shaft with { Supports = [.. supports] }, loadCentres, X, elasticModulus);
    }

    public int NodeAt(double x) => FirstReaching(X, x - SamePlaceMm);

    public ShaftSegment SegmentAt(double x) => Shaft.Segments[SegmentIndexAt(x)];

    /// <summary>On a step, the thinner segment.</summary>
    public int SegmentIndexAt(double x)
    {
        var segments = Shaft.Segments;
        var index = FirstReaching(Ends, x - OnStepMm);
        var isOnStep = index + 1 < segments.Count && Math.Abs(Ends[index] - x) < OnStepMm;
        return isOnStep && segments[index + 1].DiameterMm < segments[index].DiameterMm ? index + 1 : index;
    }

    /// <summary>Lumped at the nodes, in tonnes, as N and mm call for. Pieces beyond the ends have none.</summary>
    public double[] Masses(double density, IEnumerable<ShaftDisk> disks)
    {
        var masses = new double[X.Length];
        for (var i = NodeAt(0); i < NodeAt(Ends[^1]); i++)
        {
            var half = ToTonnesPerMm3 * density * Pieces[i].Area * (X[i + 1] - X[i]) / 2;
            masses[i] += half;
            masses[i + 1] += half;
        }

        foreach (var disk in disks)
        {
            masses[NodeAt(disk.XMm)] += disk.MassKg / 1000;
        }

        return masses;
    }

    public double[] WeightsN(double density, IEnumerable<ShaftDisk> disks) =>
        Array.ConvertAll(Masses(density, disks), tonnes => 1000 * Units.Gravity * tonnes);

    /// <summary>The deflection from the line through the nearest two supports, however far those give way.</summary>
    public double Bow(Bending plane, int node)
    {
        var nextSupport = Array.FindLastIndex(supportNodesInOrder, support => support <= node) + 1;
        var bayEnd = Math.Clamp(nextSupport, 1, supportNodesInOrder.Length - 1);
        var left = supportNodesInOrder[bayEnd - 1];
        var right = supportNodesInOrder[bayEnd];
        var shareOfSpan = (X[node] - X[left]) / (X[right] - X[left]);
        return plane.Deflection[node] - double.Lerp(plane.Deflection[left], plane.Deflection[right], shareOfSpan);
    }

    private static double[] EndsOf(IReadOnlyList<ShaftSegment> segments)
    {
        var ends = new double[segments.Count];
        var end = 0.0;
        for (var i = 0; i < ends.Length; i++)
        {
            end += segments[i].LengthMm;
            ends[i] = end;
        }

        return ends;
    }

    private static double[] DistinctPlaces(List<double> places)
    {
        List<double> distinct = [];
        foreach (var x in places.Order())
        {
            if (distinct.Count == 0 || x - distinct[^1] >= SamePlaceMm)
            {
                distinct.Add(x);
            }
        }

        return [.. distinct];
    }

    /// <summary>The index of the first place that is not below x, or else of the last.</summary>
    private static int FirstReaching(double[] ascending, double x)
    {
        var found = Array.BinarySearch(ascending, x);
        return found >= 0 ? found : Math.Min(~found, ascending.Length - 1);
    }
}
