using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Tests.Mechanics;

public class InterpolationTests
{
    private static readonly (double Key, double Value)[] Rows = [(1, 10), (2, 30), (4, 20), (8, 60), (9, 0)];

    [Theory]
    [InlineData(0, 10)]
    [InlineData(1, 10)]
    [InlineData(1.5, 20)]
    [InlineData(3, 25)]
    [InlineData(4, 20)]
    [InlineData(7, 50)]
    [InlineData(8.5, 30)]
    [InlineData(12, 0)]
    public void IsLinearBetweenRowsAndHoldsTheEndRowsOutside(double at, double expected) =>
        Assert.Equal(expected, Interpolation.Linear(Rows, row => row.Key, row => row.Value, at));
}
