using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>The factors of one section, worked out once, and its safety under any loads.</summary>
internal sealed class SectionRating
{
    private readonly Section section;
    private readonly Round round;
    private readonly Findings rules;
    private readonly Factors endurance,
        notch,
        reduction,
        sensitivity;
    private readonly bool reversing,
        unconfirmed;
    private readonly double shearWeight;
    private readonly double? wallToKeyway;

    /// <param name="keyways">How many cut the section, where a keyway is not itself the notch.</param>
    public SectionRating(Section section, Findings rules, string field, int keyways = 0)
    {
        (this.section, this.rules) = (section, rules);
        var (shaft, steel, tables) = (rules.Fact<BearingCase>(), rules.Fact<Steel>(), rules.Fact<Catalog>().Shafts);
        var keyed = section.Notch is NotchType.Keyway or NotchType.KeywayDiscCutter;
        round = Weakened(
            new(section.DiameterMm ?? 0, section.BoreMm ?? 0),
            tables,
            field,
            Math.Max(keyways, keyed ? 1 : 0)
        );
        wallToKeyway =
            keyed && round.Bore > 0
                ? (round.Diameter - round.Bore) / 2 / KeyFor(tables, round.Diameter, field).ShaftDepthMm - 1
                : null;
        var (found, tabled) = section is { NotchInBending: not null, NotchInTorsion: not null }
            ? (new(1, 1), false)
            : NotchOf(steel, tables, field);

        // A press fit's factors already hold the size's.
        var size =
            section.Notch == NotchType.PressFit && tabled ? new(1, 1) : tables.SizeFactors(steel, round.Diameter);
        var finish = section.Finish is { } given ? Wording.Name(given) : rules.Text(ShaftTopics.Finish);
        var surface = Strength.Surface(tables.Finishes.First(row => row.Name == finish).RzUm, steel.TensileMpa);
        var (hardening, asSum) = (
            section.Hardening ?? rules.Settled(ShaftTopics.Hardening),
            (section.FactorForm ?? shaft.FactorForm) == FactorForm.Sum
        );
        notch = new(section.NotchInBending ?? found.Bending, section.NotchInTorsion ?? found.Torsion);
        reduction = new(
            Strength.Reduction(
                notch.Bending / (section.SizeInBending ?? size.Bending),
                section.Surface ?? surface.Bending,
                hardening,
                asSum
            ),
            Strength.Reduction(
                notch.Torsion / (section.SizeInTorsion ?? size.Torsion),
                section.Surface ?? surface.Torsion,
                hardening,
                asSum
            )
        );
        endurance = new(
            section.BendingEnduranceMpa ?? steel.BendingEnduranceMpa,
            section.TorsionEnduranceMpa ?? steel.TorsionEnduranceMpa
        );
        sensitivity = new(section.PsiSigma ?? steel.PsiSigma, section.PsiTau ?? steel.PsiTau);
        reversing = section.TorsionCycle is { } cycle ? cycle == TorsionCycle.Reversed : shaft.Reversing == true;
        unconfirmed = tabled || section.SizeInBending is null || section.SizeInTorsion is null;
        shearWeight = shaft.StrengthTheory == StrengthTheory.Third ? 4 : 3;
    }

