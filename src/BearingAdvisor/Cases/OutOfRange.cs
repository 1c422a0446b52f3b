using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>A value that lies outside its range, all in the unit that its key names.</summary>
internal sealed record OutOfRange(double Value, double Least, double Most)
{
    /// <param name="ofValue">Words to follow the value; the next, to follow the range.</param>
    public string Problem(string ofValue = "", string ofRange = "")
    {
        var range = $"from {Wording.Number(Least)} to {Wording.Number(Most)}{ofRange}";
        return FormattableString.Invariant($"{Value:G6}{ofValue} is out of range. Give a value {range}.");
    }
}
