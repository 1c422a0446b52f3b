using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>The stresses in a parallel key, from the torque that enters or leaves the shaft along it.</summary>
internal sealed class KeyRating(ShaftState state, Findings rules)
{
    private const string Field = "keys";

    private readonly ShaftModel model = state.Model;

    public static KeySize SizeFor(ShaftTables tables, double diameter, string field) =>
        tables.KeyFor(diameter)
        ?? throw new CaseException(
            field,
            $"no parallel key is tabulated for a shaft of {Wording.Number(diameter)} mm. Remove it."
        );

    public KeyFigures Rate(FittedKey key)
    {
        var diameter = model.SegmentAt(key.XMm).DiameterMm;
        var size = SizeFor(rules.Fact<Catalog>().Shafts, diameter, Field);
        var workingLength = WorkingLengthMm(key, size);
        RequireSeat(key, size, diameter);

        var torqueBefore = state.Torque(NodeSides.LeftOf(model.NodeAt(key.FromMm)));
        var torqueAfter = state.Torque(NodeSides.RightOf(model.NodeAt(key.ToMm)));
        var torque = Math.Abs(torqueAfter - torqueBefore);
        var crushing = Strength.KeyStress(torque, diameter, size.HeightMm - size.ShaftDepthMm, workingLength);
        return new()
        {
            XMm = key.XMm,
            WidthMm = size.WidthMm,
            HeightMm = size.HeightMm,
            LengthMm = key.LengthMm,
            Count = key.Count,
            CastIronHub = key.CastIronHub,
            CrushingMpa = crushing,
            PeakCrushingMpa = rules.Settled(ShaftTopics.OverloadFactor) * crushing,
            ShearMpa = Strength.KeyStress(torque, diameter, size.WidthMm, workingLength),
        };
    }

    // Rounded ends carry nothing, and two keys do not share the load evenly.
    private double WorkingLengthMm(FittedKey key, KeySize size)
    {
        var straightLength = key.HasSquareEnds ? key.LengthMm : key.LengthMm - size.WidthMm;
        var countsAs = key.Count == 2 ? rules.Settled(ShaftTopics.TwoKeysCountAs) : 1;
        var workingLength = straightLength * countsAs;
        Requirements.Require(
            workingLength > 0,
            Field,
            $"the key at {Wording.Number(key.XMm)} mm is no longer than its width of "
                + $"{Wording.Number(size.WidthMm)} mm. Lengthen it, or its hub."
        );
        return workingLength;
    }

    private void RequireSeat(FittedKey key, KeySize size, double diameter)
    {
        var under = model.Pieces[model.NodeAt(key.FromMm)..model.NodeAt(key.ToMm)];
        Requirements.Require(
            Array.TrueForAll(under, piece => piece.Diameter == diameter),
            Field,
            $"the key at {Wording.Number(key.XMm)} mm is {Wording.Number(key.LengthMm)} mm long and runs over a step. "
                + "Shorten it or its hub, or move it."
        );
        Requirements.Require(
            Array.TrueForAll(under, piece => piece.Diameter - piece.Bore > 2 * size.ShaftDepthMm),
            Field,
            $"the keyway at {Wording.Number(key.XMm)} mm is {Wording.Number(size.ShaftDepthMm)} mm deep "
                + "and cuts through the wall. Make the bore smaller."
        );
    }
}
