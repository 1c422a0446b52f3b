using BearingAdvisor.Advising;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Arranging;

/// <summary>Settles how two bearings hold a shaft, shares the thrust between them, and advises on or checks each.</summary>
internal sealed class TwoSupports(KnowledgeBase known, BearingCase shaft, Support a, Support b, bool advising)
{
    // After so many rounds the thrusts may only rise, which ends any see-saw between two picks on the safe side.
    private const int FreeRounds = 3;

    private readonly BearingCase seatA = a.Within(shaft), seatB = b.Within(shaft);
    private readonly Dictionary<BearingCase, Advice> advice = [];
    private readonly double external = shaft.ExternalAxialN ?? 0;

    public Answer Decide()
    {
        var layout = known.Rules.Run(Stages.Arrangement, null, shaft, known.Catalog, Survey());
        var first = Arrange(layout, "arrangement");
        if (first.Verdict != Verdict.Fail || !advising || layout.Text("fallback_arrangement") is null)
        {
            return first;
        }

        var second = Arrange(layout, "fallback_arrangement");
        return second.Verdict == Verdict.Fail ? first.After(second) : second.After(first) with { Reasons = [$"Nothing passes {layout.Text("arrangement")}.", .. second.Reasons] };
    }

    private Layout Survey()
    {
        var (ratio, lessLoaded) = (Math.Abs(external) / (external < 0 ? seatA : seatB).Radial, seatA.Radial < seatB.Radial ? Side.A : Side.B);
        if (advising)
        {
            return new(ratio, shaft.SpanMm / new[] { seatA.BoreMm, seatB.BoreMm }.Min(), lessLoaded, null, null, shaft.ShaftLocates, shaft.HasOverhungGear);
        }

        var (first, second) = (RollingCheck.Identify(known.Catalog, seatA).Bearing, RollingCheck.Identify(known.Catalog, seatB).Bearing);
        Input.Requirements.Require(
            first.Design is not ("NJ" or "NF") || second.Design is not ("NJ" or "NF"), "a", "a cross-located pair of flanged roller bearings is not calculated. Check each alone, with the thrust as its axial_load.");
        bool Fits(Bearing locating, Bearing floating) => known.Catalog.LimitsOf(locating).AxialDirection == "both" && known.Catalog.LimitsOf(floating).Floating != "no";
        bool TakesThrust(Bearing bearing) => known.Catalog.LimitsOf(bearing).AxialDirection != "none";
        static Side? Only(bool ofA, bool ofB) => ofA == ofB ? null : ofA ? Side.A : Side.B;
        return new(
            ratio, shaft.SpanMm / new[] { first.BoreMm, second.BoreMm }.Min(), lessLoaded, first.IsAdjusted && second.IsAdjusted,
            Only(Fits(first, second), Fits(second, first)) ?? Only(TakesThrust(first), TakesThrust(second)), shaft.ShaftLocates, shaft.HasOverhungGear);
    }

    private Answer Arrange(Findings layout, string topic)
    {
        var arrangement = layout.Text(topic) is "opposed" ? layout.Text("facing") : layout.Text(topic);
        string?[] why = [layout.Because(topic), layout.Because(arrangement == "locating-floating" ? "locating" : "facing")];
        var answer = arrangement == "locating-floating" ? LocatingAndFloating(layout) : advising ? ChooseOpposed(layout) : CheckOpposed(layout);
        return answer with
        {
            Reasons = [.. why.OfType<string>().Distinct(), .. answer.Reasons],
            Results = answer.Results with { Arrangement = arrangement is null ? null : Wording.Parse<Arrangement>(arrangement) },
        };
    }

    private Answer LocatingAndFloating(Findings layout)
    {
        BearingCase Cast(BearingCase seat, string side) =>
            layout.Text("locating") == side ? seat with { Role = Role.Locating, AxialLoadN = Math.Abs(external) } : seat with { Role = Role.Floating, AxialLoadN = 0 };
        return Join(layout, Consult(Cast(seatA, "a")), Consult(Cast(seatB, "b")));
    }

