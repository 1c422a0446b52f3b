using BearingAdvisor.General;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mountings;
using BearingAdvisor.Rolling;
using BenchmarkDotNet.Attributes;

namespace BearingAdvisor.Benchmarks;

/// <summary>Whole consultations in a warm process, without the audit write.</summary>
public class Consultations
{
    private static readonly Advisor Advisor = new(Path.Combine(AppContext.BaseDirectory, "home"))
    {
        FindsCures = false,
    };
    private static readonly Consultant Forgetful = new(
        new(Advisor.Catalog, new(Stages.All, Facts.Vocabulary, new()) { Remembers = false })
    );

    private readonly BearingCase seat = new()
    {
        RadialLoadN = 3000,
        AxialLoadN = 500,
        SpeedRpm = 1450,
        RequiredLifeH = 20_000,
    };
    private readonly BearingCase journal = new()
    {
        RadialLoadN = 3000,
        SpeedRpm = 1440,
        DiameterMm = 60,
        LengthMm = 60,
        LinerName = "b16",
        OilSupply = OilSupply.Circulation,
    };
    private readonly BearingCase coarseShaft = ShaftOf(segments: 10, helixDeg: 8);
    private readonly BearingCase fineShaft = ShaftOf(segments: 100, helixDeg: 8);
    private readonly BearingCase thrustShaft = ShaftOf(segments: 10, helixDeg: 18);
    private readonly BearingCase shaftOnNamedBearings = ShaftOf(segments: 10, helixDeg: 8) with
    {
        Supports = [new() { XMm = 138, Designation = "6308" }, new() { XMm = 412, Designation = "NU 208 ECP" }],
    };

    internal static IEnumerable<Reasoning.Stage> StagesOfACheck =>
        MountingStages.Drawing.Chain.Except([GeneralStages.Seat, RollingStages.Screening]);

    [Benchmark]
    public Answer Check() => Advisor.Check(seat with { Designation = "6308" });

    [Benchmark]
    public Answer CheckWithEverySessionRun() =>
        Forgetful.Consult("check", seat with { Designation = "6308" }, findsCures: false);

    [Benchmark]
    public Answer Advise() => Advisor.Advise(seat with { BoreMm = 40 });

    // The solver keeps nothing from one consultation to the next. Both include the curves for the plot.
    [Benchmark]
    public Answer FilmAtOneViscosity() => Advisor.Plain(journal with { RadialClearanceMm = 0.06, ViscosityPaS = 0.03 });

    [Benchmark]
    public Answer FilmWithHeatBalance() => Advisor.Plain(journal with { Fit = "H7/e8", Oil = "VG 46" });

    [Benchmark]
    public Answer ShaftOf10Segments() => Advisor.Shaft(coarseShaft);

    [Benchmark]
    public Answer ShaftOf100Segments() => Advisor.Shaft(fineShaft);

    [Benchmark]
    public Answer ShaftOnAnOpposedPair() => Advisor.Shaft(thrustShaft);

    // On rigid supports, and again on the stiffness of a ball and a roller bearing.
    [Benchmark]
    public ShaftOnBearings ShaftWithBothStiffnesses() =>
        Advisor.Shaft(shaftOnNamedBearings).Results.OnBearings
        ?? throw new InvalidOperationException("The bearings' stiffness was not found.");

    // Ten diameters. Cut finer, all but the seats of bearings and hub get further steps, each a notch to check.
    private static BearingCase ShaftOf(int segments, double helixDeg) =>
        new()
        {
            PowerKw = 7.5,
            SpeedRpm = 480,
            Segments =
            [
                .. new List<int> { 32, 36, 40, 48, 50, 52, 58, 48, 40, 38 }.SelectMany(diameter =>
                    Enumerable
                        .Range(0, segments / 10)
                        .Select(i => new Segment
                        {
                            LengthMm = 500.0 / segments,
                            DiameterMm = diameter + (diameter is 40 or 52 ? 0 : i % 2),
                        })
                ),
            ],
            Supports = [new() { XMm = 138 }, new() { XMm = 412 }],
            Gears =
            [
                new()
                {
                    XMm = 25,
                    Type = GearType.ElasticCoupling,
                    Flow = PowerFlow.In,
                },
                new()
                {
                    XMm = 275,
                    Type = GearType.Helical,
                    Flow = PowerFlow.Out,
                    PitchDiameterMm = 120,
                    HelixAngleDeg = helixDeg,
                    Hand = Hand.Left,
                    ModuleMm = 3,
                    HubLengthMm = 50,
                },
            ],
            Disks = [new() { XMm = 275, MassKg = 5 }],
        };
}
