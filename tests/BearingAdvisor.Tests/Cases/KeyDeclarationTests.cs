using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Web.Forms;

namespace BearingAdvisor.Tests.Cases;

public class KeyDeclarationTests
{
    [Fact]
    public void EveryKeyOfACaseHasASubject() =>
        Assert.DoesNotContain(Key.OfCase, key => key.Subject == KeySubject.None);

    [Fact]
    public void HelpReachesEverySubject() => Assert.Equal(KeySubject.Record, Enum.GetValues<KeySubject>().Max());

    [Theory]
    [InlineData("tip_radius")]
    [InlineData("span")]
    [InlineData("max_outside")]
    public void ADiagnosisAcceptsKeysOfDesignButDoesNotOfferThem(string stem)
    {
        var key = Key.OfCase.Single(key => key.Stem == stem);
        Assert.True(key.About!.Serves(BearingAdvisor.Cases.Consultations.Diagnose));
        Assert.DoesNotContain(key, FormLayout.Keys(AnswerKinds.Diagnose));
    }

    [Theory]
    [InlineData("bore: 2\"", "bore: 50.8")]
    [InlineData("radial_load: 3 кН", "radial_load: 3000")]
    [InlineData("split: так", "split: true")]
    [InlineData("type: конический роликовый", "type: tapered-roller")]
    public void WordsFromDataMeanTheSame(string typed, string plain) =>
        Assert.Equal(BearingCase.Parse(plain), BearingCase.Parse(typed));
}
