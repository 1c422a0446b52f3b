using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>
/// Settles how two bearings hold a shaft, shares the thrust between them, and advises on or checks each.
/// </summary>
internal sealed class TwoSupports(KnowledgeBase known, BearingCase shaft, Support a, Support b, bool advising)
{
    // After so many rounds the thrusts may only rise, which ends any see-saw between two picks on the safe side.
    private const int FreeRounds = 3;

    private readonly BearingCase seatA = a.Within(shaft);
    private readonly BearingCase seatB = b.Within(shaft);
    private readonly Dictionary<BearingCase, Advice> adviceBySeat = [];
    private readonly Dictionary<(BearingCase, Bearing), Standing> standings = [];
    private readonly double external = shaft.ExternalAxialN ?? 0;

    public Answer Decide()
    {
        var survey = advising
            ? LayoutSurvey.OfSeats(shaft, seatA, seatB)
            : LayoutSurvey.OfBearings(known.Catalog, shaft, seatA, seatB);
        var layout = known.Rules.Run(SelectionStages.Arrangement, GeneralStages.SiteOf(known, shaft), survey);
        var first = Arrange(layout, SelectionTopics.Arrangement);
        var fallback = layout.Fallback(SelectionTopics.Arrangement, SelectionTopics.FallbackArrangement);
        if (!advising || fallback is null || IsKept(first, layout))
        {
            return first;
        }

        var second = Arrange(layout, SelectionTopics.FallbackArrangement);
        if (second.Verdict == Verdict.Fail || second.Verdict > first.Verdict)
        {
            return first.After(second);
        }

        Reason[] whyLeft =
            first.Verdict == Verdict.Fail ? [$"Nothing passes {layout.Text(SelectionTopics.Arrangement)}."] : [];
        return second.After(first) with { Why = [.. whyLeft, .. second.Why] };
    }

    // Practice may keep an arrangement only while bearings of one type will do in it.
    private static bool IsKept(Answer arranged, Findings layout)
    {
        if (arranged is not { Verdict: not Verdict.Fail, Results: { A.Bearing: { } a, B.Bearing: { } b } })
        {
            return false;
        }

        var type = layout.Text(SelectionTopics.KeepsOnlyType);
        return type is null || (Wording.Name(a.Type) == type && Wording.Name(b.Type) == type);
    }

    private Answer Arrange(Findings layout, Topic topic)
    {
        var arrangement = layout.Text(topic) is "opposed" ? layout.Text(SelectionTopics.Facing) : layout.Text(topic);
        var oneEndFloats = arrangement == "locating-floating";
        var detail = oneEndFloats ? SelectionTopics.Locating : SelectionTopics.Facing;
        var answer = oneEndFloats ? LocatingAndFloating(layout) : Opposed(layout);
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
        var locatingSide = layout.Text(SelectionTopics.Locating);
        var endA = InRole(seatA, locates: locatingSide == "a");
        var endB = InRole(seatB, locates: locatingSide == "b");
        if (!advising)
        {
            return Join(
                layout,
                partnerLubricant => RollingCheck.Run(known, endA, partnerLubricant),
                partnerLubricant => RollingCheck.Run(known, endB, partnerLubricant)
            );
        }

        var (adviceA, adviceB) = AdviceOnEnds(layout, endA, endB);
        return Join(layout, adviceA.Give, adviceB.Give);
    }

    private (Advice A, Advice B) AdviceOnEnds(Findings layout, BearingCase endA, BearingCase endB) =>
        layout.Holds(SelectionTopics.EndsMatch)
            ? MatchedEnds.Of(AdviceOn(endA), AdviceOn(endB))
            : (AdviceOn(endA), AdviceOn(endB));

    private BearingCase InRole(BearingCase seat, bool locates) =>
        seat with
        {
            Role = locates ? Role.Locating : Role.Floating,
            AxialLoadN = locates ? Math.Abs(external) : 0,
        };

    private Answer Opposed(Findings layout) => advising ? ChooseOpposed(layout) : CheckOpposed(layout);

    // Each row that a marking may mean induces its own thrust in the partner, so the rows are compared in pairs.
    private Answer CheckOpposed(Findings layout)
    {
        var rowsA = OpposableRows("a", seatA);
        var rowsB = OpposableRows("b", seatB);
        var pairs = rowsA.SelectMany(first => rowsB.Select(second => Oppose(layout, first, second))).ToList();
        var worst = pairs.Count == 1 ? pairs[0] : Worst(pairs);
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
        List<Standing> ends = [StandingOf(pair.SeatA, pair.A.Bearing), StandingOf(pair.SeatB, pair.B.Bearing)];
        ends.Sort(Standing.WorstFirst);
        return ends;
    }

