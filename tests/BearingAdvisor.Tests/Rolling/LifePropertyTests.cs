using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Rolling;

public class LifePropertyTests
{
    [Fact]
    public void MoreLoadNeverLengthensLifeNorCuresAFailedLifeCheck()
    {
        var rolling = Bench.Advisor.Catalog.Search(new()).Where(row => row.Type != BearingType.SphericalPlain);
        Bearing[] bearings = [.. rolling.Where(row => row.DynamicRatingKn is not null)];
        var loads = Gen.Select(
            Gen.OneOfConst(bearings),
            Gen.Int[1, 300],
            Gen.Int[0, 300],
            Gen.Int[0, 5],
            Gen.Int[0, 5],
            Gen.Bool
        );
        foreach (var (bearing, radial, axial, moreRadial, moreAxial, isGost) in Seeded.Draw(loads, 3000))
        {
            var method = isGost ? LifeMethod.Gost : LifeMethod.Iso;
            var lighter = LifeCheck(bearing, radial, axial, method);
            var heavier = LifeCheck(bearing, radial + moreRadial, axial + moreAxial, method);
            var witness = $"{bearing.Name}: {radial}+{moreRadial}, {axial}+{moreAxial}";
            var isCured = lighter.Verdict == Verdict.Fail && heavier.Verdict is Verdict.Pass or Verdict.Marginal;
            Assert.False(heavier.Value > lighter.Value * (1 + 1e-12), witness);
            Assert.False(isCured, witness);
        }
    }

    /// <summary>The loads are in thousandths of the bearing's dynamic rating.</summary>
    private static BearingAdvisor.Reasoning.Check LifeCheck(Bearing bearing, int radial, int axial, LifeMethod method)
    {
        BearingCase duty = new()
        {
            Bearing = bearing,
            RadialLoadN = radial * bearing.DynamicRatingKn,
            AxialLoadN = axial * bearing.DynamicRatingKn,
            SpeedRpm = 500,
            RequiredLifeH = 10_000,
            Method = method,
            RotatingRing = Ring.Outer,
        };
        return Bench.Advisor.Check(duty).Checks.Single(check => check.Id == "life");
    }
}
