using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Mechanics.Heat;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>The friction of one bearing or set under one load, by the best method that covers its series.</summary>
internal sealed class BearingFriction
{
    private readonly Bearing bearing;
    private readonly Catalog catalog;
    private readonly FrictionLoad load;
    private readonly Lubricity lubricity;
    private readonly double rigidPreloadN;
    private readonly List<SkfFriction> bySkf;
    private readonly double sealsNmm;

    public BearingFriction(
        Bearing bearing,
        Catalog catalog,
        FrictionLoad load,
        Lubricity lubricity,
        double rigidPreloadN = 0
    )
    {
        this.rigidPreloadN = rigidPreloadN;
        this.bearing = bearing;
        this.catalog = catalog;
        this.load = load;
        this.lubricity = lubricity;
        bySkf = SkfModels();
        sealsNmm = SealsNmm();
    }

    /// <summary>skf, palmgren or coefficient; null where none of them has the figures that it needs.</summary>
    public string? Method
    {
        get
        {
            if (bySkf.Count > 0)
            {
                return "skf";
            }

            if (PalmgrenLoadNmm is not null)
            {
                return "palmgren";
            }

            return ByCoefficientNmm is null ? null : "coefficient";
        }
    }

    public double? StartingMomentNmm => bySkf.Count > 0 ? bySkf.Sum(one => one.StartingMomentNmm) + sealsNmm : null;

    private int Count => bearing.Arrangement is null ? 1 : 2;

    // What a rigid preload leaves on the relieved bearing of a set, and adds to the other.
    private double ResidualN => RigidPreload.ResidualN(bearing, rigidPreloadN, load.AxialN);

    // The methods that take a set as one bearing get the thrusts of both.
    private double TotalThrustN => load.AxialN + 2 * ResidualN;

    private FrictionFactors? PalmgrenFactors => field ??= catalog.FrictionOf(bearing);

    private double? PalmgrenLoadNmm => field ??= PalmgrenOfLoad();

    private double? ByCoefficientNmm => field ??= EstimateNmm(bearing, catalog, load.RadialN, TotalThrustN);

    /// <summary>The rough moment by the type's coefficient, which needs no size but the bore.</summary>
    public static double? EstimateNmm(Bearing bearing, Catalog catalog, double radialN, double axialN)
    {
        var loadN = catalog.Loads.Dynamic(bearing, radialN, axialN);
        if (catalog.LimitsOf(bearing).FrictionCoefficient is not { } coefficient || bearing.BoreMm is not { } bore)
        {
            return null;
        }

        return loadN is null ? null : Friction.Estimate(coefficient, loadN.Value, bore);
    }

    public double MomentNmm(double viscosity)
    {
        var momentNmm = sealsNmm;
        foreach (var one in bySkf)
        {
            momentNmm += one.MomentNmm(viscosity);
        }

        return bySkf.Count > 0 ? momentNmm : sealsNmm + (PalmgrenNmm(viscosity, load.Rpm) ?? ByCoefficientNmm ?? 0);
    }

    public double PowerW(double viscosity) => Friction.PowerW(MomentNmm(viscosity), load.Rpm);

    /// <summary>The same bearing and load at another speed.</summary>
    public BearingFriction At(double rpm) => new(bearing, catalog, load with { Rpm = rpm }, lubricity, rigidPreloadN);

    /// <summary>The same with more thrust from a spring, or less, and with another rigid preload.</summary>
    public BearingFriction Preloaded(double addedThrustN, double rigidN) =>
        new(bearing, catalog, load with { AxialN = load.AxialN + addedThrustN }, lubricity, rigidN);

    /// <summary>ISO 15312's figure; null where Palmgren's factors lack the series.</summary>
    public double? ReferenceRpm() =>
        PalmgrenFactors is { } factors ? ThermalSpeed.ReferenceRpm(bearing, factors) : null;

    /// <summary>
    /// The speed at which Palmgren's friction takes the power, scaled as DIN 732 does to the maker's reference speed.
    /// That method does not cover rubbing seals or thrust ball bearings.
    /// </summary>
    public double? SafeRpm(double spareW, double viscosity)
    {
        if (PalmgrenLoadNmm is null || sealsNmm > 0 || bearing.Type == BearingType.ThrustBall)
        {
            return null;
        }

        var rpm = ThermalSpeed.RpmAt(spareW, speed => PalmgrenNmm(viscosity, speed) ?? 0);
        return rpm * ((bearing.ReferenceSpeedRpm / ReferenceRpm()) ?? 1);
    }

    private double? PalmgrenNmm(double viscosity, double rpm)
    {
        if (PalmgrenFactors is not { } factors || bearing.MeanDiameterMm is not { } meanDiameterMm)
        {
            return null;
        }

        var lubricantFactor = lubricity.Starves ? factors.WithGrease : factors.InOilBath;
        return Count * Friction.OfLubricant(lubricantFactor, viscosity, rpm, meanDiameterMm) + PalmgrenLoadNmm;
    }

    private double? PalmgrenOfLoad()
    {
        var staticSafety = 1000 * bearing.StaticRatingKn / catalog.Loads.Static(bearing, load.RadialN, TotalThrustN);
        if (
            PalmgrenFactors is not { } factors
            || staticSafety is null
            || bearing.MeanDiameterMm is not { } meanDiameterMm
        )
        {
            return null;
        }

        var loadFactors = catalog.Loads.Factors(bearing, TotalThrustN);
        var decisiveLoadN = Friction.DecisiveLoadN(bearing, loadFactors, load.RadialN, TotalThrustN);
        return Friction.OfLoad(factors, staticSafety.Value, decisiveLoadN, meanDiameterMm);
    }

    // A set is two bearings that share the radial load. Opposed, one of them takes all the thrust.
    private List<SkfFriction> SkfModels()
    {
        var threshold = bearing.Type == BearingType.TaperedRoller ? catalog.Loads.Factors(bearing, load.AxialN)?.E : 1;
        var isKnown = bearing is { MeanDiameterMm: not null, StaticRatingKn: not null };
        if (!isKnown || threshold is null || catalog.Heat.ConstantsOf(bearing) is not { } constants)
        {
            return [];
        }

        var axialFactor = bearing.Y ?? 0.6 / threshold.Value;
        SkfFriction Under(double radialN, double axialN) =>
            new(bearing, constants, new(radialN, axialN, load.Rpm), lubricity, axialFactor);

        var halfRadialN = load.RadialN / 2;
        return bearing.Arrangement switch
        {
            null => [Under(load.RadialN, load.AxialN)],
            "tandem" => [Under(halfRadialN, load.AxialN / 2), Under(halfRadialN, load.AxialN / 2)],
            _ => [Under(halfRadialN, load.AxialN + ResidualN), Under(halfRadialN, ResidualN)],
        };
    }

    private double SealsNmm()
    {
        if (
            catalog.Heat.SealsOf(bearing) is not { } seals
            || bearing is not { BoreMm: { } bore, OutsideMm: { } outside }
        )
        {
            return 0;
        }

        // One low-friction seal counts as much as two.
        var countsHalf = bearing is { Sealing: "seal-1", ContactSeals: not false };
        return seals.MomentNmm(bore, outside) * (countsHalf ? 0.5 : 1);
    }
}
