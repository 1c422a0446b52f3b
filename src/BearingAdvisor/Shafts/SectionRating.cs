using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>The factors of one section, worked out once, and its safety under any loads.</summary>
internal sealed class SectionRating
{
    // A section that uses less of its endurance is unloaded, and has no safety factor.
    private const double LeastUsage = 1e-6;

    private readonly Section section;
    private readonly Findings rules;
    private readonly Steel steel;
    private readonly ShaftTables tables;
    private readonly StrengthMethod method;
    private readonly NotchedSection notched;
    private readonly NotchFactors notch;
    private readonly Factors reduction;
    private readonly Factors endurance;
    private readonly Factors sensitivity;

    /// <param name="keyways">How many cut the section, where a keyway is not itself the notch.</param>
    public SectionRating(Section section, Findings rules, string field, int keyways = 0)
    {
        this.section = section;
        this.rules = rules;
        steel = rules.Fact<Steel>();
        tables = rules.Fact<Catalog>().Shafts;
        method = StrengthMethod.Of(rules.Fact<BearingCase>(), section);
        notched = new(section, tables, field, keyways);
        notch = notched.FactorsIn(steel);
        reduction = ReductionOfEndurance();
        endurance = new(
            section.BendingEnduranceMpa ?? steel.BendingEnduranceMpa,
            section.TorsionEnduranceMpa ?? steel.TorsionEnduranceMpa
        );
        sensitivity = new(section.PsiSigma ?? steel.PsiSigma, section.PsiTau ?? steel.PsiTau);
    }

    /// <summary>Fatigue at the place where it is worst, and the static stress at the place where that is.</summary>
    public SectionFigures Rate(IReadOnlyList<SectionLoad> loads)
    {
        var worst = loads.OrderByDescending(load => Combined(UsageUnder(load))).First();
        var stress = StressUnder(worst);
        var usage = UsageUnder(worst);
        var overload = section.OverloadFactor ?? rules.Settled(ShaftTopics.OverloadFactor);
        var peak = overload * loads.Max(load => StressUnder(load).Equivalent(method.ShearWeight));
        return new()
        {
            XMm = worst.X,
            Notch = section.Notch is { } kind ? Wording.Name(kind) : null,
            DiameterMm = notched.Round.Diameter,
            MomentNm = Math.Abs(worst.Moment) / 1000,
            TorqueNm = Math.Abs(worst.Torque) / 1000,
            BendingMpa = stress.Bending,
            TorsionMpa = stress.Torsion,
            PeakEquivalentMpa = peak,
            YieldShare = method.KnowsYieldStrength ? peak / steel.YieldMpa : null,
            ReductionInBending = reduction.Bending,
            ReductionInTorsion = reduction.Torsion,
            SafetyInBending = SafetyAt(usage.Bending),
            SafetyInTorsion = SafetyAt(usage.Torsion),
            Safety = SafetyAt(Combined(usage)),
            WallToKeyway = notched.WallToKeyway,
            Unconfirmed = notch.IsTabulated || section.SizeInBending is null || section.SizeInTorsion is null,
            ScreeningAsksFullCheck = Strength.NeedsFullCheck(
                worst.Moment,
                worst.Torque,
                notched.Round.Diameter,
                endurance.Bending,
                notch.Factors.Bending,
                rules.Settled(ShaftTopics.RequiredSafety)
            ),
        };
    }

    private static double Combined(Factors usage) => double.Hypot(usage.Bending, usage.Torsion);

    private Factors ReductionOfEndurance()
    {
        // The tabulated factors of a press fit already hold the effect of size.
        var holdsSize = section.Notch == NotchType.PressFit && notch.IsTabulated;
        var size = holdsSize ? new(1, 1) : tables.SizeFactors(steel, notched.Round.Diameter);
        var inBending = notch.Factors.Bending / (section.SizeInBending ?? size.Bending);
        var inTorsion = notch.Factors.Torsion / (section.SizeInTorsion ?? size.Torsion);

        var finish = section.Finish is { } given ? Wording.Name(given) : rules.Text(ShaftTopics.Finish);
        var surface = Strength.Surface(tables.Finishes.First(row => row.Name == finish).RzUm, steel.TensileMpa);
        var hardening = section.Hardening ?? rules.Settled(ShaftTopics.Hardening);
        return new(
            Strength.Reduction(inBending, section.Surface ?? surface.Bending, hardening, method.AddsFactors),
            Strength.Reduction(inTorsion, section.Surface ?? surface.Torsion, hardening, method.AddsFactors)
        );
    }

    private Stresses StressUnder(SectionLoad load) => Stresses.In(notched.Round, load.Moment, load.Torque, load.Axial);

    private Factors UsageUnder(SectionLoad load) =>
        Strength.Usage(StressUnder(load), method.TorqueReverses, endurance, reduction, sensitivity);

    private double? SafetyAt(double usage) =>
        usage > LeastUsage && rules.Holds(ShaftTopics.IsFatigueLoaded) ? 1 / usage : null;
}

/// <summary>In N·mm and N.</summary>
internal sealed record SectionLoad(double? X, double Moment, double Torque, double Axial);
