using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>Makes one answer of the shaft's and its two supports'. What holds for both is said once.</summary>
internal static class PairAnswer
{
    public static Answer Of(Answer shaft, PairThrust? thrust, Answer a, Answer b) =>
        shaft with
        {
            Verdict = WorstVerdict(shaft, a, b),
            Results = shaft.Results with
            {
                A = SupportResults(a, shaft.Results.Preload),
                B = SupportResults(b, shaft.Results.Preload),
                Parts = Part.Sum([a.Results.Parts, b.Results.Parts]),
                TakenFor = TakenFor(a.Results, b.Results),
            },
            Why = [.. ThrustReasons(thrust), .. Merge(a.Why, b.Why)],
            Noted = [.. shaft.Noted, .. Merge(a.Noted, b.Noted)],
            Assumed = [.. shaft.Assumed, .. Merge(a.Assumed, b.Assumed)],
            Checks =
            [
                .. shaft.Checks,
                .. a.Checks.Select(check => check with { Id = "a." + check.Id }),
                .. b.Checks.Select(check => check with { Id = "b." + check.Id }),
            ],
            Trace =
            [
                .. shaft.Trace,
                .. a.Trace.Select(step => step with { Support = "a" }),
                .. b.Trace.Select(step => step with { Support = "b" }),
            ],
            Evidence = () =>
                [
                    .. shaft.Evidence(),
                    .. a.Evidence().Select(scope => scope with { Support = "a" }),
                    .. b.Evidence().Select(scope => scope with { Support = "b" }),
                ],
        };

    private static Verdict? WorstVerdict(Answer shaft, Answer a, Answer b)
    {
        var ofShaft = shaft.Checks.Count > 0 ? shaft.Verdict : null;
        Verdict?[] verdicts = [ofShaft, a.Verdict, b.Verdict];
        return verdicts.Max();
    }

    private static Reason[] ThrustReasons(PairThrust? thrust) => thrust is null ? [] : [ShareThrust.ReasonFor(thrust)];

    // Another opposed bearing would change both thrusts, so its pass under these would prove nothing.
    private static Results SupportResults(Answer support, Preload? ofPair) =>
        support.Results with
        {
            Role = support.Input.Role,
            Preload = ofPair ?? support.Results.Preload,
            Contact = WithLiftOff(support.Results.Contact, ofPair),
            AxialLoadN = support.Input.AxialLoadN,
            Alternatives = support.Input.Role == Role.Opposed ? null : support.Results.Alternatives,
        };

    private static ContactFigures? WithLiftOff(ContactFigures? contact, Preload? ofPair) =>
        contact is not null && ofPair is { IsGiven: true } ? contact with { LiftOffN = ofPair.LiftOffN } : contact;

    private static string? TakenFor(Results a, Results b)
    {
        var sentences = Merge(a.TakenFor is null ? [] : [a.TakenFor], b.TakenFor is null ? [] : [b.TakenFor]);
        return sentences.Count == 0 ? null : string.Join(' ', sentences.Select(sentence => sentence.Text));
    }

    private static List<Reason> Merge(IReadOnlyList<Reason> ofA, IReadOnlyList<Reason> ofB) =>
        [
            .. ofA.Intersect(ofB),
            .. ofA.Except(ofB).Select(reason => reason.Labelled("a")),
            .. ofB.Except(ofA).Select(reason => reason.Labelled("b")),
        ];
}
