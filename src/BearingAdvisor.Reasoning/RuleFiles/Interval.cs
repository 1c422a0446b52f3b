namespace BearingAdvisor.Reasoning.RuleFiles;

internal sealed record Interval(double Low, bool HasLow, double High, bool HasHigh)
{
    public bool IsEmpty => Low > High || (Low == High && !(HasLow && HasHigh));

    public Interval Intersect(Interval other) =>
        new(
            Math.Max(Low, other.Low),
            Low == other.Low ? HasLow && other.HasLow
                : Low > other.Low ? HasLow
                : other.HasLow,
            Math.Min(High, other.High),
            High == other.High ? HasHigh && other.HasHigh
                : High < other.High ? HasHigh
                : other.HasHigh
        );

    /// <summary>What lies between this and one that starts later; empty if they touch or overlap.</summary>
    public Interval GapBefore(Interval next) => new(High, !HasHigh, next.Low, !next.HasLow);

    public override string ToString() =>
        Low == High
            ? FormattableString.Invariant($"{Low}")
            : FormattableString.Invariant($"{(HasLow ? '[' : '(')}{Low}..{High}{(HasHigh ? ']' : ')')}");
}
