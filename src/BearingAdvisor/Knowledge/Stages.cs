using BearingAdvisor.Advising;
using BearingAdvisor.Arranging;
using BearingAdvisor.Diagnosing;
using BearingAdvisor.Fitting;
using BearingAdvisor.Listening;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Rolling;
using BearingAdvisor.Shafting;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Knowledge;

/// <summary>The embedded rules, in the stages that run together.</summary>
internal static class Stages
{
    public static Stage Duty { get; } = new("duty", null, [typeof(BearingCase)], () => Read("duty"));

    public static Stage Seat { get; } = new("seat", Duty, [], () => [new SizeSeat(), .. Read("family", "type")]) { Optional = true };

    public static Stage RollingDuty { get; } = new("rolling-duty", Seat, [], () => Read("rolling-duty"));

    public static Stage Screening { get; } = new("screening", RollingDuty, [typeof(Bearing), typeof(TypeLimits)], () => Read("rolling-screening")) { Optional = true, Gathers = "rank." };

    public static Stage Rolling { get; } = new("rolling", Screening, [typeof(Concession)], () =>
    [
        new RateLoad(), new RateSpeed(), new RateFlanges(), new RateSealedGrease(),
        .. Read("rolling-loads", "rolling-speed", "rolling-surroundings", "lubrication", "rolling-preference"),
    ])
    { Gathers = "rank." };

    public static Stage Choice { get; } = new("choice", RollingDuty, [], () => [new RankCandidates(), .. Read("choice")]) { Optional = true };

    public static Stage LubricantScreening { get; } = new("lubricant-screening", Rolling, [typeof(Lubricant), typeof(Offer)], () => Read("lubricant-screening")) { Optional = true };

    public static Stage Lubricant { get; } = new("lubricant", LubricantScreening, [], () => [new RateFilm(), new CompareGreases(), .. Read("lubricant", "changeover")])
    { Optional = true, Brings = typeof(Lubricant), Gathers = "lubricant_rank." };

    /// <summary>Stands in for Lubricant when the product is not known.</summary>
    public static Stage FilmOnly { get; } = new("film", Rolling, [], () => [new RateFilm()]);

    public static Stage Service { get; } = new("service", Lubricant, [typeof(Rival)], () => [new RateModifiedLife(), new PlanGreasing(), .. Read("modified-life", "lubricant-service")]);

    public static Stage Drawing { get; } = new("drawing", Service, [], () =>
    [
        new ScreenSeals(), new ChooseFits(), new ChooseClearance(), new RateFriction(), new WriteOrder(),
        .. Read("seals", "fits", "mounting", "order", "rolling-notes"),
    ]);

    public static Stage Arrangement { get; } = new("arrangement", null, [typeof(BearingCase), typeof(Layout)], () => Read("arrangement")) { Optional = true };

    public static Stage Pair { get; } = new("pair", Arrangement, [], () => [new ShareThrust(), .. Read("pair")]) { Optional = true };

    public static Stage PlainDuty { get; } = new("plain-duty", Seat, [typeof(PlainOutline)], () => Read("plain-duty"));

    public static Stage OilFilm { get; } = new("oil-film", PlainDuty, [typeof(FilmTrial)], () => [new RateOilFilm(), .. Read("oil-film")]) { Optional = true, Brings = typeof(FilmTrial) };

    public static Stage Plain { get; } = new("plain", OilFilm, [typeof(Liner)], () => [new SizeJournal(), new SizeThrustFace(), new RateWear(), .. Read("plain", "plain-regime", "liner-preference")]) { Gathers = "rank." };

    public static Stage Pad { get; } = new("pad", PlainDuty, [], () => [new RatePad(), .. Read("hydrostatic")]) { Optional = true };

    public static Stage Instrument { get; } = new("instrument", PlainDuty, [], () => [new RateInstrument(), .. Read("instrument")]) { Optional = true };

    public static Stage Vibration { get; } = new("vibration", null, [typeof(BearingCase), typeof(DefectFrequencies), typeof(SignalFigures)], () => [new ReadSignal(), .. Read("vibration")]);

    public static Stage Signs { get; } = new("signs", Vibration, [typeof(Diagnosing.Service)], () => [new GatherSigns(), .. Read("signs")]) { Optional = true, Gathers = "sign." };

    public static Stage Mode { get; } = new("mode", Signs, [typeof(FailureMode)], () => [new ScoreMode(), .. Read("rolling-modes", "plain-modes", "mode-evidence")]) { Optional = true, Gathers = "weigh." };

    public static Stage Diagnosis { get; } = new("diagnosis", Mode, [], () => [new RankModes(), .. Read("diagnosis")]) { Optional = true };

    public static Stage ShaftDuty { get; } = new("shaft-duty", null, [typeof(BearingCase), typeof(Outline)], () => Read("shaft-duty"));

    public static Stage ShaftSteel { get; } = new("shaft-steel", ShaftDuty, [typeof(Steel)], () => Read("shaft-steel"));

    public static Stage Shaft { get; } = new("shaft", ShaftSteel, [], () => [new RateShaft(), .. Read("shaft")]) { Optional = true };

    public static Stage Spot { get; } = new("spot", Shaft, [typeof(SectionFigures), typeof(KeyFigures), typeof(GearFigures), typeof(Bedding)], () => Read("shaft-spots")) { Optional = true };

    public static Stage UnusedKeys { get; } = new("unused-keys", null, [typeof(BearingCase), typeof(Answered)], () => Read("unused-keys")) { Optional = true, Gathers = "unused." };

    public static IReadOnlyList<Stage> All { get; } = [Duty, Seat, RollingDuty, Screening, Rolling, Choice, LubricantScreening, Lubricant, Service, Drawing, Arrangement, Pair, PlainDuty, OilFilm, Plain, Pad, Instrument, Vibration, Signs, Mode, Diagnosis, ShaftDuty, ShaftSteel, Shaft, Spot, UnusedKeys];

    private static List<IRule> Read(params string[] subjects)
    {
        RuleFile read = new();
        foreach (var file in subjects.Select(subject => $"rules/{subject}.yaml"))
        {
            using var text = new StreamReader(typeof(Stages).Assembly.GetManifestResourceStream(file) ?? throw new FileNotFoundException(file));
            new RuleFileReader(Facts.Vocabulary, file, read).Read(text.ReadToEnd(), trusted: true);
        }

        return read.Problems is [var problem, ..] ? throw new FormatException($"{problem.Place}: {problem.Message}") : [.. read.Rules];
    }
}
