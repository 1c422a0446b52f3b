using System.Globalization;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.General;

internal sealed class SizeSeat()
    : Calculation<BearingCase, Seat>(
        id: RuleId,
        method: "The bore as given, or d = (16·T/(π·[τ]))^(1/3), rounded up to a bearing bore.",
        source: "machine-elements-course",
        reads: "allowable_shear_MPa seat_classes duty.bore_mm duty.torque_Nm duty.power_kW duty.radial_load_N "
            + "duty.axial_load_N duty.speed_rpm duty.duty worksite.traits"
    )
{
    private const string RuleId = "calculate.seat";

    protected override Seat Compute(BearingCase seat, Findings findings)
    {
        var site = findings.Fact<Site>();
        var isHousedApart = site.RotatingRing == Ring.Inner && site.Traits?.Contains(Trait.SeparateHousings) == true;
        var given = GivenSeat.Of(seat) with { MayTakeSleeve = isHousedApart && seat.Type is null };
        return Size(given, RunningDuty.Of(seat), findings);
    }

    protected override string Explain(Seat result, Findings findings) =>
        Describe(result, GivenSeat.Of(findings.Fact<BearingCase>()));

    public static Reason ReasonFor(Seat seat, BearingCase duty) => new(Describe(seat, GivenSeat.Of(duty)), RuleId);

    private static Seat Size(GivenSeat given, RunningDuty duty, Findings findings)
    {
        var catalog = findings.Fact<Catalog>();
        var shaftMm = given.BoreMm
            ?? Shaft.DiameterFromTorqueMm(given.TorqueNm, findings.Settled(GeneralTopics.AllowableShearMPa));

        double? nominalMm = null;
        var catalogueBoreMm = shaftMm;
        var isInch =
            Shaft.IsInchSize(shaftMm, Catalog.SameSizeWithinMm) && HasInchBearing(catalog.FitsOf(shaftMm), given);
        if (!isInch && !IsCatalogueBore(catalog, shaftMm, given))
        {
            nominalMm = NominalOfMeasured(catalog, shaftMm, findings.List(GeneralTopics.SeatClasses));
            catalogueBoreMm = nominalMm ?? NextBoreMm(catalog, shaftMm, given);
        }

        // A shaft above the largest standard bore finds none, which shows as 0.
        var isInCatalogue = catalogueBoreMm > 0;
        var boreMm = isInCatalogue ? catalogueBoreMm : shaftMm;
        return new(
            ShaftMm: shaftMm,
            BoreMm: boreMm,
            InCatalogue: isInCatalogue,
            AxialRatio: duty.RadialN > 0 ? duty.AxialN / duty.RadialN : null,
            Dn: boreMm * duty.Rpm,
            SurfaceSpeedMs: Shaft.SurfaceSpeed(boreMm, duty.Rpm),
            AngularSpeedRadS: Shaft.AngularSpeed(duty.Rpm),
            ShearMpa: ShearMpa(given)
        )
        {
            DeviationUm = nominalMm is null ? null : DeviationUm(shaftMm, nominalMm.Value),
            IsInch = isInch,
        };
    }

    // The look-up allows for the rounding of inch sizes, but a few µm off a metric bore is a measured seat.
    private static bool IsCatalogueBore(Catalog catalog, double shaftMm, GivenSeat given)
    {
        var offWholeMm = Math.Abs(shaftMm - Math.Round(shaftMm));
        var isMeasured = offWholeMm is > 0 and <= Catalog.SameSizeWithinMm + 1e-9;
        return !isMeasured && catalog.FitsOf(shaftMm).Any(given.IsServedBy);
    }

    private static bool HasInchBearing(IReadOnlyList<ShaftFit> fits, GivenSeat given) =>
        given switch
        {
            { BearingType: null, Housing: null } => fits.Any(fit => fit.Range == "inch" || fit.Housing is not null),
            { BearingType: null, Housing: Housing.Bored } => fits.Any(fit => fit.Range == "inch"),
            _ => fits.Any(given.IsServedBy),
        };

    // Units and sleeves skip some of the standard bores.
    private static double NextBoreMm(Catalog catalog, double shaftMm, GivenSeat given)
    {
        var larger = catalog.StandardBoresMm.Where(standard => standard >= shaftMm).ToList();
        var isHoused = given.Housing is not (null or Housing.Bored);
        var housedMm = isHoused ? larger.Find(bore => catalog.FitsOf(bore).Any(given.IsServedBy)) : 0;
        return housedMm > 0 ? housedMm : larger.FirstOrDefault();
    }

    private static string Describe(Seat seat, GivenSeat given)
    {
        if (given.BoreMm is null)
        {
            return $"A torque of {Wording.Number(given.TorqueNm)} N·m needs a shaft of "
                + $"{Wording.Number(seat.ShaftMm)} mm, which rounds up to a bore of {Wording.Number(seat.BoreMm)} mm.";
        }

        var shaft = seat.ShaftMm.ToString("0.####", CultureInfo.InvariantCulture);
        var bore = seat.BoreMm.ToString(CultureInfo.InvariantCulture);
        if (seat.DeviationUm is not null)
        {
            return $"{shaft} mm is taken for a seat of {bore} mm, as measured.";
        }

        if (seat.BoreMm != seat.ShaftMm)
        {
            return $"{shaft} mm is not a standard bearing bore; a rolling bearing needs a seat of {bore} mm, "
                + "or the shaft turned down to the size below.";
        }

        return $"The bore is {Wording.Number(seat.BoreMm)} mm, as given.";
    }

    /// <summary>The standard bore whose seats, in any of the classes, include this diameter.</summary>
    private static double? NominalOfMeasured(Catalog catalog, double shaftMm, IReadOnlyList<string> seatClasses)
    {
        var nearest = catalog.StandardBoresMm.MinBy(standard => Math.Abs(standard - shaftMm));
        var limits = seatClasses.Select(name => catalog.Fits.Seat("shaft", name, nearest)).OfType<Band>().ToList();
        var deviation = DeviationUm(shaftMm, nearest);
        var isSeat = limits.Exists(band => band.Lower <= deviation) && limits.Exists(band => band.Upper >= deviation);
        return isSeat && deviation != 0 ? nearest : null;
    }

    private static double DeviationUm(double shaftMm, double nominalMm) => Math.Round(1000 * (shaftMm - nominalMm), 1);

    private static double? ShearMpa(GivenSeat given)
    {
        if (given.BoreMm is not { } diameterMm || !given.HasTorque)
        {
            return null;
        }

        var torqueNmm = 1000 * given.TorqueNm;
        return Stresses.In(new(diameterMm, 0), 0, torqueNmm, 0).Torsion;
    }
}
