using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Turns a drive and a rotor into two loaded supports, and accounts for the loads.</summary>
internal sealed class DrivenRotor
{
    // A support must carry something, even where the whole load sits on the other.
    private const double LeastLoadN = 1;

    private readonly BearingCase given;
    private readonly Findings defaults;
    private readonly Findings findings;

    public DrivenRotor(KnowledgeBase known, BearingCase given)
    {
        RotorValidator.Validate(given);
        this.given = given;
        var shaft = given with { Gears = given.Drive is { } drive ? [AsPartOfShaft(drive)] : [] };
        defaults = known.Rules.Run(ShaftStages.Duty, null, shaft, known.Catalog, ShaftOutline.Of(shaft));
        findings = known.Rules.Run(ShaftStages.Rotor, defaults, new GivenRotor(given)).Alone();
    }

    public BearingCase OnSupports
    {
        get
        {
            var loads = findings.Fact<RotorLoads>();
            var mayRotate = given.WithoutTraits?.Contains(Trait.RotatingLoad) != true;
            var rotates = mayRotate && findings.Holds(ShaftTopics.LoadRotates);
            return given.WithoutRotor() with
            {
                A = Loaded(given.A, loads.OnAN, loads.LeastOnAN),
                B = Loaded(given.B, loads.OnBN, loads.LeastOnBN),
                ExternalAxialN = given.Vertical == true ? ThrustWith(loads.WeightN) : given.ExternalAxialN,
                Traits = rotates ? [.. given.Traits ?? [], Trait.RotatingLoad] : given.Traits,
                DriveEnd = DriveEnd,
            };
        }
    }

    private Side? DriveEnd =>
        given.DriveXMm switch
        {
            null => null,
            var fromAMm when 2 * fromAMm < given.SpanMm => Side.A,
            _ => Side.B,
        };

    public Answer Explain(Answer advised)
    {
        var own = Answer.From(advised.Kind, given, findings, new());
        var pullRules = defaults.Topics(ShaftTopics.PullGroup).Select(defaults.RuleOf).ToList();
        var pullSteps = defaults.Trace.Where(step => pullRules.Contains(step.Rule));
        Reason loads = new(LoadSupports.Describe(findings.Fact<RotorLoads>()), LoadSupports.RuleId);
        return advised with
        {
            Input = given,
            Why = [loads, .. advised.Why],
            Noted = [.. own.Noted, .. advised.Noted],
            Assumed = [.. defaults.Reasons(ShaftTopics.PullGroup), .. own.Assumed, .. advised.Assumed],
            Trace = [.. pullSteps, .. own.Trace, .. advised.Trace],
            Evidence = () => [.. advised.Evidence().Select(WithRotor)],
        };
    }

    private static Support Loaded(Support? support, double mostN, double leastN) =>
        (support ?? new()) with
        {
            RadialLoadN = Math.Max(LeastLoadN, Math.Round(mostN)),
            OffsetLoadN = Math.Round(leastN) < Math.Round(mostN) ? Math.Round(leastN) : null,
        };

    private Scope WithRotor(Scope scope) => scope.Support is null ? scope.With(Scope.Of(findings, [])) : scope;

    // Which end is up is not known, so the weight joins a given thrust.
    private double ThrustWith(double weightN)
    {
        var thrustN = given.ExternalAxialN ?? 0;
        return thrustN + double.CopySign(Math.Round(weightN), thrustN);
    }

    private Gear AsPartOfShaft(Drive drive) =>
        new()
        {
            XMm = given.DriveXMm,
            Type = Wording.Parse<GearType>(Wording.Name(drive)),
            Flow = PowerFlow.In,
            PitchDiameterMm = given.DriveDiameterMm,
        };
}
