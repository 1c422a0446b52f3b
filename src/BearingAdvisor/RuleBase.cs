using BearingAdvisor.Advising;
using BearingAdvisor.Arranging;
using BearingAdvisor.Fitting;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor;

/// <summary>The embedded rules, in the groups that run together. A group is read and compiled when first needed.</summary>
internal static class RuleBase
{
    private static readonly RuleFileReader Reader = new(new Vocabulary(new Dictionary<string, Type>
    {
        ["duty"] = typeof(BearingCase),
        ["seat"] = typeof(Seat),
        ["bearing"] = typeof(Bearing),
        ["limits"] = typeof(TypeLimits),
        ["load"] = typeof(LoadFigures),
        ["speed"] = typeof(SpeedLimits),
        ["flanges"] = typeof(Flanges),
        ["rubbing"] = typeof(RubbingSeals),
        ["lubricant"] = typeof(Lubricant),
        ["offer"] = typeof(Offer),
        ["layout"] = typeof(Layout),
        ["film"] = typeof(Film),
        ["modified"] = typeof(Modified),
        ["grease"] = typeof(Greasing),
        ["sealed"] = typeof(SealedGrease),
        ["mixture"] = typeof(Mixture),
        ["fits"] = typeof(Fits),
        ["clearance"] = typeof(Clearance),
        ["choice"] = typeof(Choice),
        ["liner"] = typeof(Liner),
        ["radial"] = typeof(JournalFigures),
        ["thrust"] = typeof(ThrustFigures),
    }));

    private static readonly Lazy<RuleGroup> DutyGroup = new(() => new(Read("duty")));
    private static readonly Lazy<RuleGroup> SeatGroup = new(() => new([new SizeSeat(), .. Read("family", "type")]));
    private static readonly Lazy<RuleGroup> RollingDutyGroup = new(() => new(Read("rolling-duty")));
    private static readonly Lazy<RuleGroup> ChoiceGroup = new(() => new([new RankCandidates(), .. Read("choice")]));
    private static readonly Lazy<RuleGroup> ArrangementGroup = new(() => new(Read("arrangement")));
    private static readonly Lazy<RuleGroup> PairGroup = new(() => new([new ShareThrust(), .. Read("pair")]));
    private static readonly Lazy<RuleGroup> PlainGroup = new(() => new([new SizeJournal(), new SizeThrustFace(), .. Read("plain")]));
    private static readonly Lazy<RuleGroup> ScreeningGroup = new(() => new(Read("rolling-screening")));
    private static readonly Lazy<RuleGroup> ServiceGroup = new(() => new([new RateModifiedLife(), new PlanGreasing(), .. Read("modified-life", "lubricant-service")]));
    private static readonly Lazy<RuleGroup> DrawingGroup = new(() => new(
    [
        new ScreenSeals(), new ChooseFits(), new ChooseClearance(), new RateFriction(), new WriteOrder(),
        .. Read("seals", "fits", "mounting", "order", "rolling-notes"),
    ]));
    private static readonly Lazy<RuleGroup> LubricantGroup = new(() => new([new RateFilm(), new CompareGreases(), .. Read("lubricant", "changeover")]));
    private static readonly Lazy<RuleGroup> FilmOnlyGroup = new(() => new([new RateFilm()]));
    private static readonly Lazy<RuleGroup> RollingGroup = new(() => new(
    [
        new RateLoad(), new RateSpeed(), new RateFlanges(), new RateSealedGrease(),
        .. Read("rolling-loads", "rolling-speed", "rolling-surroundings", "lubrication", "rolling-preference"),
    ]));

    public static RuleGroup Duty => DutyGroup.Value;

    public static RuleGroup Seat => SeatGroup.Value;

    public static RuleGroup RollingDuty => RollingDutyGroup.Value;

    public static RuleGroup Rolling => RollingGroup.Value;

    public static RuleGroup Screening => ScreeningGroup.Value;

    public static RuleGroup Lubricant => LubricantGroup.Value;

    /// <summary>Stands in for Lubricant when the product is not known.</summary>
    public static RuleGroup FilmOnly => FilmOnlyGroup.Value;

    public static RuleGroup Service => ServiceGroup.Value;

    public static RuleGroup Drawing => DrawingGroup.Value;

    public static RuleGroup Choice => ChoiceGroup.Value;

    public static RuleGroup Arrangement => ArrangementGroup.Value;

    public static RuleGroup Pair => PairGroup.Value;

    public static RuleGroup Plain => PlainGroup.Value;

    public static IEnumerable<IRule> All => [.. Duty.Rules, .. Seat.Rules, .. RollingDuty.Rules, .. Screening.Rules, .. Rolling.Rules, .. Choice.Rules, .. Lubricant.Rules, .. Service.Rules, .. Drawing.Rules, .. Arrangement.Rules, .. Pair.Rules, .. Plain.Rules];

    private static List<IRule> Read(params string[] subjects)
    {
        List<IRule> rules = [];
        foreach (var file in subjects.Select(subject => $"rules/{subject}.yaml"))
        {
            using var text = new StreamReader(typeof(RuleBase).Assembly.GetManifestResourceStream(file) ?? throw new FileNotFoundException(file));
            rules.AddRange(Reader.Read(file, text));
        }

        return rules;
    }
}
