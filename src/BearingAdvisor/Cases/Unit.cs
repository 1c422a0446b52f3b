namespace BearingAdvisor.Cases;

/// <summary>A unit, and how a value in it turns into the base unit of its dimension.</summary>
internal sealed class Unit(Dimension dimension, double factor, string name, double offset = 0)
{
    private const double LeastDecimal = 1e-9;
    private const double MostDecimal = 1e15;
    private const double HalfOfFourthDecimal = 0.00005;

    public Dimension Dimension => dimension;

    public string Name => name;

    public double Factor => factor;

    private string[] OtherSpellings => field ??= InputWords.Of("unit." + name);

    public bool IsSpelt(string text) =>
        name.Equals(text, StringComparison.OrdinalIgnoreCase)
        || OtherSpellings.Contains(text, StringComparer.OrdinalIgnoreCase);

    public double ToBase(double value)
    {
        var converted = (value + offset) * factor;
        if (IsWholeMillimetresInInches(converted))
        {
            return Math.Round(converted);
        }

        var isBaseUnit = factor == 1 && offset == 0;
        var fitsDecimal = Math.Abs(converted) is > LeastDecimal and < MostDecimal;

        // A decimal keeps 15 digits, so that 1.1 kN is 1100 N and not 1100.0000000000002.
        return fitsDecimal && !isBaseUnit ? (double)(decimal)converted : converted;
    }

    // Inch catalogues and our own answers give 40 mm as 1.5748 in, which is not a seat that is 0.08 µm too small.
    private bool IsWholeMillimetresInInches(double millimetres) =>
        dimension == Dimension.Length
        && name == "in"
        && millimetres >= 1
        && Math.Abs(millimetres - Math.Round(millimetres)) <= factor * HalfOfFourthDecimal;
}
