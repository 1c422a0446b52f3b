using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Auditing;

/// <summary>Why a bearing is, or is not, on a recorded list of equivalents.</summary>
internal static class WhyNotEquivalent
{
    /// <summary>Empty unless the answer is such a list and the text names a bearing.</summary>
    public static List<Explanation> Of(Answer answer, string typed, IEnumerable<Marking> readings)
    {
        if (answer.Results is not { Equivalents: { } listed, Bearing: { } original })
        {
            return [];
        }

        List<Explanation> found = [.. listed.Where(twin => IsNamed(twin.Bearing, typed)).Select(Listed)];
        if (IsNamed(original, typed) || TypedName.Same(answer.Input.Designation ?? original.Name, typed))
        {
            found.Insert(0, new("candidate", original.Name, "the bearing whose equivalents were sought"));
        }

        if (answer.Results.Substitute is { } substitute && IsTheSubstitute(answer, substitute, typed))
        {
            found.Insert(0, Judged(substitute));
        }

        return found.Count > 0 ? found : [.. readings.Select(marking => Unlisted(typed, marking, original))];
    }

    private static bool IsNamed(Bearing bearing, string typed) =>
        TypedName.Same(bearing.Name, typed) || TypedName.Same(bearing.Designation ?? "", typed);

    private static bool IsTheSubstitute(Answer answer, Substitution substitute, string typed) =>
        IsNamed(substitute.Bearing, typed) || TypedName.Same(answer.Input.Substitute ?? "", typed);

    private static Explanation Judged(Substitution substitute) =>
        new("candidate", substitute.Bearing.Name, $"judged as the substitute: {Wording.Name(substitute.Verdict)}")
        {
            Children = [.. substitute.Differences.Select(Reason)],
        };

    private static Explanation Listed(Equivalent twin) =>
        new("candidate", twin.Bearing.Name, "listed as an equivalent")
        {
            Children = [.. twin.Differences.Concat(twin.Faults.Select(fault => fault.Because)).Select(Reason)],
        };

    private static Explanation Unlisted(string typed, Marking marking, Bearing original)
    {
        var type = Wording.Name(marking.Kind.Type);
        List<string> reasons = [];
        if (marking.Kind.Type != original.Type)
        {
            reasons.Add($"Its type is {type}, and that of {original.Name} is {Wording.Name(original.Type)}.");
        }

        if (marking.BoreMm is not null && marking.BoreMm != original.BoreMm)
        {
            reasons.Add(
                $"Its bore is {Wording.Of(marking.BoreMm)} mm, "
                    + $"and that of {original.Name} is {Wording.Of(original.BoreMm)} mm."
            );
        }

        if (reasons.Count == 0)
        {
            var size = $"{Wording.Of(original.BoreMm)}×{Wording.Of(original.OutsideMm)}×{Wording.Of(original.WidthMm)}";
            reasons.Add(
                $"An equivalent has the size of {original.Name}, {size} mm, and its design and closure. "
                    + $"The catalogue had no {typed} of that kind."
            );
        }

        return new("candidate", $"{typed} ({Wording.Name(marking.System).ToUpperInvariant()} {type})", "no equivalent")
        {
            Children = [.. reasons.Select(Reason)],
        };
    }

    private static Explanation Reason(string because) => new("reason", "equivalents") { Because = because };
}
