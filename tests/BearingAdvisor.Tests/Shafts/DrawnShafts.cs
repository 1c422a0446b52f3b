using CsCheck;

namespace BearingAdvisor.Tests.Shafts;

/// <summary>Three steps of 100 mm on two to four supports, with two eccentric loads and a disk.</summary>
internal static class DrawnShafts
{
    private static readonly int[] SupportPlacesMm = [30, 280, 110, 190];

    private static readonly Gen<PointLoad> EccentricLoads = Gen.Select(
        Gen.Int[0, 300],
        Gen.Int[-5000, 5000].Array[3],
        Gen.Int[-80, 80].Array[2],
        (place, force, offset) =>
            new PointLoad
            {
                XMm = place,
                AlongN = force[0],
                UpN = force[1],
                AcrossN = force[2],
                YMm = offset[0],
                ZMm = offset[1],
            }
    );

    public static List<BearingCase> Draw(int count)
    {
        var shafts = Gen.Select(Gen.Int[25, 60].Array[3], Gen.Int[2, 4], Gen.Bool, EccentricLoads.Array[2], Shaft);
        return [.. Seeded.Draw(shafts, count)];
    }

    private static BearingCase Shaft(int[] diameters, int supportCount, bool isElastic, PointLoad[] loads)
    {
        double? stiffness = isElastic ? 1e5 : null;
        var places = SupportPlacesMm.Take(supportCount);
        var balancingTorqueNm = loads.Sum(load => load.ZMm * load.UpN - load.YMm * load.AcrossN) / 1000;
        return new()
        {
            Segments = [.. diameters.Select(Step)],
            Supports = [.. places.Select(place => new ShaftSupport { XMm = place, StiffnessNMm = stiffness })],
            Loads = [.. loads, new() { XMm = 150, TorqueNm = balancingTorqueNm }],
            Disks = [new() { XMm = 160, MassKg = 8 }],
        };
    }

    // One in three is solid.
    private static Segment Step(int diameter) =>
        new()
        {
            LengthMm = 100,
            DiameterMm = diameter,
            BoreMm = diameter % 3 * 5,
            FilletMm = 1,
        };
}
