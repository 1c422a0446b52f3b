using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Shares the thrust between two opposed bearings, then checks each under its own loads.</summary>
internal static class PairCheck
{
    public static Answer Run(Catalog catalog, BearingCase seat, Support a, Support b)
    {
        var (caseA, caseB) = (CaseOf(seat, a), CaseOf(seat, b));
        var pair = new Pair(SingleRow(catalog, "a", caseA), caseA.Radial, SingleRow(catalog, "b", caseB), caseB.Radial, seat.ExternalAxialN ?? 0);
        var sharing = RuleBase.Pair.Run(null, seat, pair, catalog);
        var thrust = sharing.Fact<PairThrust>();
        var (first, second) = (RollingCheck.Run(catalog, caseA with { AxialLoadN = thrust.AxialA }), RollingCheck.Run(catalog, caseB with { AxialLoadN = thrust.AxialB }));
        var answer = Answer.From("check", seat, sharing, new()
        {
            Family = Family.Rolling,
            A = first.Results with { AxialLoadN = thrust.AxialA },
            B = second.Results with { AxialLoadN = thrust.AxialB },
        });
        return answer with
        {
            Verdict = first.Verdict > second.Verdict ? first.Verdict : second.Verdict,
            Reasons = [ShareThrust.Describe(thrust), .. Merge(first.Reasons, second.Reasons)],
            Notes = Merge(first.Notes, second.Notes),
            Assumptions = [.. answer.Assumptions, .. Merge(first.Assumptions, second.Assumptions)],
            Checks = [.. first.Checks.Select(check => check with { Id = "a." + check.Id }), .. second.Checks.Select(check => check with { Id = "b." + check.Id })],
            Trace = [.. answer.Trace, .. Label("a", first.Trace), .. Label("b", second.Trace)],
        };
    }

    private static BearingCase CaseOf(BearingCase seat, Support support) =>
        seat with { Bearing = support.Bearing, Designation = support.Designation, Maker = support.Maker ?? seat.Maker, RadialLoadN = support.RadialLoadN };

    private static Bearing SingleRow(Catalog catalog, string side, BearingCase seat) => RollingCheck.Identify(catalog, seat).Bearing switch
    {
        { Type: BearingType.AngularContactBall or BearingType.TaperedRoller, Design: null, IsOpposedSet: false } bearing => catalog.Loads.Factors(bearing, 0) is not null
            ? bearing
            : throw new CaseException(side, "its induced thrust is unknown. Give e, Y or contact_angle_deg, and at 12° or 15° also C0_kN."),
        var other => throw new CaseException(side, $"{other.Name} is not a single-row angular contact or tapered bearing, so it induces no thrust. Check each support alone."),
    };

    private static List<string> Merge(IReadOnlyList<string> ofA, IReadOnlyList<string> ofB) =>
        [.. ofA.Select(text => ofB.Contains(text) ? text : "a: " + text), .. ofB.Except(ofA).Select(text => "b: " + text)];

    private static IEnumerable<TraceStep> Label(string side, IEnumerable<TraceStep> trace) => trace.Select(step => step with { Because = $"{side}: {step.Because}" });
}
