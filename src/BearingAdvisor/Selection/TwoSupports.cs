using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Selection;

/// <summary>Settles how two bearings hold a shaft, shares the thrust between them, and advises on or checks each.</summary>
internal sealed class TwoSupports(KnowledgeBase known, BearingCase shaft, Support a, Support b, bool advising)
{
    // After so many rounds the thrusts may only rise, which ends any see-saw between two picks on the safe side.
    private const int FreeRounds = 3;

    private readonly BearingCase seatA = a.Within(shaft),
        seatB = b.Within(shaft);
    private readonly Dictionary<BearingCase, Advice> advice = [];
    private readonly double external = shaft.ExternalAxialN ?? 0;

    public Answer Decide()
    {
        var layout = known.Rules.Run(SelectionStages.Arrangement, null, shaft, known.Catalog, Survey());
        var first = Arrange(layout, SelectionTopics.Arrangement);
        var fallback = layout.Fallback(SelectionTopics.Arrangement, SelectionTopics.FallbackArrangement);
        if (first.Verdict != Verdict.Fail || !advising || fallback is null)
        {
            return first;
        }

        var second = Arrange(layout, SelectionTopics.FallbackArrangement);
        return second.Verdict == Verdict.Fail
            ? first.After(second)
            : second.After(first) with
            {
                Why = [$"Nothing passes {layout.Text(SelectionTopics.Arrangement)}.", .. second.Why],
            };
    }

    private Layout Survey()
    {
        var (ratio, lessLoaded) = (
            Math.Abs(external) / (external < 0 ? seatA : seatB).Radial,
            seatA.Radial < seatB.Radial ? Side.A : Side.B
        );
        if (advising)
        {
            return new(
                ratio,
                shaft.SpanMm / new[] { seatA.BoreMm, seatB.BoreMm }.Min(),
                lessLoaded,
                null,
                null,
                shaft.ShaftLocates,
                shaft.HasOverhungGear
            );
        }

        var (first, second) = (
            BearingLookup.Identify(known.Catalog, seatA).Bearing,
            BearingLookup.Identify(known.Catalog, seatB).Bearing
        );
        Requirements.Require(
            first.Design is not ("NJ" or "NF") || second.Design is not ("NJ" or "NF"),
            "a",
            "a cross-located pair of flanged roller bearings is not calculated. Check each alone, with the thrust as its axial_load."
        );
        bool Fits(Bearing locating, Bearing floating) =>
            known.Catalog.LimitsOf(locating).AxialDirection == "both"
            && known.Catalog.LimitsOf(floating).Floating != "no";
        bool TakesThrust(Bearing bearing) => known.Catalog.LimitsOf(bearing).AxialDirection != "none";
        static Side? Only(bool ofA, bool ofB) =>
            ofA == ofB ? null
            : ofA ? Side.A
            : Side.B;
        return new(
            ratio,
            shaft.SpanMm / new[] { first.BoreMm, second.BoreMm }.Min(),
            lessLoaded,
            first.IsAdjusted && second.IsAdjusted,
            Only(Fits(first, second), Fits(second, first)) ?? Only(TakesThrust(first), TakesThrust(second)),
            shaft.ShaftLocates,
            shaft.HasOverhungGear
        );
    }

    private Answer Arrange(Findings layout, Topic topic)
    {
        var arrangement = layout.Text(topic) is "opposed" ? layout.Text(SelectionTopics.Facing) : layout.Text(topic);
        var detail = arrangement == "locating-floating" ? SelectionTopics.Locating : SelectionTopics.Facing;
        var answer =
            arrangement == "locating-floating" ? LocatingAndFloating(layout)
            : advising ? ChooseOpposed(layout)
            : CheckOpposed(layout);
        return answer with
        {
            Why = [.. layout.Reasons(topic, detail), .. answer.Why],
            Results = answer.Results with
            {
                Arrangement = arrangement is null ? null : Wording.Parse<Arrangement>(arrangement),
            },
        };
    }

    private Answer LocatingAndFloating(Findings layout)
    {
        BearingCase Cast(BearingCase seat, string side) =>
            layout.Text(SelectionTopics.Locating) == side
                ? seat with
                {
                    Role = Role.Locating,
                    AxialLoadN = Math.Abs(external),
                }
                : seat with
                {
                    Role = Role.Floating,
                    AxialLoadN = 0,
                };
        return Join(layout, Cast(seatA, "a"), Cast(seatB, "b"));
    }

    // Each row that a marking may mean induces its own thrust in the partner, so the rows are compared in pairs.
    private Answer CheckOpposed(Findings layout)
    {
        var (rowsA, rowsB) = (SingleRows("a", seatA), SingleRows("b", seatB));
        var pairs = rowsA.SelectMany(first => rowsB.Select(second => Oppose(layout, first, second))).ToList();
        var worst = pairs is [var only] ? only : Worst(pairs);
        return Join(
            worst.Sharing,
            partnerLubricant => RollingCheck.Run(known, worst.SeatA, partnerLubricant, worst.A),
            partnerLubricant => RollingCheck.Run(known, worst.SeatB, partnerLubricant, worst.B)
        );
    }

