namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The numbers between two bounds, each of which may be included.</summary>
internal sealed record Interval(double Low, bool IncludesLow, double High, bool IncludesHigh)
{
    public bool IsEmpty => Low > High || (Low == High && !(IncludesLow && IncludesHigh));

    public Interval Intersect(Interval other)
    {
        var low = Math.Max(Low, other.Low);
        var high = Math.Min(High, other.High);
        var includesLow = (Low < low || IncludesLow) && (other.Low < low || other.IncludesLow);
        var includesHigh = (High > high || IncludesHigh) && (other.High > high || other.IncludesHigh);
        return new(low, includesLow, high, includesHigh);
    }

    /// <summary>What lies between this and one that starts later; empty if they touch or overlap.</summary>
    public Interval GapBefore(Interval next) => new(High, !IncludesHigh, next.Low, !next.IncludesLow);

    public override string ToString()
    {
        if (Low == High)
        {
            return FormattableString.Invariant($"{Low}");
        }

        var opening = IncludesLow ? '[' : '(';
        var closing = IncludesHigh ? ']' : ')';
        return FormattableString.Invariant($"{opening}{Low}..{High}{closing}");
    }
}
