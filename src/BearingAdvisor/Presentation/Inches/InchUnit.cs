using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;

namespace BearingAdvisor.Presentation.Inches;

/// <summary>A metric unit, and the one that an inch reader gets for it: a row of data/inch-units.csv.</summary>
/// <param name="Decimals">The fewest to which a figure is rounded; null for three significant digits.</param>
internal sealed record InchUnit(string Metric, string Name, double MetricInOne, double AtZero, int? Decimals)
{
    private const int MostDigits = 4;
    private const int MostDecimals = 12;

    private static readonly Dictionary<string, InchUnit> ByMetric = EmbeddedTable
        .Read("inch-units")
        .Select(FromRow)
        .ToDictionary(unit => unit.Metric);

    // A grade of finish has its own number in each system, as Ra 0.8 is 32 and not 31.
    private static readonly Dictionary<string, string> RoughnessGrades = EmbeddedTable
        .Read("roughness-grades")
        .ToDictionary(row => row[0], row => row[1]);

    public static IEnumerable<InchUnit> All => ByMetric.Values;

    public static InchUnit Length => ByMetric["mm"];

    /// <summary>Micrometres of Ra or Rz.</summary>
    public static InchUnit Roughness => ByMetric["roughness"];

    /// <summary>Null for a unit that both systems share.</summary>
    public static InchUnit? For(string? metric) => ByMetric.GetValueOrDefault(metric ?? "");

    /// <summary>The user's figures, in metric. A text that is one of them rounded converts as the exact one.</summary>
    public IReadOnlyList<double> Given { get; init; } = [];

    public bool IsLength => Name == Length.Name;

    public double FromMetric(double value) => value / MetricInOne + AtZero;

    public double ToMetric(double value) => (value - AtZero) * MetricInOne;

    /// <summary>A metric figure as it was written, in this unit. It keeps its plus sign.</summary>
    public string Figure(string written)
    {
        var compact = string.Concat(written.Where(letter => !char.IsWhiteSpace(letter))).Replace('−', '-');
        if (Metric == Roughness.Metric && RoughnessGrades.TryGetValue(compact, out var grade))
        {
            return grade;
        }

        var value = FromMetric(Exact(Parse(compact)));
        var figure = Decimals is { } fewest ? Rounded(value, fewest, DigitsOf(compact)) : Wording.Number(value);
        return compact.StartsWith('+') ? "+" + figure : figure;
    }

    private double Exact(double written)
    {
        // An estimate of heat gives its temperatures in whole degrees.
        bool IsWholeDegrees(double given) => Decimals == 0 && Math.Round(given) == written;
        bool IsRounded(double given) => given != 0 && Condition.Compare(Wording.Rounded(given), written) == 0;
        var alike = Given.Where(given => IsRounded(given) || IsWholeDegrees(given));
        return alike.Distinct().ToList() is [var only] ? only : written;
    }

    // A small figure takes more decimals, so that it keeps the digits that it had.
    private static string Rounded(double value, int fewestDecimals, int digits)
    {
        var magnitude = value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var decimals = Math.Clamp(digits - 1 - magnitude, fewestDecimals, MostDecimals);
        var rounded = Math.Round(value, decimals);
        return rounded == 0 ? "0" : rounded.ToString("0.############", CultureInfo.InvariantCulture);
    }

    private static int DigitsOf(string figure)
    {
        var digits = string.Concat(figure.Where(char.IsAsciiDigit)).Trim('0');
        return Math.Clamp(digits.Length, 1, MostDigits);
    }

    private static InchUnit FromRow(string[] row)
    {
        int? decimals = row[4].Length == 0 ? null : (int)Parse(row[4]);
        return new(row[0], row[1], Parse(row[2]), Parse(row[3]), decimals);
    }

    private static double Parse(string figure) => double.Parse(figure, CultureInfo.InvariantCulture);
}
