using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Finds every notch of a shaft and rates it. Notches that coincide are rated one by one, so the worst counts and none is multiplied.</summary>
internal sealed class NotchSurvey(BearingCase shaft, Findings rules, Seated seated, IReadOnlyList<ParallelKey> keys)
{
    private readonly ShaftState state = seated.State;
    private readonly ShaftModel model = seated.State.Model;
    private readonly IReadOnlyList<Segment> segments = shaft.Segments ?? [];
    private readonly IReadOnlyList<ShaftSupport> supports = shaft.Supports ?? [];

    /// <summary>The keys that are given, and one for each hub: the longest of the series that is 5 mm shorter than it.</summary>
    public static List<ParallelKey> KeysOf(BearingCase shaft, Findings rules) =>
        [
            .. (shaft.Gears ?? [])
                .Where(gear => gear.HubLengthMm is not null)
                .Select(gear => new ParallelKey
                {
                    XMm = gear.XMm,
                    LengthMm = rules
                        .Fact<Catalog>()
                        .Shafts.KeyLengthsMm.Last(length =>
                            length <= gear.HubLengthMm - rules.Settled(ShaftTopics.KeyShorterByMm)
                        ),
                    Count = gear.Keys,
                    CastIronHub = gear.CastIronHub,
                }),
            .. shaft.Keys ?? [],
        ];

    public List<SectionFigures> Sections()
    {
        var smooth = Enumerable
            .Range(0, segments.Count)
            .Select(segment =>
                Rate(
                    Plain(segment),
                    "segments",
                    segment == 0 ? 0 : model.Ends[segment - 1],
                    model.Ends[segment],
                    within: true
                )
            )
            .ToList();
        var seats = supports
            .Where(
                (_, i) =>
                    rules.Holds(ShaftTopics.IsFatigueLoaded)
                    && seated.Seats.ElementAtOrDefault(i)?.Family != Family.Plain
            )
            .Select(support => support.XMm ?? 0);
        IEnumerable<SectionFigures?> all =
        [
            smooth.MinBy(section => section.Safety ?? double.MaxValue),
            smooth.MaxBy(section => section.PeakEquivalentMpa),
            .. Enumerable
                .Range(0, segments.Count - 1)
                .Where(step => segments[step].DiameterMm != segments[step + 1].DiameterMm)
                .Select(Step),
            .. keys.Select(key =>
                Rate(
                    At(key.XMm) with
                    {
                        Notch = key.DiscCutter == true ? NotchType.KeywayDiscCutter : NotchType.Keyway,
                    },
                    "keys",
                    key.XMm - key.LengthMm / 2,
                    key.XMm + key.LengthMm / 2
                )
            ),
            .. seats.Select(x =>
                Rate(
                    At(x) with
                    {
                        Notch = NotchType.PressFit,
                        Finish = At(x).Finish ?? Wording.Parse<SurfaceFinish>(rules.Text(ShaftTopics.SeatFinish) ?? ""),
                    },
                    "supports",
                    x,
                    x
                )
            ),
            .. (shaft.Gears ?? [])
                .Where(gear => gear.PressFit == true)
                .Select(gear => Rate(At(gear.XMm) with { Notch = NotchType.PressFit }, "gears", gear.XMm, gear.XMm)),
            .. (shaft.Notches ?? []).Select((notch, i) => Given(notch, $"notches[{i + 1}]")),
        ];
        return [.. all.OfType<SectionFigures>().Distinct().OrderBy(section => section.XMm)];
    }

