using BearingAdvisor.General;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Rolling;

internal sealed class RateLoad()
    : Calculation<Bearing, LoadFigures>(
        id: "calculate.load",
        method: "P = (X·V·Fr + Y·Fa)·K_B·K_T; L10 = (C/P)^p; life = a1·L10; s0 = C0/P0.",
        source: "iso-281; iso-76",
        reads: "life_speed_rpm load_factor temperature_factor rotation_factor reliability_percent required_life_h "
            + "duty.radial_load_N duty.axial_load_N duty.preload_N duty.speed_rpm duty.duty "
            + "bearing.type bearing.d_mm bearing.D_mm bearing.C_kN bearing.C0_kN bearing.f0 bearing.e "
            + "bearing.Y bearing.Y0 bearing.Y1 bearing.Y2 bearing.contact_angle_deg "
            + "limits.misalignment_arcmin table.load_factors"
    )
{
    private const double NewtonsPerKn = 1000;
    private const double ArcminutesPerDegree = 60;

    protected override LoadFigures Compute(Bearing bearing, Findings findings)
    {
        var duty = RunningDuty.Of(findings);
        var loads = new BearingLoads(bearing, duty, findings);
        var rating = NewtonsPerKn * bearing.DynamicRatingKn;
        var staticRating = NewtonsPerKn * bearing.StaticRatingKn;

        var exponent = RatingLife.Exponent(bearing);
        var meanRpm = loads.MeanRpm;
        var equivalentLoad = Positive(loads.EquivalentN(exponent));
        var revolutions = MillionRevolutions(rating, equivalentLoad, exponent);
        var reliability = RatingLife.ReliabilityFactor(findings.Settled(RollingTopics.ReliabilityPercent));
        var lifeRpm = duty.Rpm > 0 ? meanRpm * findings.Settled(RollingTopics.LifeSpeedRpm) / duty.Rpm : 0;

        double? requiredRating = null;
        if (equivalentLoad is { } load && findings.Number(RollingTopics.RequiredLifeH) is { } hours && meanRpm > 0)
        {
            requiredRating = RatingLife.RequiredRatingN(load, meanRpm, hours, reliability, exponent);
        }

        var staticLoad = Positive(loads.HeaviestStaticN());
        var heaviestLoad = loads.HeaviestFactoredN();
        var runningLoad = loads.LightestRunningN();
        var lightestRadial = loads.LightestRadialN();
        var governing = loads.GoverningFactors();
        return new()
        {
            Element = bearing.IsBall ? "ball" : "roller",
            RadialFactor = governing?.X,
            AxialFactor = governing?.Y,
            EquivalentLoad = equivalentLoad,
            MeanSpeedRpm = meanRpm,

            LifeExponent = exponent,
            BasicLifeMrev = revolutions,
            BasicLifeH = Hours(revolutions, meanRpm),
            ReliabilityFactor = reliability,
            LifeH = reliability * Hours(revolutions, lifeRpm),
            RequiredRating = requiredRating,
            LoadReserve = 1000 * bearing.DynamicRatingKn / requiredRating,

            StaticLoad = staticLoad,
            StaticSafety = staticRating / staticLoad,
            LoadToRating = Positive(heaviestLoad) / rating,
            RatingToStaticRating = rating / staticRating,
            LoadToStaticRating = heaviestLoad / staticRating,
            RunningLoadToRating = runningLoad / rating,
            RunningLoadToStaticRating = runningLoad / staticRating,
            RunningRadialToRating = lightestRadial / rating,
            RunningRadialToStaticRating = lightestRadial / staticRating,

            ThrustBeyondE = loads.HasThrustBeyondE(),
            AxialToStaticRating = duty.AxialN / staticRating,
            ThrustN = duty.AxialN,
            AxialRatio = loads.LeastAxialRatio(),
            SleeveLimitN = AdapterSleeve.AxialLimitN(bearing),
            MinimumLoadN =
                bearing.Type == BearingType.CylindricalRoller ? MinimumLoad.OfCylindricalN(bearing, duty.Rpm) : null,
            LightestRadialN = lightestRadial,
            LightestRunningN = runningLoad,
            ShaftMisfitMm = ShaftMisfitMm(bearing, findings),
            StandIn = bearing.StandIn,
            BeyondFactorTable = loads.IsBeyondFactorTable(),
            MisalignmentLimitDeg = findings.Fact<TypeLimits>().MisalignmentArcmin / ArcminutesPerDegree,
            UniversallyMatchable = MatchedSet.IsUniversal(bearing),

            HasSpeedRating = HasSpeedRating(bearing),
            SwingPitches = duty.SwingPitches,
            Dn = bearing.BoreMm * duty.Rpm,
            MeanDiameterMm = bearing.MeanDiameterMm,
            Ndm = bearing.MeanDiameterMm * duty.Rpm,
            SurfaceSpeedMs = ShaftMm(bearing) is { } shaft ? Shaft.SurfaceSpeed(shaft, duty.Rpm) : null,
        };
    }

    protected override string Explain(LoadFigures result, Findings findings)
    {
        var duty = RunningDuty.Of(findings);
        var bearing = findings.Fact<Bearing>();
        var lead = duty.IsCycle ? "As the mean of a cycle that peaks at" : "Under";
        var factors = "";
        if (duty.AxialN > 0 && findings.Fact<Catalog>().Loads.Factors(bearing, duty.AxialN) is { } used)
        {
            factors = $" (e = {Number(used.E)}, above which X = {Number(used.X)} and Y = {Number(used.Y)})";
        }

        return $"{lead} Fr = {Number(duty.RadialN)} N and Fa = {Number(duty.AxialN)} N{factors}, "
            + $"P is {Of(result.EquivalentLoad)} N. "
            + $"With C = {Of(bearing.DynamicRatingKn)} kN, L10 is {Of(result.BasicLifeMrev)} million revolutions; "
            + $"with C0 = {Of(bearing.StaticRatingKn)} kN, s0 is {Of(result.StaticSafety)}.";
    }

    private static double? MillionRevolutions(double? ratingN, double? loadN, double exponent) =>
        ratingN is { } rating && loadN is { } load ? RatingLife.MillionRevolutions(rating, load, exponent) : null;

    private static double? Hours(double? millionRevolutions, double rpm) =>
        millionRevolutions is { } life && rpm > 0 ? RatingLife.Hours(life, rpm) : null;

    private static bool HasSpeedRating(Bearing bearing) =>
        bearing.LimitingSpeedRpm is not null || bearing.GreaseSpeedRpm is not null || bearing.OilSpeedRpm is not null;

    private static double? ShaftMm(Bearing bearing) => bearing.SeatMm ?? bearing.BoreMm;

    private static double? ShaftMisfitMm(Bearing bearing, Findings findings)
    {
        var givenMm = GivenSeat.Of(findings.Fact<BearingCase>()).BoreMm;
        var differenceMm = givenMm - ShaftMm(bearing);
        return differenceMm is null ? null : Math.Abs(differenceMm.Value);
    }

    private static double? Positive(double? value) => value > 0 ? value : null;
}
