using System.Xml.Linq;

namespace BearingAdvisor.Tests.Shafts;

public class ShaftTests
{
    private static readonly List<BearingCase> Shafts = DrawnShafts.Draw(40);

    [Fact]
    public void ForcesAndMomentsBalance() => Assert.All(Shafts, shaft =>
        {
            var reactions = Bench
                .Advisor.Shaft(shaft)
                .Results.Supports!.Select(support => new PointLoad
                {
                    XMm = support.XMm,
                    AlongN = support.AlongN,
                    UpN = support.UpN,
                    AcrossN = support.AcrossN,
                });
            Func<PointLoad, double?>[] sums =
            [
                load => load.AlongN,
                load => load.UpN,
                load => load.AcrossN,
                load => load.XMm * load.UpN - (load.YMm ?? 0) * load.AlongN,
                load => load.XMm * load.AcrossN - (load.ZMm ?? 0) * load.AlongN,
            ];
            Assert.All(sums, part => Assert.Equal(0, reactions.Concat(shaft.Loads!).Sum(part) ?? double.NaN, 1e-3));
        });

    [Fact]
    public void SplittingASegmentChangesNothing() => Assert.All(Shafts, shaft =>
        {
            var steps = shaft.Segments!;
            var left = steps[1] with { LengthMm = 37 };
            var right = steps[1] with { LengthMm = 63 };
            AssertAlike(shaft, shaft with { Segments = [steps[0], left, right, steps[2]] });
        });

    [Fact]
    public void MirroringChangesNothing() =>
        Assert.All(Shafts, shaft =>
            AssertAlike(
                shaft,
                shaft with
                {
                    Segments = [.. shaft.Segments!.Reverse()],
                    Supports = [.. shaft.Supports!.Select(support => support with { XMm = 300 - support.XMm })],
                    Loads = [.. shaft.Loads!.Select(load => load with { XMm = 300 - load.XMm, AlongN = -load.AlongN })],
                    Disks = [.. shaft.Disks!.Select(disk => disk with { XMm = 300 - disk.XMm })],
                }
            )
        );

    // The mate lies at +y, so the mesh pushes the shaft down. Ft is 2000 N, Fr 2000·tan 20°/cos 15°, Fa 2000·tan 15°.
    [Theory]
    [InlineData("out", "right", -536, -2000)]
    [InlineData("out", "left", 536, -2000)]
    [InlineData("in", "right", 536, 2000)]
    public void AHelicalGearPushesAsItsHandAndFlowSay(string flow, string hand, double along, double across)
    {
        var couplingFlow = flow == "in" ? "out" : "in";
        var gear = $"{{x: 100, type: helical, flow: {flow}, hand: {hand}, helix_angle: 15, pitch_diameter: 100}}";
        var gears = $"[{gear}, {{x: 0, type: coupling, pull: 0, flow: {couplingFlow}}}]";
        var supports = Bench.Ask("shaft", $"rpm: null, loads: [], torque: 100, gears: {gears}").Results.Supports!;

        // A right-hand driver thrusts the way that a right-hand screw would advance: towards +x.
        Assert.Equal(along, supports.Sum(support => support.AlongN), 0.5);
        Assert.Equal(753.6, supports.Sum(support => support.UpN), 0.1);
        Assert.Equal(across, -supports.Sum(support => support.AcrossN), 0.1);
    }

