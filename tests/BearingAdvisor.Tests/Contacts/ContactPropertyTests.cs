using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Reasoning;
using CsCheck;
using static BearingAdvisor.Tests.Contacts.Models;

namespace BearingAdvisor.Tests.Contacts;

public class ContactPropertyTests
{
    private const int Draws = 60;

    private static readonly Dictionary<string, ContactModel> ByKind = new()
    {
        ["ball"] = Ball,
        ["angular"] = Angular,
        ["opposed balls"] = Angular.BackToBack(),
        ["roller"] = Roller,
        ["tapered"] = Tapered,
        ["opposed tapered"] = Tapered.BackToBack(),
    };

    public static TheoryData<string> Kinds => [.. ByKind.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheElementLoadsBalanceTheAppliedOnes(string kind) => Assert.All(Draw(kind), drawn =>
        {
            var (radialN, axialN) = SumOfElements(drawn.Model, drawn.Duty);
            var toleranceN = 1e-5 * (drawn.Duty.RadialN + drawn.Duty.AxialN + drawn.Duty.PreloadN);
            Assert.Equal(drawn.Duty.RadialN, radialN, toleranceN);
            Assert.Equal(drawn.Duty.AxialN, axialN, toleranceN);
        });

    // The reported stiffness holds the other movement, so it is the inverse of the matrix of slopes.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void StiffnessIsTheSlopeOfTheDeflection(string kind) => Assert.All(Draw(kind), drawn =>
        {
            var (model, duty) = drawn;
            var loads = model.Under(duty);
            var byRadial = Slopes(model, duty, radialN: 5e-4 * duty.RadialN, axialN: 0);
            if (kind == "roller")
            {
                AssertNear(1 / byRadial.Radial, loads.RadialStiffnessNMm, 0.02);
                return;
            }

            var byAxial = Slopes(model, duty, radialN: 0, axialN: 5e-4 * duty.AxialN);
            var determinant = byRadial.Radial * byAxial.Axial - byRadial.Axial * byAxial.Radial;
            AssertNear(byAxial.Axial / determinant, loads.RadialStiffnessNMm, 0.02);
            AssertNear(byRadial.Radial / determinant, loads.AxialStiffnessNMm, 0.02);
        });

    [Theory]
    [InlineData("ball")]
    [InlineData("angular")]
    [InlineData("roller")]
    public void TheMomentOfATiltGivesThatTiltBack(string kind) => Assert.All(Draw(kind), drawn =>
        {
            var tilted = drawn.Model.Under(drawn.Duty);
            var bent = drawn.Model.Under(drawn.Duty with { TiltRad = 0, MomentNmm = tilted.MomentNmm });
            AssertNear(tilted.MaxElementLoadN, bent.MaxElementLoadN, 1e-3);
            Assert.Equal(tilted.TiltRad, bent.TiltRad, 1e-5);
        });

    [Theory]
    [InlineData("bearing: 6208", "operating_clearance_um", -60, 80)]
    [InlineData("bearing: NU 208 ECP", "operating_clearance_um", -40, 80)]
    [InlineData("bearing: 6208", "misalignment_deg", 0, 0.2)]
    [InlineData("bearing: 7208 BEP, fa: 9000", "misalignment_deg", 0, 0.05)]
    [InlineData(ContactAnswerTests.RigidSet, "preload_N", 10, 6000)]
    [InlineData(ContactAnswerTests.TaperedSet, "preload_N", 10, 20_000)]
    public void TheLifeFactorNeverImprovesAVerdict(string bearing, string key, double least, double most)
    {
        var duties = Gen.Select(Gen.Int[1500, 9000], Gen.Double[least, most]);
        foreach (var (radialN, value) in Seeded.Draw(duties, 10))
        {
            var keys = FormattableString.Invariant($"{bearing}, fr: {radialN}, {key}: {value:0.####}");
            var answer = Bench.Ask("check", keys);
            var results = answer.Results;
            var lifeFactor = results.Contact?.LifeFactor ?? double.NaN;

            Assert.InRange(lifeFactor, 0, 1);
            if (lifeFactor * Math.Max(results.BasicLifeH ?? 0, results.ModifiedLifeH ?? 0) < results.RequiredLifeH)
            {
                Assert.NotEqual(Verdict.Pass, answer.Verdict);
            }

            var ideal = Bench.Ask("check", $"{bearing}, fr: {radialN}, {key}: 0");
            Assert.True(answer.Verdict >= ideal.Verdict, $"{keys} gives {answer.Verdict}, against {ideal.Verdict}.");
        }
    }

    [Theory]
    [InlineData("angular")]
    [InlineData("tapered")]
    public void OneRowAtAnAngleHasNoBalanceWithoutEnoughThrust(string kind)
    {
        // A ball may sink to the groove's floor, where it needs no thrust, but it can never pull.
        var pulling = kind == "angular" ? -1 : 1;
        Assert.All(Draw(kind).Take(10), drawn =>
        {
            var thrustN = pulling * 0.9 * drawn.Duty.RadialN * Tangent(drawn.Model);
            Assert.Null(drawn.Model.Solve(drawn.Duty with { AxialN = thrustN }));
        });
    }

