using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Presentation;
using Dapper;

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
            var worked = database.ExecuteScalar<double>("SELECT " + AsSql(sum.Groups["formula"].Value));
            var printed = double.Parse(sum.Groups["result"].Value, CultureInfo.InvariantCulture);
            Assert.Equal(1, worked / printed, 0.015);
        });
    }

    private static string AsSql(string formula)
    {
        var sql = formula.Replace("10⁶", "1000000", StringComparison.Ordinal);

        // SQLite would divide whole numbers without a fraction.
        sql = Whole().Replace(sql, "$0.0");
        sql = sql.Replace("²", "^2", StringComparison.Ordinal);
        sql = Power().Replace(sql, "pow($1, $2)");
        return sql.Replace('·', '*')
            .Replace('−', '-')
            .Replace("π", "pi()", StringComparison.Ordinal)
            .Replace("√", "sqrt", StringComparison.Ordinal);
    }

    [GeneratedRegex(@" = (?<formula>(?:[\d.·/()^²⁶+ −π√]|ln)+) = (?<result>[\d.]+)")]
    private static partial Regex Sum();

    [GeneratedRegex(@"(?<=\d) (?=\d)")]
    private static partial Regex Grouping();

    [GeneratedRegex(@"(?<![\d.])\d+(?![\d.])")]
    private static partial Regex Whole();

    [GeneratedRegex(@"(\([^()]*\)|[\d.]+)\^([\d.]+)")]
    private static partial Regex Power();
}