    /// <summary>Fatigue at the place where it is worst, and the static stress where that is.</summary>
    public SectionFigures Rate(IReadOnlyList<SectionLoad> loads)
    {
        Stresses StressOf(SectionLoad load) => Stresses.In(round, load.Moment, load.Torque, load.Axial);
        Factors UsageOf(SectionLoad load) =>
            Strength.Usage(StressOf(load), reversing, endurance, reduction, sensitivity);
        double? Safety(double usage) => usage > 1e-6 && rules.Holds(ShaftTopics.IsFatigueLoaded) ? 1 / usage : null;
        double Total(Factors usage) => double.Hypot(usage.Bending, usage.Torsion);
        var worst = loads.OrderByDescending(load => Total(UsageOf(load))).First();
        var (stress, used) = (StressOf(worst), UsageOf(worst));
        var peak =
            (section.OverloadFactor ?? rules.Settled(ShaftTopics.OverloadFactor))
            * loads.Max(load => StressOf(load).Equivalent(shearWeight));

        // With its own endurance limits and no steel named, the section is of a material whose yield strength is unknown.
        var ownMaterial = section.BendingEnduranceMpa is not null && rules.Fact<BearingCase>().Material is null;
        return new()
        {
            XMm = worst.X,
            Notch = section.Notch is { } kind ? Wording.Name(kind) : null,
            DiameterMm = round.Diameter,
            MomentNm = Math.Abs(worst.Moment) / 1000,
            TorqueNm = Math.Abs(worst.Torque) / 1000,
            BendingMpa = stress.Bending,
            TorsionMpa = stress.Torsion,
            PeakEquivalentMpa = peak,
            YieldShare = ownMaterial ? null : peak / rules.Fact<Steel>().YieldMpa,
            ReductionInBending = reduction.Bending,
            ReductionInTorsion = reduction.Torsion,
            SafetyInBending = Safety(used.Bending),
            SafetyInTorsion = Safety(used.Torsion),
            Safety = Safety(Total(used)),
            WallToKeyway = wallToKeyway,
            Unconfirmed = unconfirmed,
            ScreeningAsksFullCheck = Strength.NeedsFullCheck(
                worst.Moment,
                worst.Torque,
                round.Diameter,
                endurance.Bending,
                notch.Bending,
                rules.Settled(ShaftTopics.RequiredSafety)
            ),
        };
    }

    public static KeySize KeyFor(ShaftTables tables, double diameter, string field) =>
        tables.KeyFor(diameter)
        ?? throw new CaseException(
            field,
            $"no parallel key is tabulated for a shaft of {Wording.Number(diameter)} mm. Remove it."
        );

    private Round Weakened(Round whole, ShaftTables tables, string field, int keyways)
    {
        var cut =
            keyways > 0 && KeyFor(tables, whole.Diameter, field) is var key
                ? whole.WithKeyways(keyways, key.WidthMm, key.ShaftDepthMm)
                : whole;
        cut = section.Notch == NotchType.CrossHole ? cut.WithCrossHole(Needed(section.HoleMm, field + ".hole")) : cut;
        Requirements.Require(
            whole.Diameter > whole.Bore && cut.BendingModulus > 0,
            field,
            "the notch cuts through the wall. Make it smaller, or the wall thicker."
        );
        return cut;
    }

    private (Factors Factors, bool Tabled) NotchOf(Steel steel, ShaftTables tables, string field)
    {
        var d = round.Diameter;
        switch (section.Notch)
        {
            case null:
                return (new(1, 1), false);
            case NotchType.CrossHole:
                return (DinNotch.CrossHole(d, section.HoleMm ?? 0, steel.YieldMpa), false);
            case NotchType.Fillet or NotchType.Groove:
                var (depth, radius) = (
                    Needed(section.DepthMm, field + ".depth"),
                    Needed(section.RadiusMm, field + ".radius")
                );
                return section.Notch == NotchType.Groove ? (DinNotch.Groove(d, depth, radius, steel.YieldMpa), false)
                    : tables.Notches.Fillet(depth / radius, radius / d, steel.TensileMpa) is { } tabled ? (tabled, true)
                    : (DinNotch.Fillet(d, depth, radius, steel.YieldMpa), false);
            default:
                return (tables.Notches.Of(Wording.Of(section.Notch), d, steel.TensileMpa), true);
        }
    }

    private double Needed(double? value, string field) =>
        value ?? throw new CaseException(field, $"it is missing, and a {Wording.Of(section.Notch)} needs it. Give it.");
}

/// <summary>In N·mm and N.</summary>
internal sealed record SectionLoad(double? X, double Moment, double Torque, double Axial);