    [Theory]
    [InlineData("loads: [{x: 100, torque: 50}]", "loads", "50 N·m is left over")]
    [InlineData("loads: [{x: 250, Fy: 1}]", "loads[1]", "off the shaft")]
    [InlineData("supports: [{x: 10}]", "supports", "one support")]
    [InlineData("segments: [{length: 200, d: 40, bore: 45}]", "segments[1].bore", "45 mm is not less")]
    [InlineData(
        "torque: 10, gears: [{x: 9, type: helical, flow: in, pitch_diameter: 50}]",
        "gears[1].helix_angle",
        "missing"
    )]
    [InlineData("material: 40Z", "material", "not in the catalogue")]
    [InlineData("shaft_kind: rotating-axle, torque: 10", "shaft_kind", "no torque")]
    [InlineData("torque: 4000, section: {d: 40, bending: 100}", "torque", "inside the section")]
    [InlineData("gears: [], power: 5", "power", "no effect")]
    [InlineData("bore_ratio: 0.9", "bore_ratio", "no effect")]
    [InlineData("bending: 500, allowable_shear: 10", "allowable_shear", "no effect")]
    [InlineData("torque: 10, gears: [{x: 9, type: coupling, flow: in, keys: 1}]", "gears[1].hub_length", "missing")]
    [InlineData(
        "torque: 10, gears: [{x: 9, type: v-belt, flow: in, pitch_diameter: 90, wrap: 90}]",
        "gears[1].tension",
        "missing"
    )]
    [InlineData(
        "torque: 200, gears: [{x: 9, type: flat-belt, flow: in, pitch_diameter: 200, tension: 500}, "
            + "{x: 99, type: coupling, flow: out}]",
        "gears",
        "2000 N"
    )]
    [InlineData(
        "torque: 20, gears: [{x: 9, type: spur, flow: in, pitch_diameter: 35}, {x: 99, type: coupling, flow: out}]",
        "gears",
        "inside the shaft"
    )]
    [InlineData("segments: [{length: 200, d: 40, bore: 32}], keys: [{x: 100, length: 40}]", "keys", "through the wall")]
    [InlineData(
        "segments: [{length: 100, d: 40}, {length: 100, d: 45}], keys: [{x: 90, length: 40}]",
        "keys",
        "over a step"
    )]
    [InlineData("segments: [{length: 100, d: 40}, {length: 100, d: 50, bore: 42}]", "segments", "do not join")]
    [InlineData("supports: [{x: 10, length: 60}, {x: 190}]", "supports[1].length", "plain")]
    [InlineData("supports: [{x: 10, locating: no}, {x: 190, locating: no}]", "supports", "none may locate")]
    [InlineData("shaft_kind: fixed-axle, supports: [{x: 10, designation: '6208'}, {x: 190}]", "supports", "fixed axle")]
    public void RefusesAShaftThatCannotBe(string keys, string field, string words)
    {
        var message = Assert.Throws<CaseException>(() => Bench.Ask("shaft", keys)).Message;
        Assert.StartsWith(field + ":", message, StringComparison.Ordinal);
        Assert.Contains(words, message, StringComparison.Ordinal);
    }

    [Fact]
    public void ThePlotNamesTheBearingsAndTheCriticalSection()
    {
        var answer = Bench.Advisor.Shaft(
            BearingCase.Parse(File.ReadAllText(Path.Combine(Bench.Repository, "examples", "reducer-output-shaft.yaml")))
        );
        var texts = XDocument
            .Parse(answer.ToSvg()!)
            .Descendants()
            .Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value)
            .ToList();
        Assert.All(answer.Results.Supports!, support => Assert.Contains(support.Bearing!.Bearing!.Designation, texts));
        Assert.Contains(texts, text =>
            text.StartsWith($"critical: {answer.Results.Section!.Notch}", StringComparison.Ordinal)
        );
    }

    // The largest deflection and the critical speed are found on a mesh, which moves with the segments.
    private static void AssertAlike(BearingCase one, BearingCase other)
    {
        static double[] Exact(Results results) =>
            [
                results.MomentMaxNm ?? 0,
                results.TwistDeg ?? 0,
                results.Section?.Safety ?? 0,
                .. results.Supports!.SelectMany(support => new[] { support.RadialLoadN, support.SlopeRad }),
            ];
        var first = Bench.Advisor.Shaft(one).Results;
        var second = Bench.Advisor.Shaft(other).Results;
        Assert.All(Exact(first).Zip(Exact(second)), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-7 * pair.First + 1e-12)
        );
        Assert.Equal(1, first.DeflectionMaxMm / second.DeflectionMaxMm ?? 0, 0.005);
        Assert.Equal(1, first.FirstCriticalRpm / second.FirstCriticalRpm ?? 0, 0.005);
    }
}