    private static IEnumerable<(ContactModel Model, ContactDuty Duty)> Draw(string kind)
    {
        var usual = ByKind[kind];
        var models = Gen.Int[8, 15]
            .Select(count => usual with { Geometry = usual.Geometry with { RollingElements = count } });
        var duties = Gen.Select(
            Gen.Int[200, 12_000],
            Gen.Int[100, 5000],
            Gen.Int[-20, 50],
            Gen.Int[0, 100],
            Gen.Int[0, 2000],
            (radialN, spareThrustN, clearanceUm, tilt, preloadN) =>
            {
                var isOpposed = usual.Bearing.IsOpposedSet;
                var inducedN = isOpposed ? 0 : 1.26 * radialN * Tangent(usual);
                return new ContactDuty(radialN, kind == "roller" ? 0 : inducedN + spareThrustN)
                {
                    ClearanceMm = usual.Geometry.ContactAngleDeg > 0 ? 0 : clearanceUm / 1000.0,
                    TiltRad = 1e-5 * tilt,
                    PreloadN = isOpposed ? preloadN : 0,
                };
            }
        );
        return Seeded.Draw(Gen.Select(models, duties), Draws);
    }

    private static double Tangent(ContactModel model) =>
        Math.Tan(double.DegreesToRadians(model.Geometry.ContactAngleDeg));

    /// <summary>In mm/N, by a central difference in one of the two loads.</summary>
    private static (double Radial, double Axial) Slopes(
        ContactModel model,
        ContactDuty duty,
        double radialN,
        double axialN
    )
    {
        var more = model.Under(duty with { RadialN = duty.RadialN + radialN, AxialN = duty.AxialN + axialN });
        var less = model.Under(duty with { RadialN = duty.RadialN - radialN, AxialN = duty.AxialN - axialN });
        var stepN = 2 * (radialN + axialN);
        return ((more.RadialMm - less.RadialMm) / stepN, (more.AxialMm - less.AxialMm) / stepN);
    }

    private static (double RadialN, double AxialN) SumOfElements(ContactModel model, ContactDuty duty)
    {
        var loads = model.Under(duty);
        var oneRow = model with { Bearing = model.Bearing with { Arrangement = null } };
        var pressedMm = duty.PreloadN > 0 ? oneRow.Under(new(0, duty.PreloadN)).AxialMm : 0;
        var near = SumOfRow(model, duty, loads, pressedMm + loads.AxialMm, loads.ElementLoadsN);
        if (!model.Bearing.IsOpposedSet)
        {
            return near;
        }

        // Only the pressed row's loads are reported.
        Row row = model.Bearing.IsBall ? new BallRow(model.Geometry, clearanceMm: 0) : new TaperedRow(model.Geometry);
        Triple relieved = new(loads.RadialMm, pressedMm - loads.AxialMm, 0);
        var relievedLoadsN = Array.ConvertAll(row.Places, place => row.ElementLoadN(relieved, place));
        var far = SumOfRow(model, duty, loads, relieved.Axial, relievedLoadsN);
        return (near.RadialN + far.RadialN, near.AxialN - far.AxialN);
    }

    // Round the whole ring, with contact angles from the geometry and none of the solver's sums.
    private static (double RadialN, double AxialN) SumOfRow(
        ContactModel model,
        ContactDuty duty,
        LoadDistribution loads,
        double axialMm,
        double[] halfRingN
    )
    {
        var count = model.Geometry.RollingElements;
        var radialN = 0.0;
        var axialN = 0.0;
        for (var element = 0; element < count; element++)
        {
            var towardsLoad = Math.Cos(Math.Tau * element / count);
            var angle = model.Bearing.IsBall
                ? BallAngle(model.Geometry, duty, loads, axialMm, towardsLoad)
                : double.DegreesToRadians(model.Geometry.ContactAngleDeg);
            var loadN = halfRingN[Math.Min(element, count - element)];
            radialN += loadN * Math.Cos(angle) * towardsLoad;
            axialN += loadN * Math.Sin(angle);
        }

        return (radialN, axialN);
    }

    // The line between the centres of the two grooves (ISO/TS 16281, section 4).
    private static double BallAngle(
        InnerGeometry geometry,
        ContactDuty duty,
        LoadDistribution loads,
        double axialMm,
        double towardsLoad
    )
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(geometry.ContactAngleDeg));
        var touchingMm = (0.52 + 0.53 - 1) * geometry.ElementDiameterMm;
        var restingMm = touchingMm * cos - duty.ClearanceMm / 2;
        var armMm =
            geometry.PitchDiameterMm / 2 + 0.02 * geometry.ElementDiameterMm * Math.Min(1, restingMm / touchingMm);
        var alongMm = touchingMm * sin + axialMm + armMm * loads.TiltRad * towardsLoad;
        return Math.Atan2(sin > 0 ? Math.Max(0, alongMm) : alongMm, restingMm + loads.RadialMm * towardsLoad);
    }
}
