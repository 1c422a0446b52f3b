using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>The shaft once its bearings give way.</summary>
/// <param name="OffCritical">How far the speed is from the nearest critical speed, as a share of that.</param>
/// <param name="ReactionGrowth">The largest rise of a reaction, over the largest reaction on rigid supports.</param>
internal sealed record SprungShaft(
    double? NearestRpm,
    double? OffCritical,
    bool AboveFirstCritical,
    double ReactionGrowth
)
{
    internal required ShaftOnBearings Figures { get; init; }
}

internal sealed class RateOnBearings()
    : Calculation<SupportedShaft, SprungShaft>(
        id: "calculate.shaft-on-bearings",
        method: "The beam again, on springs: each bearing's load over its deflection for the bending, and its tangent "
            + "stiffness for the critical speeds. A stiffness that is given stands in place of the bearing's.",
        source: "iso-16281; shigley",
        reads: "E_MPa density_kg_m3 duty.supports duty.speed_rpm"
    )
{
    // A support that is idle on rigid bearings takes about this many rounds to pick up its share.
    private const int RoundsOfSharing = 16;

    protected override SprungShaft? Compute(SupportedShaft supported, Findings findings)
    {
        var rigid = supported.State;
        var supports = rigid.Model.Shaft.Supports;
        var contacts = supports.Select((support, i) => OwnContact(support, supported.BearingAt(i))).ToList();
        if (contacts.TrueForAll(contact => contact is null))
        {
            return null;
        }

        var bent = Bend(supported, contacts, findings);
        var vibrating = rigid.Model.OnSprings(contacts.Select(contact => 1000 * contact?.RadialStiffnessNUm));
        var bending = Resonances.InBending(vibrating, findings.Settled(ShaftTopics.DensityKgM3));

        var places = Enumerable.Range(0, supports.Count).ToList();
        var largestRiseN = places.Max(support => bent.Reaction(support) - rigid.Reaction(support));
        var growth = largestRiseN / Math.Max(1, places.Max(rigid.Reaction));
        return new(bending.NearestRpm, bending.ShareOffNearest, bending.RunsAboveFirst, growth)
        {
            Figures = new()
            {
                StiffnessNMm = [.. vibrating.Shaft.Supports.Select(support => support.StiffnessNMm)],
                RadialLoadsN = places.ConvertAll(bent.Reaction),
                DeflectionMaxMm = bent.Model.Nodes.Max(bent.Deflection),
                FirstCriticalRpm = bending.SpeedsRpm is [var first, ..] ? first : null,
                BendingCriticalsRpm = [.. bending.SpeedsRpm.Take(ShaftReadout.CriticalSpeedsShown)],
            },
        };
    }

    protected override string Explain(SprungShaft result, Findings findings) =>
        $"On its bearings the shaft deflects by {Wording.Number(result.Figures.DeflectionMaxMm)} mm, "
        + $"and its first critical speed is {Wording.Of(result.Figures.FirstCriticalRpm)} rpm.";

    private static ContactFigures? OwnContact(ShaftSupport support, Results? seat) =>
        support.StiffnessNMm is null && seat is { Bearing: not null, Contact.RadialStiffnessNUm: > 0 }
            ? seat.Contact
            : null;

    // With more than two supports the reactions depend on the bearings' deflections, and those on the reactions.
    private static ShaftState Bend(SupportedShaft supported, List<ContactFigures?> contacts, Findings findings)
    {
        var rigid = supported.State;
        var stiffnesses = contacts.ConvertAll(SecantNMm);
        var bent = rigid.On(rigid.Model.OnSprings(stiffnesses), findings);
        var rounds = contacts.Count > 2 ? RoundsOfSharing : 0;
        for (var round = 0; round < rounds; round++)
        {
            for (var i = 0; i < contacts.Count; i++)
            {
                stiffnesses[i] = SecantNMm(supported.BearingAt(i), contacts[i], bent.Reaction(i)) ?? stiffnesses[i];
            }

            bent = rigid.On(rigid.Model.OnSprings(stiffnesses), findings);
        }

        return bent;
    }

    private static double? SecantNMm(ContactFigures? contact) =>
        contact is { RadialDeflectionUm: > 0 } ? 1000 * contact.RadialLoadN / contact.RadialDeflectionUm : null;

    private static double? SecantNMm(Results? seat, ContactFigures? contact, double reactionN)
    {
        if (seat?.Bearing is not { } bearing || contact is null)
        {
            return null;
        }

        var duty = new ContactDuty(Math.Max(1, reactionN), contact.AxialLoadN)
        {
            ClearanceMm = contact.OperatingClearanceUm / 1000 ?? 0,
            PreloadN = seat.Preload is { IsGiven: true, ForceN: { } forceN } ? forceN : 0,
        };
        var deflectionMm = new ContactModel(bearing, contact.Geometry).Solve(duty)?.RadialMm;
        return deflectionMm > 0 ? duty.RadialN / deflectionMm : null;
    }
}
