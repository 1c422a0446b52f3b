namespace BearingAdvisor.Tests.Joints;

/// <summary>How FYH's catalogue 3300 (2007) shares loads between two units. It prints them to 10 N.</summary>
public class UnitLoadExampleTests
{
    private const double RoundingN = 5;

    [Fact]
    public void Fyh3300Page26TwoLoadsOneOverhung()
    {
        var answer = Bench.Ask(
            "shaft",
            "segments: [{length: 1300, d: 60}], supports: [{x: 50}, {x: 950}], "
                + "loads: [{x: 350, Fy: -1500}, {x: 1250, Fy: -4500}]"
        );
        Assert.Equal(-500, Figure(answer, "supports.0.Ry_N"), RoundingN);
        Assert.Equal(6500, Figure(answer, "supports.1.Ry_N"), RoundingN);
    }

    [Fact]
    public void Fyh3300Page27BeltPull()
    {
        // A pull is given as a force, here fw·fb = 1.2·2.5 times the tangential force. A coupling takes the torque.
        var answer = Bench.Ask(
            "shaft",
            "rpm: 300, power: 7.5, segments: [{length: 1100, d: 60}], supports: [{x: 50}, {x: 1050}], "
                + "gears: [{x: 600, type: v-belt, flow: in, pitch_diameter: 300, pull: 4775}], "
                + "loads: [{x: 1100, torque: -238.73}]"
        );

        // The print rounds the pull up from 4775 N, and shares that.
        Assert.Equal(4780, 1.2 * 2.5 * Figure(answer, "gears.0.Ft_N"), 2 * RoundingN);
        Assert.Equal(2150, RadialReactionN(answer, support: 0), RoundingN);
        Assert.Equal(2630, RadialReactionN(answer, support: 1), RoundingN);
    }

    private static double RadialReactionN(Answer answer, int support) =>
        double.Hypot(Figure(answer, $"supports.{support}.Ry_N"), Figure(answer, $"supports.{support}.Rz_N"));

    private static double Figure(Answer answer, string path) =>
        Assert.NotNull(answer.At($"results.{path}")).GetDouble();
}
