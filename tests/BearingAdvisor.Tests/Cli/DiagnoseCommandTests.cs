using System.Text.Json;
using BearingAdvisor.Cli;

namespace BearingAdvisor.Tests.Cli;

/// <summary>Words with no flag are a list of signs or a description.</summary>
public class DiagnoseCommandTests
{
    [Theory]
    [InlineData("motor bearing is noisy and hot")]
    [InlineData("подшипник греется")]
    [InlineData("шумит, вибрация 7,1 мм/с")]
    [InlineData("It is hot.")]
    [InlineData("the", "bearing", "is", "noisy,", "not", "hot")]
    public void ASentenceIsTakenAsTyped(params string[] words) =>
        Assert.Equal(string.Join(' ', words), Input(words).GetProperty("text").GetString());

    [Fact]
    public void ASentenceMayBeLongerThanASign()
    {
        var sentence = string.Join(' ', Enumerable.Repeat("it squeals", 100));
        Assert.Equal(sentence, Input(sentence).GetProperty("text").GetString());
    }

    [Theory]
    [InlineData("hot", "squeal", "rust", "worn", "out")]
    [InlineData("hot, squeal, rust, worn out")]
    public void SignsStayAList(params string[] words) => Assert.False(Input(words).TryGetProperty("text", out _));

    [Theory]
    [InlineData("hot", "sqeal")]
    [InlineData("hot, sqeal")]
    [InlineData("temperature-high", "rust", "spalling", "sqeal")]
    [InlineData("--observations", "hot,rust,spalling,sqeal")]
    public void AMisspeltSignInAListIsRefused(params string[] words)
    {
        var (exit, _, error) = Run(words);
        Assert.Equal(2, exit);
        Assert.Contains("Did you mean squeal", error.Flowing(), StringComparison.Ordinal);
    }

    [Fact]
    public void ShowsWhatItUnderstoodAndTakesCorrections()
    {
        var (exit, output, _) = Run("Peter rang. It squeals, is not hot", "--observations", "hot");
        Assert.Equal(0, exit);
        Assert.Contains("“squeals”: noise-squeal", output.Flowing(), StringComparison.Ordinal);
        Assert.Contains("not temperature-high (overruled", output.Flowing(), StringComparison.Ordinal);
        Assert.Contains("Passed over: “peter rang”.", output.Flowing(), StringComparison.Ordinal);
    }

    private static JsonElement Input(params string[] words)
    {
        var (exit, output, error) = Run([.. words, "--json"]);
        Assert.Equal((0, ""), (exit, error));
        return JsonElement.Parse(output).GetProperty("input");
    }

    private static (int Exit, string Output, string Error) Run(params string[] words)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        var terminal = new Terminal(Stream.Null, output, error, false, Bench.Home);
        var exit = App.Run(["diagnose", .. words, "--no-audit"], terminal);
        return (exit, output.ToString(), error.ToString());
    }
}