    private Answer CheckOpposed(Findings layout)
    {
        var sharing = Share(layout, SingleRow("a", seatA), SingleRow("b", seatB));
        var thrust = sharing.Fact<PairThrust>();
        return Join(sharing, Consult(seatA with { Role = Role.Opposed, AxialLoadN = thrust.AxialA }), Consult(seatB with { Role = Role.Opposed, AxialLoadN = thrust.AxialB }));
    }

    private Answer ChooseOpposed(Findings layout)
    {
        List<Answer> failed = [];
        foreach (var answer in layout.List("pair_types").Select(type => ChooseOpposed(layout, Wording.Parse<BearingType>(type))))
        {
            if (answer.Verdict != Verdict.Fail)
            {
                return answer.After(failed.FirstOrDefault()) with { Reasons = [failed.Count == 0 ? layout.Because("pair_types") ?? "" : "No pair of the first type passes, so the next is taken.", .. answer.Reasons] };
            }

            failed.Add(answer);
        }

        return failed[^1].After(failed.Count > 1 ? failed[0] : null);
    }

    // Each pick changes the thrust that it induces in the other, so both are picked again until the thrusts stand still.
    private Answer ChooseOpposed(Findings layout, BearingType type)
    {
        var (axialA, axialB) = (Math.Max(0, -external), Math.Max(0, external));
        for (var round = 0; ; round++)
        {
            var first = seatA with { Role = Role.Opposed, Type = type, AxialLoadN = axialA };
            var second = seatB with { Role = Role.Opposed, Type = type, AxialLoadN = axialB };
            if (AdviceOn(first).Pick is not { } pickA || AdviceOn(second).Pick is not { } pickB)
            {
                return Join(layout, Consult(first), Consult(second));
            }

            var sharing = Share(layout, pickA, pickB);
            var thrust = sharing.Fact<PairThrust>();
            var next = round < FreeRounds ? (thrust.AxialA, thrust.AxialB) : (Math.Max(axialA, thrust.AxialA), Math.Max(axialB, thrust.AxialB));
            if (next == (axialA, axialB))
            {
                return Join(sharing, Consult(first), Consult(second));
            }

            (axialA, axialB) = next;
        }
    }

    private Findings Share(Findings layout, Bearing first, Bearing second) => known.Rules.Run(Stages.Pair, layout, new Pair(first, seatA.Radial, second, seatB.Radial, external));

    private Bearing SingleRow(string side, BearingCase seat) => RollingCheck.Identify(known.Catalog, seat).Bearing switch
    {
        { IsAdjusted: true } bearing => known.Catalog.Loads.Factors(bearing, 0) is not null
            ? bearing
            : throw new CaseException(side, "its induced thrust is unknown. Give e, Y or contact_angle_deg, and at 12° or 15° also C0_kN."),
        var other => throw new CaseException(side, $"{other.Name} is not a single-row angular contact or tapered bearing, so it cannot be opposed. Remove arrangement."),
    };

    private Answer Consult(BearingCase seat, string? partnerLubricant = null) => advising ? AdviceOn(seat).Give(partnerLubricant) : RollingCheck.Run(known, seat, partnerLubricant);

    private Advice AdviceOn(BearingCase seat)
    {
        var rolling = seat with { Family = Family.Rolling };
        return advice[rolling] = advice.GetValueOrDefault(rolling) ?? new(known, rolling);
    }

    // The bearing with the thinner lubricant is offered its partner's.
    private Answer Join(Findings shared, Answer first, Answer second)
    {
        if (first.Results.Lubrication?.Specification is { } inA && second.Results.Lubrication?.Specification is { } inB && inA != inB && inA.Kind == inB.Kind)
        {
            (first, second) = inA.Viscosity40 < inB.Viscosity40
                ? (Consult(first.Input, inB.Name), second)
                : (first, Consult(second.Input, inA.Name));
        }

        return PairAnswer.Of(Answer.From(advising ? "advise" : "check", shaft, shared, new() { Family = Family.Rolling }), shared.OptionalFact<PairThrust>(), first, second);
    }
}
