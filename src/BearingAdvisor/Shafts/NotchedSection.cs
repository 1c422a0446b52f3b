using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>What a notch leaves of a section, and how it raises the stress there.</summary>
internal sealed class NotchedSection
{
    private readonly Section section;
    private readonly ShaftTables tables;
    private readonly string field;

    /// <param name="field">The key that an error names.</param>
    /// <param name="keyways">How many cut the section, where a keyway is not itself the notch.</param>
    public NotchedSection(Section section, ShaftTables tables, string field, int keyways)
    {
        this.section = section;
        this.tables = tables;
        this.field = field;
        var isKeyway = section.Notch is NotchType.Keyway or NotchType.KeywayDiscCutter;
        Round = Weakened(isKeyway ? Math.Max(keyways, 1) : keyways);
        if (isKeyway && Round.Bore > 0)
        {
            var wallMm = (Round.Diameter - Round.Bore) / 2;
            WallToKeyway = wallMm / KeyRating.SizeFor(tables, Round.Diameter, field).ShaftDepthMm - 1;
        }
    }

    public Round Round { get; }

    /// <summary>The wall that is left under the keyway of a hollow shaft, over the keyway's depth.</summary>
    public double? WallToKeyway { get; }

    /// <summary>The case's own factors prevail over those of a table or formula.</summary>
    public NotchFactors FactorsIn(Steel steel)
    {
        if (section is { NotchInBending: { } bending, NotchInTorsion: { } torsion })
        {
            return new(new(bending, torsion));
        }

        var found = Find(steel);
        var factors = new Factors(
            section.NotchInBending ?? found.Factors.Bending,
            section.NotchInTorsion ?? found.Factors.Torsion
        );
        return found with { Factors = factors };
    }

    private Round Weakened(int keyways)
    {
        var uncut = new Round(Guaranteed.Value(section.DiameterMm), section.BoreMm ?? 0);
        var cut = uncut;
        if (keyways > 0)
        {
            var key = KeyRating.SizeFor(tables, uncut.Diameter, field);
            cut = cut.WithKeyways(keyways, key.WidthMm, key.ShaftDepthMm);
        }

        if (section.Notch == NotchType.CrossHole)
        {
            cut = cut.WithCrossHole(Needed(section.HoleMm, "hole"));
        }

        Requirements.Require(
            uncut.Diameter > uncut.Bore && cut.BendingModulus > 0,
            field,
            "the notch cuts through the wall. Make it smaller, or the wall thicker."
        );
        return cut;
    }

    private NotchFactors Find(Steel steel) =>
        section.Notch switch
        {
            null => new(new(1, 1)),
            NotchType.CrossHole => new(
                DinNotch.CrossHole(Round.Diameter, Needed(section.HoleMm, "hole"), steel.YieldMpa)
            ),
            NotchType.Groove => Groove(steel),
            NotchType.Fillet => Fillet(steel),
            _ => new(tables.Notches.Of(Wording.Of(section.Notch), Round.Diameter, steel.TensileMpa), IsTabulated: true),
        };

    private NotchFactors Groove(Steel steel)
    {
        var depth = Needed(section.DepthMm, "depth");
        var radius = Needed(section.RadiusMm, "radius");
        return new(DinNotch.Groove(Round.Diameter, depth, radius, steel.YieldMpa));
    }

    // The formula serves the proportions that the table does not reach.
    private NotchFactors Fillet(Steel steel)
    {
        var depth = Needed(section.DepthMm, "depth");
        var radius = Needed(section.RadiusMm, "radius");
        return tables.Notches.Fillet(depth / radius, radius / Round.Diameter, steel.TensileMpa) is { } tabulated
            ? new(tabulated, IsTabulated: true)
            : new(DinNotch.Fillet(Round.Diameter, depth, radius, steel.YieldMpa));
    }

    private double Needed(double? value, string key) =>
        value
        ?? throw new CaseException(
            $"{field}.{key}",
            $"it is missing, and a {Wording.Of(section.Notch)} needs it. Give it."
        );
}

internal sealed record NotchFactors(Factors Factors, bool IsTabulated = false);
