using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft solved on its bearings' load centres, and the answers about those bearings.</summary>
/// <param name="Seats">By support; empty when no bearing was asked about.</param>
internal sealed record Seated(
    ShaftState State,
    IReadOnlyList<Answer> Answers,
    IReadOnlyList<Results> Seats,
    Arrangement? Arrangement
);

/// <summary>Feeds reactions and slopes to the advisor, moves the supports to the load centres of its bearings, and solves again.</summary>
internal sealed class ShaftBearings(
    BearingCase shaft,
    Findings rules,
    IReadOnlyList<double> places,
    IConsultant consultant
)
{
    private const int MostRounds = 3;

    private readonly IReadOnlyList<ShaftSupport> supports = shaft.Supports ?? [];

    private int Locating =>
        supports
            .Index()
            .MinBy(support =>
                support.Item.Locating switch
                {
                    true => 0,
                    null => 1,
                    false => 2,
                }
            )
            .Index;

    private int Left => supports[0].XMm < supports[1].XMm ? 0 : 1;

    public Seated Settle()
    {
        var state = Solve(null);
        var named = supports.Any(support =>
            (support.Designation ?? support.LinerName ?? (object?)support.Bearing) is not null
        );
        Requirements.Require(
            !named || rules.Holds(ShaftTopics.IsFatigueLoaded),
            "supports",
            "a fixed axle does not turn in its supports. Remove their bearings, and check those of its wheel with check."
        );
        if (!rules.Holds(ShaftTopics.BearingsWanted) || (!named && state.IsUnloaded))
        {
            return new(state, [], [], null);
        }

        // The arrangement says which support takes the thrust.
        var picked = Consult(state, null);
        picked = picked with
        {
            State = Solve(picked with { Seats = [.. picked.Seats.Select(seat => new Results { Role = seat.Role })] }),
        };

        // A pick that fails on its own load centres gives way to one for those higher loads.
        for (
            var round = 1;
            Moves(picked) && picked.Seats.All(seat => (seat.Bearing ?? (object?)seat.Liner) is not null);
            round++
        )
        {
            var confirmed = Consult(Solve(picked), picked);
            if (
                round == MostRounds
                || picked.Answers.All(answer => answer.Kind == AnswerKinds.Check)
                || confirmed.Answers.All(answer => answer.Verdict != Verdict.Fail)
            )
            {
                return confirmed with { Answers = [.. confirmed.Answers.Zip(picked.Answers, Confirmed)] };
            }

            picked = Consult(confirmed.State, null);
            if (!Moves(picked))
            {
                return Consult(Solve(picked), null);
            }
        }

        return picked;
    }

    private bool IsPlain(ShaftSupport support) =>
        support.LinerName is not null
        || (
            (support.Designation ?? (object?)support.Bearing) is null
            && (support.Family ?? shaft.Family) == Family.Plain
        );

    private bool Moves(Seated seated) =>
        Enumerable.Range(0, supports.Count).Any(support => Offset(seated, support) != 0);

    /// <summary>Towards the middle of the shaft: a plain bearing acts a third of its length from its inner face.</summary>
    private double Offset(Seated? seated, int support) =>
        supports.Count > 2
            ? 0
            : seated?.Seats[support] switch
            {
                { Radial: { } journal } => journal.LengthMm / 6,
                { Role: Role.Opposed, Bearing: { } bearing } => (seated.Arrangement == Arrangement.FaceToFace ? 1 : -1)
                    * OpposedPair.CentreOffsetMm(bearing)
                    ?? 0,
                _ => 0,
            };

    private ShaftState Solve(Seated? seated)
    {
        double[] centres =
        [
            .. supports.Select((support, i) => (support.XMm ?? 0) + (i == Left ? 1 : -1) * Offset(seated, i)),
        ];
        Requirements.Require(
            centres[1 - Left] - centres[Left] >= 1,
            "supports",
            "their load centres meet or cross, so the shaft could tip. Move them apart, or set them back to back."
        );

        // Face to face, the bearing that the thrust points at takes it; back to back, the other one pulls.
        int ThrustAt(double thrust) =>
            seated?.Arrangement switch
            {
                Arrangement.FaceToFace => thrust > 0 ? 1 - Left : Left,
                Arrangement.BackToBack => thrust > 0 ? Left : 1 - Left,
                _ => seated?.Seats.ToList().FindIndex(seat => seat.Role == Role.Locating) is >= 0 and var found
                    ? found
                    : Locating,
            };
        return new(new(shaft, centres, places, rules.Settled(ShaftTopics.ElasticModulusMpa)), shaft, rules, ThrustAt);
    }

    /// <param name="picked">Its bearings are checked in place of those of the case.</param>
    private Seated Consult(ShaftState state, Seated? picked)
    {
        var thrust = state.Thrusts.MaxBy(Math.Abs);
        var duty = shaft with
        {
            TorqueNm = null,
            PowerKw = null,
            AllowableShearMpa = null,
            Family = null,
            RequiredLifeH = shaft.RequiredLifeH ?? rules.Number(ShaftTopics.BearingLifeH),
            HasAssumedLife = shaft.RequiredLifeH is null && rules.IsAssumed(ShaftTopics.BearingLifeH),
            AxialDirection =
                state.Thrusts.Min() < 0 && state.Thrusts.Max() > 0 ? AxialDirection.Both : AxialDirection.One,
        };
        List<Support> seats =
        [
            .. supports.Select(
                (support, i) =>
                    new Support
                    {
                        Designation = picked is null ? support.Designation : null,
                        Bearing = picked?.Seats[i].Bearing ?? support.Bearing,
                        Maker = support.Maker,
                        RadialLoadN = Math.Max(1, state.Reaction(i)),
                        BoreMm = state.Model.RoundOf(state.Model.SegmentAt(support.XMm ?? 0)).Diameter,
                        MisalignmentDeg = Math.Min(
                            45,
                            Math.Round(
                                double.RadiansToDegrees(state.Slope(state.Model.Supports[i]))
                                    + (shaft.MisalignmentDeg ?? 0),
                                5
                            )
                        ),
                    }
            ),
        ];
        var named = seats.ConvertAll(seat => (seat.Designation ?? (object?)seat.Bearing) is not null);
        if (seats.Count == 2 && named[0] == named[1] && !supports.Any(IsPlain))
        {
            return Pair(
                state,
                duty with
                {
                    Arrangement = picked?.Arrangement ?? shaft.Arrangement,
                },
                seats,
                named[0],
                thrust
            );
        }

        List<Answer> answers =
        [
            .. seats.Select(
                (seat, i) =>
                    Single(
                        seat.Within(duty) with
                        {
                            Arrangement = null,
                            AxialLoadN = i == Locating ? Math.Abs(thrust) : 0,
                        },
                        i,
                        named[i],
                        picked?.Seats[i]
                    )
            ),
        ];
        return new(
            state,
            [.. answers.Select((answer, i) => Labelled(answer, $"bearing-{i + 1}"))],
            [
                .. answers.Select(
                    (answer, i) => answer.Results with { Role = i == Locating ? Role.Locating : Role.Floating }
                ),
            ],
            Arrangement.LocatingFloating
        );
    }

    private Seated Pair(ShaftState state, BearingCase duty, List<Support> seats, bool named, double thrust)
    {
        Answer Ask(Arrangement? facing)
        {
            // The advisor's b is the bearing that resists a positive thrust.
            var towardsB = (facing == Arrangement.BackToBack ? -1 : 1) * (Left == 0 ? 1 : -1) * thrust;
            var side = Locating == 0 ? Side.A : Side.B;
            var seat = duty with
            {
                A = named ? seats[0] with { BoreMm = null } : seats[0],
                B = named ? seats[1] with { BoreMm = null } : seats[1],
                ExternalAxialN = Math.Round(towardsB, 3),
                Arrangement = facing,
                SpanMm = Math.Abs(supports[1].XMm - supports[0].XMm ?? 0),
                MisalignmentDeg = seats.Max(one => one.MisalignmentDeg),
                Locating = supports.Any(support => support.Locating is not null) ? side : null,
                ShaftLocates = side,
                HasOverhungGear = (shaft.Gears ?? []).Any(gear =>
                    gear.Type <= GearType.WormWheel
                    && (gear.XMm < supports[Left].XMm || gear.XMm > supports[1 - Left].XMm)
                ),
            };
            return named
                ? consultant.Check(seat.For(Consultations.Check))
                : consultant.Advise(seat.For(Consultations.Advise));
        }

        // Which bearing resists depends on the facing, so a facing that the rules chose is asked for again.
        var answer = Ask(duty.Arrangement);
        if (duty.Arrangement is null && answer.Results.Arrangement == Arrangement.BackToBack && thrust != 0)
        {
            var (chosen, again) = (answer, Ask(Arrangement.BackToBack));
            answer = again with
            {
                Why =
                [
                    .. chosen.Why.Where(SettlesArrangement),
                    .. again.Why.Where(reason => !SettlesArrangement(reason)),
                ],
            };
        }

        return new(state, [answer], [answer.Results.A ?? new(), answer.Results.B ?? new()], answer.Results.Arrangement);
    }

    private Answer Single(BearingCase seat, int index, bool named, Results? picked)
    {
        if (IsPlain(supports[index]))
        {
            return Bush(seat, supports[index], picked);
        }

        var rolling = seat with { Role = index == Locating ? Role.Locating : Role.Floating, Family = Family.Rolling };
        return named
            ? consultant.Check(rolling.For(Consultations.Check))
            : consultant.Advise(rolling.For(Consultations.Advise));
    }

    // The shaft's lubricant is its bushes' too, unless their own keys say otherwise.
    private Answer Bush(BearingCase seat, ShaftSupport support, Results? picked)
    {
        var catalog = rules.Fact<Catalog>();
        var isGreased = !seat.DescribesFilm && LubricantFinder.Given(catalog, seat)?.Kind == "grease";
        var bush = seat with
        {
            DiameterMm = seat.BoreMm,
            LinerName = support.LinerName ?? picked?.Liner?.Id,
            LengthMm = picked?.Radial?.LengthMm ?? support.LengthMm,
            FullFilm = picked?.Construction?.FrictionRegime == "fluid" ? true : seat.FullFilm,
            Lubrication = seat.Lubrication ?? (isGreased ? PlainLubrication.Grease : null),
        };
        var answer = consultant.Plain(bush.For(Consultations.Plain));

        // Naming an oil asks for a film, so it is named only where one is counted on.
        if (answer.Results.Film is not null && seat.Oil is null && LubricantFinder.GivenOil(catalog, seat) is { } oil)
        {
            return consultant.Plain((bush with { Oil = oil.Name }).For(Consultations.Plain));
        }

        return answer;
    }

    /// <summary>The figures are those of the check on the load centres; the choice that came before it stays in the trace and the reasons.</summary>
    private static Answer Confirmed(Answer check, Answer choice)
    {
        static string Label(string? support) => support is null ? "choice" : $"choice-{support}";
        var fresh = check.Why.Where(reason => reason.Rule != "arrangement.given").ToList();
        List<Reason> reasons =
        [
            .. choice
                .Why.Where(reason => reason.Rule is null || !fresh.Exists(other => other.Rule == reason.Rule))
                .Concat(fresh)
                .DistinctBy(reason => reason.Text),
        ];
        return choice.Kind == AnswerKinds.Check
            ? check with
            {
                Why = reasons,
            }
            : check with
            {
                Why = reasons,
                Trace = [.. choice.Trace.Select(step => step with { Support = Label(step.Support) }), .. check.Trace],
                Evidence = () =>
                    [
                        .. choice.Evidence().Select(scope => scope with { Support = Label(scope.Support) }),
                        .. check.Evidence(),
                    ],
            };
    }

    private static bool SettlesArrangement(Reason reason) => reason.Rule?.Split('.')[0] is "arrangement" or "facing";

    private static Answer Labelled(Answer answer, string label) =>
        answer with
        {
            Why = [.. answer.Why.Select(reason => reason.Labelled(label))],
            Checks = [.. answer.Checks.Select(check => check with { Id = $"{label}.{check.Id}" })],
            Trace = [.. answer.Trace.Select(step => step with { Support = label })],
            Evidence = () => [.. answer.Evidence().Select(scope => scope with { Support = label })],
        };
}
