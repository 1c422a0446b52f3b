using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Mechanics.Shafts;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>A shaft's first size, one section, or the whole shaft with its bearings. Each section, key, gear and support has a session of its own.</summary>
internal sealed class ShaftDesign(KnowledgeBase known, BearingCase shaft, IConsultant consultant)
{
    public Answer Run()
    {
        ShaftValidator.Validate(shaft);
        var outline = Outline.Of(shaft) with
        {
            SteelIsCounterpart = SteelFinder.IsTakenAsCounterpart(known.Catalog, shaft.Material),
        };
        var defaults = known.Rules.Run(ShaftStages.Duty, null, shaft, known.Catalog, outline);
        Requirements.Require(
            defaults.Text(ShaftTopics.CarriesTorque) != "no" || outline.TorqueNm == 0,
            "shaft_kind",
            "an axle carries no torque. Remove the torque, or make it a shaft."
        );
        var least =
            outline.Task != "size"
                ? (double?)null
                : (
                    shaft.BendingNm is { } bending
                        ? Strength.ProfileDiameter(
                            1000 * bending,
                            1000 * outline.TorqueNm,
                            defaults.Settled(ShaftTopics.ProfileStressMPa)
                        )
                        : Mechanics.Shaft.DiameterFromTorqueMm(
                            outline.TorqueNm,
                            defaults.Settled(ShaftTopics.SizingShearMPa)
                        )
                ) / Math.Cbrt(1 - Math.Pow(shaft.BoreRatio ?? 0, 4));
        var thickest = least ?? shaft.Section?.DiameterMm ?? shaft.Segments?.Max(segment => segment.DiameterMm) ?? 0;
        var steel = SteelFinder.Find(
            known.Catalog,
            defaults.List(ShaftTopics.SteelGrade)[0],
            defaults.Text(ShaftTopics.SteelTreatment),
            thickest
        );
        var rules = known.Rules.Run(ShaftStages.Steel, defaults, steel);
        return least is { } diameter ? FirstSize(rules, diameter)
            : shaft.Section is { } section ? OneSection(rules, section)
            : Whole(rules);
    }

    private Answer FirstSize(Findings rules, double least)
    {
        double? Up(IEnumerable<double> sizes) =>
            sizes.Where(size => size >= least).Select(size => (double?)size).FirstOrDefault();
        var results = new Results
        {
            LeastDiameterMm = least,
            PreferredDiameterMm = Up(known.Catalog.PreferredSizesMm),
            BoreMm = Up(known.Catalog.StandardBoresMm),
            Steel = rules.Fact<Storage.Steel>(),
        };
        var answer = Answer.From(AnswerKinds.Shaft, shaft, rules, results);

        // A first size judges nothing, but a house check on it still binds.
        var hasHouseCheck = answer.Checks.Any(check => known.Rules.IsHouse(check.Rule));
        return answer with { Verdict = hasHouseCheck ? answer.Verdict : null };
    }

    private Answer OneSection(Findings rules, Section section)
    {
        var figures = new SectionRating(section, rules, "section").Rate([
            new(null, 1000 * section.BendingNm ?? 0, 1000 * section.TorqueNm ?? 0, section.AxialN ?? 0),
        ]);
        Requirements.Require(
            figures.PeakEquivalentMpa > 0,
            "section",
            "it has no load. Give bending, torque or axial."
        );
        return Answer.From(
            AnswerKinds.Shaft,
            shaft,
            known.Rules.Run(ShaftStages.Spot, rules, figures),
            new() { Section = figures, Steel = figures.YieldShare is null ? null : rules.Fact<Storage.Steel>() }
        );
    }

    private Answer Whole(Findings rules)
    {
        var keys = NotchSurvey.KeysOf(shaft, rules);
        var length = shaft.Segments?.Sum(segment => segment.LengthMm) ?? 0;
        IEnumerable<double?> places =
        [
            .. (shaft.Gears ?? []).Select(gear => gear.XMm),
            .. (shaft.Loads ?? []).Select(load => load.XMm),
            .. (shaft.Disks ?? []).Select(disk => disk.XMm),
            .. (shaft.Notches ?? []).Select(notch => notch.XMm),
            .. (shaft.Supports ?? []).Select(support => support.XMm),
            .. keys.SelectMany(key => new[] { key.XMm - key.LengthMm / 2, key.XMm + key.LengthMm / 2 }),
            .. (shaft.StationsXMm ?? []).Cast<double?>(),
        ];
        var seated = new ShaftBearings(
            shaft,
            rules,
            [.. places.Select(x => Math.Clamp(x ?? 0, 0, length))],
            consultant
        ).Settle();
        var findings = known.Rules.Run(ShaftStages.Whole, rules, seated.State);
        var (survey, readout) = (
            new NotchSurvey(shaft, rules, seated, keys),
            new ShaftReadout(shaft, findings, seated)
        );
        var results = readout.Results(survey.Sections(), keys.ConvertAll(survey.Rate));

        IEnumerable<(string Name, object Fact)> facts =
        [
            .. (results.Sections ?? [])
                .Where(section => section.PeakEquivalentMpa > 1e-6)
                .Select(section => (section.Notch ?? "smooth", (object)section)),
            .. (results.Keys ?? []).Select(key => ("key", (object)key)),
            .. (results.Gears ?? []).Select(gear => ("gear", (object)gear)),
            .. readout.Beddings().Select(bedding => ("support", (object)bedding)),
        ];
        List<Answer> spots =
        [
            .. facts
                .GroupBy(spot => spot.Name)
                .SelectMany(kind => kind.Select((spot, i) => Spot(findings, $"{kind.Key}-{i + 1}", spot.Fact))),
        ];
        List<Answer> parts =
        [
            Answer.From(AnswerKinds.Shaft, shaft, findings, results),
            .. spots,
            .. seated.Answers.Select(UnderBearings),
        ];
        return parts[0] with
        {
            Verdict = parts.Where(part => part.Checks.Count > 0).Max(part => part.Verdict),
            Why = [.. seated.Answers.SelectMany(answer => answer.Why)],
            Noted = [.. parts.SelectMany(part => part.Noted).DistinctBy(reason => reason.Text)],
            Assumed = [.. parts.SelectMany(part => part.Assumed).DistinctBy(reason => reason.Text)],
            Checks = [.. parts.SelectMany(part => part.Checks)],
            Trace = [.. parts.SelectMany(part => part.Trace)],
            Evidence = () => [.. parts.SelectMany(part => part.Evidence())],
        };
    }

    private Answer Spot(Findings whole, string label, object fact)
    {
        var findings = known.Rules.Run(ShaftStages.Spot, whole, fact).Alone();
        var answer = Answer.From(AnswerKinds.Shaft, shaft, findings, new());
        return answer with
        {
            Checks = [.. answer.Checks.Select(check => check with { Id = $"{label}.{check.Id}" })],
            Trace = [.. answer.Trace.Select(step => step with { Support = label })],
            Evidence = () => [Scope.Of(findings, []) with { Support = label }],
        };
    }

    // The steps that settle a pair's arrangement have no support of their own.
    private static Answer UnderBearings(Answer answer) =>
        answer with
        {
            Trace = [.. answer.Trace.Select(step => step with { Support = step.Support ?? "bearings" })],
            Evidence = () =>
                [.. answer.Evidence().Select(scope => scope with { Support = scope.Support ?? "bearings" })],
        };
}