    public KeyFigures Rate(ParallelKey key)
    {
        var (x, length, d) = (key.XMm ?? 0, key.LengthMm ?? 0, At(key.XMm).DiameterMm ?? 0);
        var size = SectionRating.KeyFor(rules.Fact<Catalog>().Shafts, d, "keys");
        var working =
            (key.SquareEnds == true ? length : length - size.WidthMm)
            * (key.Count == 2 ? rules.Settled(ShaftTopics.TwoKeysCountAs) : 1);
        Requirements.Require(
            working > 0,
            "keys",
            $"the key at {Wording.Number(x)} mm is no longer than its width of {Wording.Number(size.WidthMm)} mm. Lengthen it, or its hub."
        );
        var under = model
            .PieceSegments[model.NodeAt(x - length / 2)..model.NodeAt(x + length / 2)]
            .Select(model.RoundOf)
            .ToList();
        Requirements.Require(
            under.TrueForAll(round => round.Diameter == d),
            "keys",
            $"the key at {Wording.Number(x)} mm is {Wording.Number(length)} mm long and runs over a step. Shorten it or its hub, or move it."
        );
        Requirements.Require(
            under.TrueForAll(round => round.Diameter - round.Bore > 2 * size.ShaftDepthMm),
            "keys",
            $"the keyway at {Wording.Number(x)} mm is {Wording.Number(size.ShaftDepthMm)} mm deep and cuts through the wall. Make the bore smaller."
        );
        var torque = Math.Abs(
            state.Torque(2 * model.NodeAt(x + length / 2) + 1) - state.Torque(2 * model.NodeAt(x - length / 2))
        );
        var crushing = Strength.KeyStress(torque, d, size.HeightMm - size.ShaftDepthMm, working);
        return new()
        {
            XMm = x,
            WidthMm = size.WidthMm,
            HeightMm = size.HeightMm,
            LengthMm = length,
            Count = key.Count ?? 1,
            CastIronHub = key.CastIronHub == true,
            CrushingMpa = crushing,
            PeakCrushingMpa = rules.Settled(ShaftTopics.OverloadFactor) * crushing,
            ShearMpa = Strength.KeyStress(torque, d, size.WidthMm, working),
        };
    }

    private Section At(double? x) => Plain(model.SegmentAt(x ?? 0));

    private Section Plain(int segment) =>
        new()
        {
            DiameterMm = segments[segment].DiameterMm,
            BoreMm = segments[segment].BoreMm,
            Finish = segments[segment].Finish,
        };

    // A fillet that is not given is a share of the diameter, and no larger than the chamfer of a bearing beside it.
    private SectionFigures Step(int left)
    {
        var (thin, thick) =
            segments[left].DiameterMm < segments[left + 1].DiameterMm ? (left, left + 1) : (left + 1, left);
        var chamfer = seated
            .Seats.Where((seat, i) => Math.Abs(model.Ends[left] - supports[i].XMm ?? 0) <= seat.Bearing?.WidthMm)
            .Min(seat => seat.Bearing?.ChamferMinMm);
        var radius = segments[thin].FilletMm
            ?? Math.Min(
                rules.Settled(ShaftTopics.FilletShare) * segments[thin].DiameterMm ?? 0,
                chamfer ?? double.MaxValue
            );
        return Rate(
            Plain(thin) with
            {
                Notch = NotchType.Fillet,
                RadiusMm = radius,
                DepthMm = (segments[thick].DiameterMm - segments[thin].DiameterMm) / 2,
            },
            "segments",
            model.Ends[left],
            model.Ends[left]
        );
    }

    private SectionFigures Given(Notch notch, string field)
    {
        var (seat, cuts) = (At(notch.XMm), notch.Type is not (NotchType.CrossHole or NotchType.PressFit));
        Requirements.Require(
            !cuts || notch.DepthMm is not null,
            field + ".depth",
            $"it is missing, and the root of a {Wording.Of(notch.Type)} follows from it. Give it."
        );
        return Rate(
            seat with
            {
                Notch = notch.Type,
                DiameterMm = seat.DiameterMm - (cuts ? 2 * notch.DepthMm : 0),
                DepthMm = notch.DepthMm,
                RadiusMm = notch.RadiusMm,
                HoleMm = notch.HoleMm,
            },
            field,
            notch.XMm,
            notch.XMm
        );
    }

    /// <param name="within">Leaves out the outer sides of both ends, and the keyways, which are rated as notches.</param>
    private SectionFigures Rate(Section section, string field, double? from, double? to, bool within = false)
    {
        var (first, last) = (
            2 * model.NodeAt(from ?? 0) + (within ? 1 : 0),
            2 * model.NodeAt(to ?? 0) + (within ? 0 : 1)
        );
        var keyways = within
            ? 0
            : keys.Where(key => Math.Abs(key.XMm - (from + to) / 2 ?? 0) < key.LengthMm / 2)
                .Max(key => (int?)(key.Count ?? 1))
                ?? 0;
        return new SectionRating(section, rules, field, keyways).Rate([
            .. Enumerable
                .Range(first, last - first + 1)
                .Select(side => new SectionLoad(
                    model.X[side / 2],
                    state.Moment(side),
                    state.Torque(side),
                    state.Axial(side)
                )),
        ]);
    }
}
