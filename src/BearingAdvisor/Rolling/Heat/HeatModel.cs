using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Heat;
using BearingAdvisor.Mechanics.Lubrication;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>One bearing with one lubricant in its surroundings: its losses, and where they balance.</summary>
internal sealed class HeatModel
{
    private readonly double? givenViscosity;
    private readonly WaltherLine oil;

    private HeatModel(Findings findings, RunningDuty duty, Lubricant? lubricant, bool isOiled)
    {
        var bearing = findings.Fact<Bearing>();
        var catalog = findings.Fact<Catalog>();
        givenViscosity = GivenLubrication.Of(findings).OperatingViscosity;
        if (lubricant is { Viscosity40: { } at40, Viscosity100: { } at100 })
        {
            oil = new(at40, at100);
        }
        else
        {
            var standIn = FillOf(findings);
            oil = new(standIn.Viscosity40, standIn.Viscosity100);
            StandIn = givenViscosity is null ? standIn.Grease : null;
        }

        Path = PathOf(bearing, isOiled, findings);
        var lubricity = new Lubricity(!isOiled, lubricant?.BaseOil is { } baseOil && SyntheticOils.Include(baseOil));
        BearingFriction FrictionIn(DutyStep step) =>
            new(bearing, catalog, new(step.RadialLoadN, step.AxialLoadN, step.Rpm), lubricity, duty.RigidPreloadN);

        double UsualPowerW(DutyStep step) =>
            FrictionIn(step).PowerW(ViscosityAt(findings.Settled(RollingTopics.PermittedC)));

        var hottest = duty.Steps is [var steady] ? steady : duty.Steps.Where(step => step.Rpm > 0).MaxBy(UsualPowerW)!;
        Rpm = hottest.Rpm;
        Friction = FrictionIn(hottest);
    }

    /// <summary>In the step of the duty that loses the most power.</summary>
    public BearingFriction Friction { get; }

    public double Rpm { get; }

    public HeatPath Path { get; }

    /// <summary>The factory grease whose viscosity is taken, where the lubricant's own is not known.</summary>
    public string? StandIn { get; }

    /// <summary>Null for a bearing at rest, or one whose size or friction is unknown.</summary>
    public static HeatModel? Of(Findings findings, Lubricant? lubricant, bool isOiled)
    {
        var bearing = findings.Fact<Bearing>();
        var isSized = bearing is { BoreMm: not null, OutsideMm: not null, WidthMm: not null };
        var duty = RunningDuty.Of(findings);
        if (duty.IsStanding || !isSized || bearing.Range == "oven")
        {
            return null;
        }

        var model = new HeatModel(findings, duty, lubricant, isOiled);
        return model.Friction.Method is null ? null : model;
    }

    /// <summary>The grease that the marking names, or else the one that the rules take as standard.</summary>
    public static FactoryFill FillOf(Findings findings)
    {
        var fills = findings.Fact<Catalog>().Heat;
        return fills.Fill(findings.Fact<Bearing>().Fill)
            ?? fills.Fill(findings.Text(RollingTopics.StandardFill))
            ?? fills.Fills[0];
    }

    public double ViscosityAt(double celsius) => givenViscosity ?? oil.At(celsius);

    public double PowerAtW(double celsius) => Friction.PowerW(ViscosityAt(celsius));

    /// <summary>Null for runaway.</summary>
    public double? BalanceC() => Path.BalanceC(PowerAtW);

    public double? BalanceAtC(double rpm)
    {
        var friction = Friction.At(rpm);
        return Path.BalanceC(celsius => friction.PowerW(ViscosityAt(celsius)));
    }

    // Grease carries no heat away, whatever flow of oil is given.
    private static HeatPath PathOf(Bearing bearing, bool isOiled, Findings findings)
    {
        var seat = findings.Fact<BearingCase>();
        var usualWK = HeatPath.UsualDissipationWK(
            bearing.BoreMm ?? 0,
            bearing.OutsideMm ?? 0,
            bearing.WidthMm ?? 0,
            bearing.IsThrust
        );
        return new(
            AmbientC: findings.Settled(RollingTopics.AmbientC),
            DissipationWK: seat.HeatDissipationWK ?? usualWK,
            OutsideHeatW: seat.OutsideHeatW ?? 0,
            OilFlowLMin: isOiled ? seat.OilFlowLMin ?? 0 : 0,
            OilRiseK: findings.Settled(RollingTopics.OilRiseK)
        );
    }
}
