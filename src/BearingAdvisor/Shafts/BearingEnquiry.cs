using BearingAdvisor.Cases;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Puts the reactions and slopes of a solved shaft to the advisor, as the duty of its bearings.</summary>
/// <param name="picked">If given, its bearings are checked in place of those of the case.</param>
internal sealed class BearingEnquiry(ShaftState state, SupportedShaft? picked, Findings rules, IConsultant consultant)
{
    // These keep the figures within what a bearing's case may hold.
    private const double LeastLoadN = 1;
    private const double MostMisalignmentDeg = 45;

    private readonly BearingCase input = rules.Fact<BearingCase>();
    private readonly IReadOnlyList<ShaftSupport> supports = state.Model.Shaft.Supports;
    private readonly SupportLayout layout = new(state.Model.Shaft.Supports);
    private readonly double thrust = state.Thrusts.MaxBy(Math.Abs);

    public SupportedShaft Run()
    {
        List<Support> seats = [.. supports.Select(SeatOf)];
        var isPair = seats.Count == 2 && IsNamed(seats[0]) == IsNamed(seats[1]) && !supports.Any(IsPlain);
        return isPair ? AsPair(seats[0], seats[1]) : OneByOne(seats);
    }

    private static bool IsNamed(Support seat) => seat.Designation is not null || seat.Bearing is not null;

    private bool IsPlain(ShaftSupport support) =>
        support.LinerName is not null
        || (!support.NamesRollingBearing() && (support.Family ?? input.Family) == Family.Plain);

    private BearingCase SharedDuty()
    {
        var thrustReverses = state.Thrusts.Min() < 0 && state.Thrusts.Max() > 0;
        return input with
        {
            TorqueNm = null,
            PowerKw = null,
            AllowableShearMpa = null,
            Family = null,
            RequiredLifeH = input.RequiredLifeH ?? rules.Number(ShaftTopics.BearingLifeH),
            HasAssumedLife = input.RequiredLifeH is null && rules.IsAssumed(ShaftTopics.BearingLifeH),
            AxialDirection = thrustReverses ? AxialDirection.Both : AxialDirection.One,
        };
    }

    private Support SeatOf(ShaftSupport support, int index)
    {
        var slopeDeg = double.RadiansToDegrees(state.Slope(state.Model.SupportNodes[index]));
        var misalignmentDeg = Math.Round(slopeDeg + (input.MisalignmentDeg ?? 0), 5);
        return new()
        {
            Designation = picked is null ? support.Designation : null,
            Bearing = picked?.Bearings[index].Bearing ?? support.Bearing,
            Maker = support.Maker,
            RadialLoadN = Math.Max(LeastLoadN, state.Reaction(index)),
            BoreMm = state.Model.SegmentAt(support.PlaceMm()).DiameterMm,
            MisalignmentDeg = Math.Min(MostMisalignmentDeg, misalignmentDeg),
        };
    }

    private SupportedShaft AsPair(Support a, Support b)
    {
        var wanted = picked?.Arrangement ?? input.Arrangement;
        var answer = AskForPair(a, b, wanted);

        // Which bearing resists depends on the facing, so a facing that the rules chose is asked for again.
        if (wanted is null && answer.Results.Arrangement == Arrangement.BackToBack && thrust != 0)
        {
            answer = ShaftAnswers.WithReasonsForArrangement(AskForPair(a, b, Arrangement.BackToBack), answer);
        }

        var results = answer.Results;
        return new(state, [answer], [results.A ?? new(), results.B ?? new()], results.Arrangement);
    }

    private Answer AskForPair(Support a, Support b, Arrangement? arrangement)
    {
        // The advisor's b is the bearing that resists a positive thrust.
        var facingSign = arrangement == Arrangement.BackToBack ? -1 : 1;
        var orderSign = layout.Left == 0 ? 1 : -1;
        var locating = layout.Locating == 0 ? Side.A : Side.B;
        var areNamed = IsNamed(a);
        var pair = SharedDuty() with
        {
            A = areNamed ? a with { BoreMm = null } : a,
            B = areNamed ? b with { BoreMm = null } : b,
            ExternalAxialN = Math.Round(facingSign * orderSign * thrust, 3),
            Arrangement = arrangement,
            SpanMm = Math.Abs(supports[1].PlaceMm() - supports[0].PlaceMm()),
            MisalignmentDeg = Known.Larger(a.MisalignmentDeg, b.MisalignmentDeg),
            Locating = supports.Any(support => support.Locating is not null) ? locating : null,
            ShaftLocates = locating,
            HasOverhungGear = state.Model.Shaft.Gears.Any(gear =>
                gear.IsToothed() && layout.IsOverhung(gear.PlaceMm())
            ),
        };
        return CheckOrAdvise(pair, areNamed);
    }

    private SupportedShaft OneByOne(List<Support> seats)
    {
        List<Answer> answers = [.. seats.Select(AskForOne)];
        var labelled = answers.Select((answer, i) => ShaftAnswers.OfOneBearing(answer, $"bearing-{i + 1}"));
        var bearings = answers.Select((answer, i) => answer.Results with { Role = layout.RoleOf(i) });
        return new(state, [.. labelled], [.. bearings], Arrangement.LocatingFloating);
    }

    private Answer AskForOne(Support seat, int index)
    {
        var axialLoad = index == layout.Locating ? Math.Abs(thrust) : 0;
        var duty = seat.Within(SharedDuty()) with { Arrangement = null, AxialLoadN = axialLoad };
        if (IsPlain(supports[index]))
        {
            return AskForBush(duty, supports[index], picked?.Bearings[index]);
        }

        return CheckOrAdvise(duty with { Role = layout.RoleOf(index), Family = Family.Rolling }, IsNamed(seat));
    }

    private Answer CheckOrAdvise(BearingCase seat, bool isNamed) =>
        isNamed
            ? consultant.Check(seat.For(Consultations.Check) with { BoreMm = null })
            : consultant.Advise(seat.For(Consultations.Advise));

    // The shaft's lubricant is its bushes' too, unless their own keys say otherwise.
    private Answer AskForBush(BearingCase seat, ShaftSupport support, Results? pickedBush)
    {
        var catalog = rules.Fact<Catalog>();
        var isGreased = !seat.DescribesFilm && LubricantFinder.Given(catalog, seat)?.Kind == "grease";
        var wasPickedOnFilm = pickedBush is not null && FluidRegime.HoldsIn(pickedBush);
        var bush = seat with
        {
            DiameterMm = seat.BoreMm,
            LinerName = support.LinerName ?? pickedBush?.Liner?.Id,
            LengthMm = pickedBush?.Radial?.LengthMm ?? support.LengthMm,
            FullFilm = wasPickedOnFilm ? true : seat.FullFilm,
            Lubrication = seat.Lubrication ?? (isGreased ? PlainLubrication.Grease : null),
        };
        var answer = consultant.Plain(bush.For(Consultations.Plain));

        // Naming an oil asks for a film, so it is named only where one is counted on.
        if (answer.Results.Film is not null && seat.Oil is null && LubricantFinder.GivenOil(catalog, seat) is { } oil)
        {
            var oiled = bush with { Oil = oil.Name };
            return consultant.Plain(oiled.For(Consultations.Plain));
        }

        return answer;
    }
}