    private OpposedRows Oppose(Findings layout, MatchingBearing first, MatchingBearing second)
    {
        var sharing = Share(layout, first.Bearing, second.Bearing);
        var thrust = sharing.Fact<PairThrust>();
        var loadedA = seatA with { Role = Role.Opposed, AxialLoadN = thrust.AxialA };
        var loadedB = seatB with { Role = Role.Opposed, AxialLoadN = thrust.AxialB };
        return new(sharing, first, loadedA, second, loadedB);
    }

    private OpposedRows Worst(List<OpposedRows> pairs) =>
        pairs
            .Select(pair => (Pair: pair, Ends: WorseEndFirst(pair)))
            .OrderBy(rated => rated.Ends[0], Standing.WorstFirst)
            .ThenBy(rated => rated.Ends[1], Standing.WorstFirst)
            .First()
            .Pair;

    private List<Standing> WorseEndFirst(OpposedRows pair)
    {
        List<Standing> ends =
        [
            RollingCheck.StandingOf(known, pair.SeatA, pair.A.Bearing),
            RollingCheck.StandingOf(known, pair.SeatB, pair.B.Bearing),
        ];
        ends.Sort(Standing.WorstFirst);
        return ends;
    }

    private Answer ChooseOpposed(Findings layout)
    {
        List<Answer> failed = [];
        foreach (
            var answer in layout
                .List(SelectionTopics.PairTypes)
                .Select(type => ChooseOpposed(layout, Wording.Parse<BearingType>(type)))
        )
        {
            if (answer.Verdict != Verdict.Fail)
            {
                return answer.After(failed.FirstOrDefault()) with
                {
                    Why =
                    [
                        .. failed.Count == 0
                            ? layout.Reasons(SelectionTopics.PairTypes)
                            : ["No pair of the first type passes, so the next is taken."],
                        .. answer.Why,
                    ],
                };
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
                return Join(layout, first, second);
            }

            var sharing = Share(layout, pickA, pickB);
            var thrust = sharing.Fact<PairThrust>();
            var next =
                round < FreeRounds
                    ? (thrust.AxialA, thrust.AxialB)
                    : (Math.Max(axialA, thrust.AxialA), Math.Max(axialB, thrust.AxialB));
            if (next == (axialA, axialB))
            {
                return Join(sharing, first, second);
            }

            (axialA, axialB) = next;
        }
    }

    private Findings Share(Findings layout, Bearing first, Bearing second) =>
        known.Rules.Run(SelectionStages.Pair, layout, new Pair(first, seatA.Radial, second, seatB.Radial, external));

    private List<MatchingBearing> SingleRows(string side, BearingCase seat)
    {
        var matches = BearingLookup.MatchesOf(known.Catalog, seat).All;
        var lowest = matches[0].Bearing;
        Requirements.Require(
            lowest.IsAdjusted,
            side,
            $"{lowest.Name} is not a single-row angular contact or tapered bearing, so it cannot be opposed. "
                + "Remove arrangement."
        );
        bool HasFactors(MatchingBearing match) => known.Catalog.Loads.Factors(match.Bearing, 0) is not null;
        Requirements.Require(
            HasFactors(matches[0]),
            side,
            "its induced thrust is unknown. Give e, Y or contact_angle_deg, and at 12° or 15° also C0_kN."
        );
        return [.. matches.Where(HasFactors)];
    }

    private Answer Consult(BearingCase seat, string? partnerLubricant = null) =>
        advising ? AdviceOn(seat).Give(partnerLubricant) : RollingCheck.Run(known, seat, partnerLubricant);

    private Advice AdviceOn(BearingCase seat)
    {
        var rolling = seat with { Family = Family.Rolling };
        return advice[rolling] = advice.GetValueOrDefault(rolling) ?? new(known, rolling);
    }

    private Answer Join(Findings shared, BearingCase first, BearingCase second) =>
        Join(shared, lubricant => Consult(first, lubricant), lubricant => Consult(second, lubricant));

    // The bearing with the thinner lubricant is offered its partner's.
    private Answer Join(Findings shared, Func<string?, Answer> consultA, Func<string?, Answer> consultB)
    {
        var (first, second) = (consultA(null), consultB(null));
        var (inA, inB) = (first.Results.Lubrication?.Specification, second.Results.Lubrication?.Specification);
        if (inA is not null && inB is not null && inA != inB && inA.Kind == inB.Kind)
        {
            (first, second) =
                inA.Viscosity40 < inB.Viscosity40 ? (consultA(inB.Name), second) : (first, consultB(inA.Name));
        }

        var whole = Answer.From(
            advising ? AnswerKinds.Advise : AnswerKinds.Check,
            shaft,
            shared,
            new() { Family = Family.Rolling }
        );
        return PairAnswer.Of(whole, shared.OptionalFact<PairThrust>(), first, second);
    }

    /// <summary>A row for each end, and each seat under the thrust that those two rows give.</summary>
    private sealed record OpposedRows(
        Findings Sharing,
        MatchingBearing A,
        BearingCase SeatA,
        MatchingBearing B,
        BearingCase SeatB
    );
}
