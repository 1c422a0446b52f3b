namespace BearingAdvisor.Reasoning.Engine;

/// <param name="circle">The ids of rules, each of which needs the next, and the last the first.</param>
internal sealed class CircularRuleException(IReadOnlyList<string> circle) : FormatException(Describe(circle))
{
    private const int MostNamed = 8;

    public IReadOnlyList<string> Circle => circle;

    private static string Describe(IReadOnlyList<string> circle)
    {
        var chain = string.Join(" needs ", circle.Take(MostNamed));
        var end = circle.Count > MostNamed ? "…" : circle[0];
        return $"The rule {circle[0]} depends on its own conclusion: {chain} needs {end}.";
    }
}
