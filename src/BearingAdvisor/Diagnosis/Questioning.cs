namespace BearingAdvisor.Diagnosis;

/// <summary>The course of an interview: a few questions always, and more while the evidence is thin.</summary>
internal static class Questioning
{
    private const int LeastQuestions = 2;
    private const int MostQuestions = 8;

    public static NextLook? Next(Answer soFar, int asked)
    {
        if (asked >= MostQuestions || soFar.Results.Diagnosis is not { Next.NeedsDismounting: false } advice)
        {
            return null;
        }

        return advice.Thin || asked < LeastQuestions ? advice.Next : null;
    }

    /// <param name="seen">Null if it cannot be found out.</param>
    public static BearingCase With(BearingCase seat, string observation, bool? seen) =>
        seen switch
        {
            true => seat with { Observations = [.. seat.Observations ?? [], observation] },
            false => seat with { NotSeen = [.. seat.NotSeen ?? [], observation] },
            null => seat with { Unknown = [.. seat.Unknown ?? [], observation] },
        };

    public static BearingCase Without(BearingCase seat, string observation) =>
        seat with
        {
            Observations = AllBut(seat.Observations, observation),
            NotSeen = AllBut(seat.NotSeen, observation),
            Unknown = AllBut(seat.Unknown, observation),
        };

    /// <summary>Null when none is left, so that the key leaves the case.</summary>
    private static List<string>? AllBut(IReadOnlyList<string>? ids, string observation)
    {
        var rest = (ids ?? []).Where(id => id != observation).ToList();
        return rest.Count > 0 ? rest : null;
    }
}
