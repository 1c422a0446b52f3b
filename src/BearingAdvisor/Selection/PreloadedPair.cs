using BearingAdvisor.Contacts;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Mechanics.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Two opposed bearings under a rigid preload.</summary>
internal sealed class PreloadedPair(Pair pair, double preloadN)
{
    // Thrusts without a preload need no contact model, so each is estimated when first asked for.
    private readonly Lazy<ContactModel?> modelA = new(() => Insides.ModelOf(pair.A));
    private readonly Lazy<ContactModel?> modelB = new(() => Insides.ModelOf(pair.B));

    private ContactModel? A => modelA.Value;

    private ContactModel? B => modelB.Value;

    /// <summary>The lower of the thrusts, one each way, at which a bearing comes free.</summary>
    public double? LiftOffN()
    {
        if (A is null || B is null || RigidPreload.InterferenceMm(A, B, preloadN) is not { } interferenceMm)
        {
            return null;
        }

        return Math.Min(A.ThrustAtN(interferenceMm), B.ThrustAtN(interferenceMm));
    }

    /// <summary>Under the preload alone.</summary>
    public double? AxialStiffnessNMm() =>
        A?.Solve(new(0, preloadN))?.AxialStiffnessNMm + B?.Solve(new(0, preloadN))?.AxialStiffnessNMm;

    /// <summary>What each bearing carries, in the worse direction if the thrust reverses.</summary>
    public PairThrust Thrusts(double inducedA, double inducedB, bool reverses)
    {
        var forward = Under(inducedA, inducedB, pair.External);
        var reversed = reverses ? Under(inducedA, inducedB, -pair.External) : forward;
        return new(inducedA, inducedB, Math.Max(forward.A, reversed.A), Math.Max(forward.B, reversed.B));
    }

    private (double A, double B) Under(double inducedA, double inducedB, double externalN)
    {
        var (onA, onB) = OpposedPair.AxialLoadsN(inducedA, inducedB, externalN);
        var addedN = AddedN(onA, onB);
        return (onA + addedN, onB + addedN);
    }

    // Where the stiffness is unknown, the whole preload is added.
    private double AddedN(double onA, double onB)
    {
        if (preloadN == 0 || A is null || B is null)
        {
            return preloadN;
        }

        return RigidPreload.AddedThrustN(A, new(pair.RadialA, onA), B, new(pair.RadialB, onB), preloadN) ?? preloadN;
    }
}