    // A row meets the same thrust beside many of its possible partners.
    private Standing StandingOf(BearingCase seat, Bearing bearing)
    {
        if (!standings.TryGetValue((seat, bearing), out var standing))
        {
            standing = RollingCheck.StandingOf(known, seat, bearing);
            standings.Add((seat, bearing), standing);
        }

        return standing;
    }

    private Answer ChooseOpposed(Findings layout)
    {
        List<Answer> failed = [];
        foreach (var type in layout.List(SelectionTopics.PairTypes))
        {
            var answer = ChooseOpposed(layout, Wording.Parse<BearingType>(type));
            if (answer.Verdict == Verdict.Fail)
            {
                failed.Add(answer);
                continue;
            }

            var whyThisType =
                failed.Count == 0
                    ? layout.Reasons(SelectionTopics.PairTypes)
                    : ["No pair of the first type passes, so the next is taken."];
            return answer.After(failed.FirstOrDefault()) with { Why = [.. whyThisType, .. answer.Why] };
        }

        var earlier = failed.Count > 1 ? failed[0] : null;
        return failed[^1].After(earlier);
    }

    // Each pick changes the thrust that it induces in the other, so both are picked again until the thrusts settle.
    private Answer ChooseOpposed(Findings layout, BearingType type)
    {
        var axialA = Math.Max(0, -external);
        var axialB = Math.Max(0, external);
        for (var round = 0; ; round++)
        {
            var loadedA = seatA with { Role = Role.Opposed, Type = type, AxialLoadN = axialA };
            var loadedB = seatB with { Role = Role.Opposed, Type = type, AxialLoadN = axialB };
            var (adviceA, adviceB) = AdviceOnEnds(layout, loadedA, loadedB);
            if (adviceA.Pick is not { } pickA || adviceB.Pick is not { } pickB)
            {
                return Join(layout, adviceA.Give, adviceB.Give);
            }

            var sharing = Share(layout, pickA, pickB);
            var thrust = sharing.Fact<PairThrust>();
            var mayFall = round < FreeRounds;
            var nextA = mayFall ? thrust.AxialA : Math.Max(axialA, thrust.AxialA);
            var nextB = mayFall ? thrust.AxialB : Math.Max(axialB, thrust.AxialB);
            if (nextA == axialA && nextB == axialB)
            {
                return Join(sharing, adviceA.Give, adviceB.Give);
            }

            axialA = nextA;
            axialB = nextB;
        }
    }

    private Findings Share(Findings layout, Bearing first, Bearing second) =>
        known.Rules.Run(SelectionStages.Pair, layout, new Pair(first, seatA.Radial, second, seatB.Radial, external));

    private List<MatchingBearing> OpposableRows(string side, BearingCase seat)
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

    private Advice AdviceOn(BearingCase seat)
    {
        var rolling = seat with
        {
            Family = Family.Rolling,
            Maker = seat.Maker is null ? null : Spelling.OneOf("maker", seat.Maker, known.Catalog.Makers),
        };
        if (!adviceBySeat.TryGetValue(rolling, out var advice))
        {
            advice = new(known, rolling);
            adviceBySeat.Add(rolling, advice);
        }

        return advice;
    }

    private static Lubricant? LubricantOf(Answer seat) => seat.Results.Lubrication?.Specification;

    // The bearing with the thinner lubricant is offered its partner's; if that does not suit, the other way round.
    private Answer Join(Findings shared, Func<string?, Answer> consultA, Func<string?, Answer> consultB)
    {
        var answerA = consultA(null);
        var answerB = consultB(null);
        var inA = LubricantOf(answerA);
        var inB = LubricantOf(answerB);
        if (inA is not null && inB is not null && inA != inB && inA.Kind == inB.Kind)
        {
            if (inA.Viscosity40 < inB.Viscosity40)
            {
                answerA = consultA(inB.Name);
                answerB = LubricantOf(answerA) == inB ? answerB : consultB(inA.Name);
            }
            else
            {
                answerB = consultB(inA.Name);
                answerA = LubricantOf(answerB) == inA ? answerA : consultA(inB.Name);
            }
        }

        var kind = advising ? AnswerKinds.Advise : AnswerKinds.Check;
        var setting = new Results { Family = Family.Rolling, Preload = shared.OptionalFact<Preload>() };
        var ofShaft = Answer.From(kind, shaft, shared, setting);
        return PairAnswer.Of(ofShaft, shared.OptionalFact<PairThrust>(), answerA, answerB);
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
