using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;

namespace BearingAdvisor.Tests.Contacts;

/// <summary>Bearings of 40 mm bore whose inside is known.</summary>
internal static class Models
{
    public static ContactModel Ball { get; } =
        Of(
            BearingType.DeepGrooveBall,
            29.1,
            new(9, 11.906, 60, 0) { InnerGrooveRatio = 0.52, OuterGrooveRatio = 0.53 }
        );

    public static ContactModel Roller { get; } =
        Of(BearingType.CylindricalRoller, 55.5, new(14, 11, 60.5, 0) { ElementLengthMm = 10 });

    public static ContactModel Angular { get; } =
        Of(BearingType.AngularContactBall, 35, Ball.Geometry with { RollingElements = 13, ContactAngleDeg = 25 });

    public static ContactModel Tapered { get; } =
        Of(BearingType.TaperedRoller, 63, new(17, 9, 60, 14) { ElementLengthMm = 12 });

    public static ContactModel BackToBack(this ContactModel row) =>
        row with
        {
            Bearing = row.Bearing with { Arrangement = "back-to-back" },
        };

    public static LoadDistribution Under(this ContactModel model, ContactDuty duty)
    {
        var loads = model.Solve(duty);
        Assert.True(loads is not null, $"No balance for {model.Bearing.Name}, {model.Geometry}, {duty}.");
        return loads;
    }

    /// <param name="share">The tolerance, as a share of the expected value.</param>
    public static void AssertNear(double expected, double? actual, double share) =>
        Assert.Equal(expected, actual ?? double.NaN, Math.Abs(expected) * share);

    private static ContactModel Of(BearingType type, double ratingKn, InnerGeometry geometry) =>
        new(new() { Type = type, DynamicRatingKn = ratingKn }, geometry);
}
