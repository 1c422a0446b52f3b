namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The numbers between two bounds, each of which may be included.</summary>
internal sealed record Interval(double Low, bool HasLow, double High, bool HasHigh)
{
    public bool IsEmpty => Low > High || (Low == High && !(HasLow && HasHigh));

    public Interval Intersect(Interval other)
    {
        var low = Math.Max(Low, other.Low);
        var high = Math.Min(High, other.High);
        var includesLow = (Low < low || HasLow) && (other.Low < low || other.HasLow);
        var includesHigh = (High > high || HasHigh) && (other.High > high || other.HasHigh);
        return new(low, includesLow, high, includesHigh);
    }

    /// <summary>What lies between this and one that starts later; empty if they touch or overlap.</summary>
    public Interval GapBefore(Interval next) => new(High, !HasHigh, next.Low, !next.HasLow);

    public override string ToString()
    {
        if (Low == High)
        {
            return FormattableString.Invariant($"{Low}");
        }

        var opening = HasLow ? '[' : '(';
        var closing = HasHigh ? ']' : ')';
        return FormattableString.Invariant($"{opening}{Low}..{High}{closing}");
    }
}
