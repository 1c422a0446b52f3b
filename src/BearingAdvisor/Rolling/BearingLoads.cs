using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>What the steps of a duty put on one bearing. A load is null if that of any step is unknown.</summary>
internal sealed class BearingLoads
{
    private readonly Bearing bearing;
    private readonly RunningDuty duty;
    private readonly Findings findings;
    private readonly EquivalentLoad formulas;
    private readonly List<DutyStep> turningSteps;

    // Both lists follow the turning steps.
    private readonly List<double>? factoredLoads;
    private readonly List<double> revolutionShares;

    public BearingLoads(Bearing bearing, RunningDuty duty, Findings findings)
    {
        this.bearing = bearing;
        this.duty = duty;
        this.findings = findings;
        formulas = findings.Fact<Catalog>().Loads;

        // A step at rest causes no fatigue, and counts only for static safety, unless the whole duty is at rest.
        turningSteps = [.. duty.Steps.Where(step => duty.Rpm == 0 || step.Rpm > 0)];
        factoredLoads = OfEach(turningSteps, step => FactoredN(step, bearing, findings));
        revolutionShares = OfEach(turningSteps, step => step.Share * step.Rpm) ?? [];
        MeanRpm = revolutionShares.Sum() / duty.Steps.Sum(step => step.Share ?? 0);
    }

    public double MeanRpm { get; }

    /// <summary>P = (X·V·Fr + Y·Fa)·K_B·K_T, with the factors that the rules settled.</summary>
    public static double? FactoredN(DutyStep step, Bearing bearing, Findings findings)
    {
        var service = findings.Settled(RollingTopics.LoadFactor) * findings.Settled(RollingTopics.TemperatureFactor);
        var radial = findings.Settled(RollingTopics.RotationFactor) * step.RadialLoadN;
        return service * findings.Fact<Catalog>().Loads.Dynamic(bearing, radial, step.AxialLoadN);
    }

    /// <summary>The steady load that tires the bearing as the duty does. At rest it is the heaviest load.</summary>
    public double? EquivalentN(double lifeExponent)
    {
        if (factoredLoads is null)
        {
            return null;
        }

        return MeanRpm > 0 ? RatingLife.MeanLoad(factoredLoads, revolutionShares, lifeExponent) : factoredLoads.Max();
    }

    public double? HeaviestFactoredN() => factoredLoads?.Max();

    public double? HeaviestStaticN() =>
        OfEach(duty.Steps, step => formulas.Static(bearing, step.RadialLoadN, step.AxialLoadN))?.Max();

    /// <summary>Without service factors, since a load that is only allowed for does not prevent skidding.</summary>
    public double? LightestRunningN() =>
        OfEach(turningSteps, step => formulas.Dynamic(bearing, step.RadialLoadN, step.AxialLoadN))?.Min();

    public double LightestRadialN() => turningSteps.Min(step => step.RadialLoadN);

    /// <summary>The least Fa/Fr of the steps that have a radial load.</summary>
    public double? LeastAxialRatio()
    {
        var radiallyLoaded = duty.Steps.Where(step => step.RadialLoadN > 0);
        var ratios = OfEach(radiallyLoaded, step => step.AxialLoadN / step.RadialLoadN);
        return ratios is { Count: > 0 } ? ratios.Min() : null;
    }

    /// <summary>Null for a cycle or a thrust bearing, where no one pair of factors governs.</summary>
    public (double X, double Y)? GoverningFactors()
    {
        if (duty.IsCycle || bearing.IsThrust)
        {
            return null;
        }

        if (duty.AxialN == 0)
        {
            return (X: 1, Y: 0);
        }

        var radial = findings.Settled(RollingTopics.RotationFactor) * duty.RadialN;
        return formulas.Factors(bearing, duty.AxialN)?.Governing(radial, duty.AxialN);
    }

    public bool HasThrustBeyondE() => turningSteps.Exists(IsThrustBeyondE);

    public bool IsBeyondFactorTable() => duty.AxialN > 0 && formulas.Factors(bearing, duty.AxialN)?.BeyondTable == true;

    private bool IsThrustBeyondE(DutyStep step) =>
        step.AxialLoadN > 0 && step.AxialLoadN > formulas.Factors(bearing, step.AxialLoadN)?.E * step.RadialLoadN;

    /// <summary>A figure for each step, or null if any is unknown.</summary>
    private static List<double>? OfEach(IEnumerable<DutyStep> steps, Func<DutyStep, double?> figure)
    {
        List<double> figures = [];
        foreach (var step in steps)
        {
            if (figure(step) is not { } known)
            {
                return null;
            }

            figures.Add(known);
        }

        return figures;
    }
}
