using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>The bearings that a case may mean, and the words for taking one of them.</summary>
/// <param name="Typed">Null for a described bearing.</param>
/// <param name="All">Lowest load rating first.</param>
/// <param name="Assumed">What holds whichever is taken.</param>
internal sealed record Matches(string? Typed, IReadOnlyList<MatchingBearing> All, IReadOnlyList<string> Assumed)
{
    /// <summary>The case names the maker of the rows.</summary>
    public bool NamesMaker { get; init; }

    /// <summary>What else the user must know of how the marking was read.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>With no duty to compare them under.</summary>
    public (Bearing Bearing, List<string> Assumed) TakeLowestRated() => Take(All[0], underDuty: false);

    public (Bearing Bearing, List<string> Assumed) Take(MatchingBearing taken, bool underDuty)
    {
        if (Typed is null)
        {
            return (taken.Bearing, [.. Assumed]);
        }

        var takenFor = IsEvident(taken) ? null : Describe(taken, Typed.Trim(), underDuty);
        return (taken.Bearing with { TakenFor = takenFor }, [.. Assumed, .. Assumptions(taken)]);
    }

    private bool IsEvident(MatchingBearing taken) =>
        All.Count == 1 && taken.Marks?.IsSpeltAsTyped != false && Remarks.Count == 0;

    private string Describe(MatchingBearing taken, string typed, bool underDuty)
    {
        var rank = All.Count == 1 ? "the only match" : $"the lowest rated of {All.Count} matches";
        if (All.Count > 1 && underDuty)
        {
            rank += " under this duty";
        }

        var differences = taken.Marks is { } marks ? Differences(marks) : [];
        return string.Join(' ', differences.Concat(Remarks).Prepend($"{typed} is taken for {taken.RowName}, {rank}."));
    }

    private static IEnumerable<string> Differences(MarkedRow marks)
    {
        if (marks.StandIn == StandIns.Closure)
        {
            yield return "The catalogue lacks this size with that closure, so it is checked on cautious figures.";
        }

        if (marks.StandIn == StandIns.Counterpart)
        {
            yield return "The catalogue lacks the GOST bearing, so this is the ISO one of the same type and size.";
        }

        var addsAngle = marks.Typed.Effect("angle") is null && marks.Own.Effect("angle") is not null;
        if (addsAngle && marks.Row.ContactAngleDeg is { } angle)
        {
            yield return $"The marking gives no contact angle; this row has {Wording.Number(angle)}°.";
        }

        if (marks.Row.Cage is { } cage && !marks.HasCage)
        {
            yield return $"The marking gives no {cage} cage, which this row has.";
        }

        if (marks.Lacking.Count > 0)
        {
            yield return $"The row lacks the marks {string.Join(", ", marks.Lacking.Select(Label))}.";
        }
    }

    private static string Label(Mark mark)
    {
        if (mark.Value("cage") is { } cage)
        {
            return $"{mark.Code} ({cage} cage, allowed for)";
        }

        var variant = mark.Value("variant")?.Replace('-', ' ');
        return variant is null ? mark.Code : $"{mark.Code} ({variant}, allowed for)";
    }

    private IEnumerable<string> Assumptions(MatchingBearing taken)
    {
        if (All.Count > 1)
        {
            var names = All.Select(match => match.RowName).Order(StringComparer.Ordinal);
            yield return $"{taken.RowName} is the lowest rated of {All.Count} matches: {string.Join(", ", names)}.";
        }
        else if (taken.Marks is { } only && !(NamesMaker && only.IsSpeltAsTyped))
        {
            yield return $"The figures for {Typed} are those of {taken.RowName}, the only match.";
        }

        if (taken.Marks?.Lacking is [_, ..] lacking)
        {
            var codes = string.Join(", ", lacking.Select(mark => mark.Code));
            yield return $"The marks {codes} are taken to leave the ratings and speeds of {taken.RowName} unchanged.";
        }
    }
}
