using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Tests.Reasoning;

public class WordingTests
{
    [Theory]
    [InlineData(0, "0")]
    [InlineData(0.000012345, "0.0000123")]
    [InlineData(0.0001, "0.0001")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(-2.3403, "-2.34")]
    [InlineData(19.75, "19.75")]
    [InlineData(1450, "1450")]
    [InlineData(9996.2, "10 000")]
    [InlineData(-32_249.7, "-32 200")]
    [InlineData(1.23456e20, "123 000 000 000 000 000 000")]
    public void AFigureHasThreeDigitsOrAnExactFourAndNoExponent(double figure, string worded) =>
        Assert.Equal(worded, Wording.Number(figure));
}
