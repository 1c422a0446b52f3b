using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Presentation;

namespace BearingAdvisor.Tests.Web;

public partial class WorkingsTests
{
    // The report's formulas are texts beside the real ones, so each is worked through as its reader would.
    [Theory]
    [InlineData(
        "check",
        "bearing: 6308, fr: 2000, fa: 1500, method: gost, rotating_ring: outer, shock: moderate, reliability: 95",
        7
    )]
    [InlineData("check", "bearing: 22208, fr: 9000, fa: 500", 7)]
    [InlineData("plain", "fa: 300, length: 50, fit: H7/e8, oil: 68", 6)]
    [InlineData("plain", "design: hydrostatic-pad, fa: 60000, diameter: 200", 1)]
    [InlineData("shaft", "loads: [{x: 100, Fy: -2000, torque: 50}, {x: 150, torque: -50}]", 1)]
    public void EachFormulaComesToItsResult(string kind, string keys, int least)
    {
        using var home = new ScratchFolder().WithCatalog();
        using var advisor = new Advisor(home.Path) { Records = true, FindsCures = false };
        using var database = home.Open("sums.db");
        var decision = advisor.Audit.Find(Bench.Ask(kind, Bench.Case(kind, keys), advisor).Id!);
        var sums = Workings
            .Of(decision)
            .SelectMany(working => working.Numbers)
            .Select(line => Sum().Match(Grouping().Replace(line, "")))
            .Where(sum => sum.Success)
            .ToList();
        Assert.InRange(sums.Count, least, 100);
        Assert.All(sums, sum =>
        {
            var sql = Power()
                .Replace(
                    Whole()
                        .Replace(sum.Groups[1].Value.Replace("10⁶", "1000000", StringComparison.Ordinal), "$0.0")
                        .Replace("²", "^2", StringComparison.Ordinal),
                    "pow($1, $2)"
                )
                .Replace('·', '*')
                .Replace('−', '-')
                .Replace("π", "pi()", StringComparison.Ordinal)
                .Replace("√", "sqrt", StringComparison.Ordinal);
            Assert.Equal(
                1,
                Dapper.SqlMapper.ExecuteScalar<double>(database, "SELECT " + sql)
                    / double.Parse(sum.Groups[2].Value, CultureInfo.InvariantCulture),
                0.015
            );
        });
    }

    [GeneratedRegex(@" = ((?:[\d.·/()^²⁶+ −π√]|ln)+) = ([\d.]+)")]
    private static partial Regex Sum();

    [GeneratedRegex(@"(?<=\d) (?=\d)")]
    private static partial Regex Grouping();

    [GeneratedRegex(@"(?<![\d.])\d+(?![\d.])")]
    private static partial Regex Whole();

    [GeneratedRegex(@"(\([^()]*\)|[\d.]+)\^([\d.]+)")]
    private static partial Regex Power();
}
