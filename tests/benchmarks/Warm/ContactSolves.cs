using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BenchmarkDotNet.Attributes;

namespace BearingAdvisor.Benchmarks;

/// <summary>The loads on the elements and the reference life, with clearance and tilt.</summary>
public class ContactSolves
{
    private readonly ContactModel balls = new(
        new() { Type = BearingType.DeepGrooveBall, DynamicRatingKn = 29.1 },
        new(9, 11.906, 60, 0) { InnerGrooveRatio = 0.52, OuterGrooveRatio = 0.53 }
    );
    private readonly ContactModel rollers = new(
        new() { Type = BearingType.CylindricalRoller, DynamicRatingKn = 55.5 },
        new(14, 11, 60.5, 0) { ElementLengthMm = 10 }
    );
    private readonly ContactDuty combined = new(3000, 1000) { ClearanceMm = 0.01, TiltRad = 0.001 };
    private readonly ContactDuty radial = new(5550, 0) { ClearanceMm = 0.02, TiltRad = 0.001 };

    [Benchmark]
    public double BallSolve() => LifeMrev(balls, combined);

    [Benchmark]
    public double RollerSolve() => LifeMrev(rollers, radial);

    private static double LifeMrev(ContactModel model, ContactDuty duty) =>
        model.Solve(duty)?.LifeMrev() ?? throw new InvalidOperationException("The solve found no balance.");
}
