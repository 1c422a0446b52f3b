namespace BearingAdvisor.Tests;

internal static class Refusal
{
    /// <summary>Asserts that the input is refused, with a message that holds these words.</summary>
    public static void Says(string words, Func<object?> ask)
    {
        var refusal = Assert.Throws<CaseException>(ask);
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }
}
