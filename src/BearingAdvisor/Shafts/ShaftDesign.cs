using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Gives a shaft's first size, or checks one section, or checks the whole shaft with its bearings.</summary>
internal sealed class ShaftDesign(KnowledgeBase known, BearingCase shaft, IConsultant consultant)
{
    // A section with less stress is unloaded, and has nothing to be checked for.
    private const double LeastStressMpa = 1e-6;

    public Answer Run()
    {
        ShaftValidator.Validate(shaft);
        var outline = ShaftOutline.Of(shaft) with
        {
            SteelIsCounterpart = SteelFinder.IsTakenAsCounterpart(known.Catalog, shaft.Material),
        };
        var defaults = known.Rules.Run(ShaftStages.Duty, null, shaft, known.Catalog, outline);
        Requirements.Require(
            defaults.Text(ShaftTopics.CarriesTorque) != "no" || outline.TorqueNm == 0,
            "shaft_kind",
            "an axle carries no torque. Remove the torque, or make it a shaft."
        );
        if (shaft.Segments is not null)
        {
            return CheckWholeShaft(GivenShaft.Of(shaft), defaults);
        }

        return shaft.Section is { } section ? CheckSection(section, defaults) : FirstSize(outline.TorqueNm, defaults);
    }

    // A steel's strength falls with its size, so it is looked up for the thickest part.
    private Findings WithSteel(Findings defaults, double thickestMm)
    {
        var grade = defaults.List(ShaftTopics.SteelGrade)[0];
        var steel = SteelFinder.Find(known.Catalog, grade, defaults.Text(ShaftTopics.SteelTreatment), thickestMm);
        return known.Rules.Run(ShaftStages.Steel, defaults, steel);
    }

    private Answer FirstSize(double torqueNm, Findings defaults)
    {
        var least = LeastDiameterMm(torqueNm, defaults);
        var rules = WithSteel(defaults, least);
        var results = new Results
        {
            LeastDiameterMm = least,
            PreferredDiameterMm = NextSize(known.Catalog.PreferredSizesMm, least),
            BoreMm = NextSize(known.Catalog.StandardBoresMm, least),
            Steel = rules.Fact<Steel>(),
        };
        var answer = Answer.From(AnswerKinds.Shaft, shaft, rules, results);

        // A first size judges nothing, but a house check on it still binds.
        var hasHouseCheck = answer.Checks.Any(check => known.Rules.IsHouse(check.Rule));
        return answer with { Verdict = hasHouseCheck ? answer.Verdict : null };
    }

    private double LeastDiameterMm(double torqueNm, Findings defaults)
    {
        var solid = shaft.BendingNm is { } bendingNm
            ? Strength.ProfileDiameter(
                1000 * bendingNm,
                1000 * torqueNm,
                defaults.Settled(ShaftTopics.ProfileStressMPa)
            )
            : Mechanics.Shaft.DiameterFromTorqueMm(torqueNm, defaults.Settled(ShaftTopics.SizingShearMPa));
        return solid / Math.Cbrt(1 - Math.Pow(shaft.BoreRatio ?? 0, 4));
    }

    private static double? NextSize(IEnumerable<double> series, double least) =>
        series.Cast<double?>().FirstOrDefault(size => size >= least);

    private Answer CheckSection(Section section, Findings defaults)
    {
        var rules = WithSteel(defaults, Guaranteed.Value(section.DiameterMm));
        var load = new SectionLoad(
            X: null,
            Moment: 1000 * (section.BendingNm ?? 0),
            Torque: 1000 * (section.TorqueNm ?? 0),
            Axial: section.AxialN ?? 0
        );
        var figures = new SectionRating(section, rules, "section").Rate([load]);
        Requirements.Require(
            figures.PeakEquivalentMpa > 0,
            "section",
            "it has no load. Give bending, torque or axial."
        );
        var findings = known.Rules.Run(ShaftStages.Spot, rules, figures);
        var steel = figures.YieldShare is null ? null : rules.Fact<Steel>();
        return Answer.From(AnswerKinds.Shaft, shaft, findings, new() { Section = figures, Steel = steel });
    }

    private Answer CheckWholeShaft(GivenShaft given, Findings defaults)
    {
        var rules = WithSteel(defaults, given.ThickestMm);
        var keys = FittedKey.AllOf(shaft, rules);
        var supported = new ShaftBearings(given, PlacesOfParts(given, keys), rules, consultant).Settle();
        var beam = known.Rules.Run(ShaftStages.Beam, rules, supported.State, supported);

        var sections = new NotchSurvey(supported, keys, rules).Sections();
        var keyFigures = keys.ConvertAll(new KeyRating(supported.State, rules).Rate);
        var seatings = new SeatSurvey(supported, beam).Seatings();
        var results = new ShaftReadout(supported, beam).Results(sections, keyFigures, seatings);

        var loadedSections = sections.Where(section => section.PeakEquivalentMpa > LeastStressMpa);
        var byNotch = loadedSections.GroupBy(section => section.Notch ?? "smooth");
        List<Answer> spots =
        [
            .. byNotch.SelectMany(alike => CheckEach(alike.Key, alike, beam)),
            .. CheckEach("key", keyFigures, beam),
            .. CheckEach("gear", results.Gears ?? [], beam),
            .. CheckEach("support", seatings, beam),
        ];
        return ShaftAnswers.Join(Answer.From(AnswerKinds.Shaft, shaft, beam, results), spots, supported.Answers);
    }

    private static List<double> PlacesOfParts(GivenShaft given, List<FittedKey> keys)
    {
        List<double> places =
        [
            .. given.Gears.Select(gear => gear.PlaceMm()),
            .. given.Loads.Select(load => load.PlaceMm()),
            .. given.Disks.Select(disk => disk.XMm),
            .. given.Notches.Select(notch => notch.PlaceMm()),
            .. given.Supports.Select(support => support.PlaceMm()),
            .. keys.Select(key => key.FromMm),
            .. keys.Select(key => key.ToMm),
            .. given.StationsXMm,
        ];
        var length = given.LengthMm;
        return places.ConvertAll(x => Math.Clamp(x, 0, length));
    }

    /// <summary>Each section, key, gear and support is put to the rules in a session of its own.</summary>
    private IEnumerable<Answer> CheckEach(string kind, IEnumerable<object> spots, Findings beam) =>
        spots.Select((spot, i) => CheckSpot($"{kind}-{i + 1}", spot, beam));

    private Answer CheckSpot(string label, object spot, Findings beam)
    {
        var findings = known.Rules.Run(ShaftStages.Spot, beam, spot).Alone();
        var answer = Answer.From(AnswerKinds.Shaft, shaft, findings, new());
        return ShaftAnswers.OfOnePart(answer with { Evidence = () => [Scope.Of(findings, [])] }, label);
    }
}
