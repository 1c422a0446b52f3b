namespace BearingAdvisor.Diagnosis;

/// <summary>The course of an interview: a few questions always, and more while the evidence is thin.</summary>
internal static class Questioning
{
    private const int LeastQuestions = 2;
    private const int MostQuestions = 8;

    public static NextLook? Next(Answer sofar, int asked) =>
        asked < MostQuestions
        && sofar.Results.Diagnosis is { Next: { NeedsDismounting: false } next } advice
        && (advice.Thin || asked < LeastQuestions)
            ? next
            : null;

    /// <param name="seen">Null if it cannot be found out.</param>
    public static BearingCase With(BearingCase seat, string observation, bool? seen) =>
        seen switch
        {
            true => seat with { Observations = [.. seat.Observations ?? [], observation] },
            false => seat with { NotSeen = [.. seat.NotSeen ?? [], observation] },
            null => seat with { Unknown = [.. seat.Unknown ?? [], observation] },
        };

    public static BearingCase Without(BearingCase seat, string observation)
    {
        List<string>? Rest(IReadOnlyList<string>? ids) =>
            ids?.Where(id => id != observation).ToList() is [_, ..] rest ? rest : null;
        return seat with
        {
            Observations = Rest(seat.Observations),
            NotSeen = Rest(seat.NotSeen),
            Unknown = Rest(seat.Unknown),
        };
    }
}
