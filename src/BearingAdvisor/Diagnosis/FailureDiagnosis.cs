using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Vibration;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Diagnosis;

/// <summary>From signs to ranked failure modes: each mode is put to the rules in a session of its own, as a candidate bearing is.</summary>
internal sealed class FailureDiagnosis(KnowledgeBase known, IConsultant consultant)
{
    private const int MostModes = 5;

    public Answer Run(BearingCase given)
    {
        var stated = ObservationFinder.FamilyOf(known.Catalog, given);
        var family = stated ?? Family.Rolling;
        var (seen, notSeen) = (
            ObservationFinder.Find(known.Catalog, family, "observations", given.Observations),
            ObservationFinder.Find(known.Catalog, family, "not_seen", given.NotSeen)
        );
        var seat = given with
        {
            Observations = [.. seen.Select(word => word.Id).Distinct()],
            NotSeen = [.. notSeen.Select(word => word.Id).Distinct()],
        };
        Require(
            !seat.Observations.Intersect(seat.NotSeen).Any(),
            "not_seen",
            $"{Wording.Of(seat.Observations.Intersect(seat.NotSeen))} is also among the observations. Keep it in one list."
        );
        Require(
            seat.A is null && seat.B is null,
            "a",
            "a diagnosis is of one bearing. Give that bearing with its own radial_load and axial_load."
        );

        var design = Design(seat, family);
        var (heard, results, assumed) = VibrationAnalysis.Analyse(
            known,
            seat,
            wanted: (seat.Recording ?? (object?)seat.RecordingContent) is not null
        );
        var signs = known.Rules.Run(DiagnosisStages.Signs, heard, ServiceOf(seat, family, design));
        Require(
            seen.Count + notSeen.Count > 0
                || (results.Signal ?? (object?)seat.VibrationVelocity ?? seat.OperatingTemperatureC) is not null
                || signs.Fact<Signs>().Seen.Count > 0,
            "observations",
            "none is given. Say what was seen, such as \"hot, squeal\"; diagnose --list shows the words."
        );
        var ranked = RankModes.Order(
            known
                .Catalog.Damage.Modes.Where(mode => mode.Family == Wording.Name(family))
                .Select(mode => known.Rules.Run(DiagnosisStages.Mode, signs, mode))
        );
        var findings = known.Rules.Run(DiagnosisStages.Ranking, ranked[0], ranked);
        var answer = Answer.From(
            AnswerKinds.Diagnose,
            given,
            findings,
            results with
            {
                Family = family,
                Bearing = design?.Results.Bearing,
                Liner = design?.Results.Liner,
                BasicLifeH = design?.Results.BasicLifeH,
                StaticSafety = design?.Results.StaticSafety,
                Kappa = signs.Fact<Service>().Kappa,
                Modes = [.. ranked.Where(mode => mode.Fact<Match>().Score > 0).Take(MostModes).Select(ToScore)],
                Diagnosis = Advise(findings, ranked, family),
                Cures =
                    design is null || findings.Text(DiagnosisTopics.Inconclusive) is not null
                        ? null
                        : new Remedies(findings, design, new TentativeConsultant(consultant), known.Catalog).Find(),
            }
        );
        return answer with
        {
            Verdict = null,
            Why =
            [
                .. findings.Text(DiagnosisTopics.Inconclusive) is null ? findings.Reasons(DiagnosisTopics.Causes) : [],
                .. VibrationAnalysis.Reasons(findings),
                .. findings.Reasons(DiagnosisTopics.SignGroup),
                .. findings.Reasons(DiagnosisTopics.AdviceThin),
                .. findings.Text(DiagnosisTopics.AdviceUrgency) == findings.Text(DiagnosisTopics.Urgency)
                    ? []
                    : findings.Reasons(DiagnosisTopics.AdviceUrgency),
            ],
            Assumed =
            [
                .. stated is null ? ["It is taken to be a rolling bearing. Give family."] : Array.Empty<string>(),
                .. family == Family.Plain
                && ObservationFinder.FamilyOf(known.Catalog, given with { Observations = null }) is null
                    ? ["It is taken to be a plain bearing, as its signs show. Give family."]
                    : Array.Empty<string>(),
                .. seen.Concat(notSeen)
                    .Where(word => word.Typed != word.Id)
                    .Select(word => $"{Spelling.Quote(word.Typed)} is read as {word.Id}."),
                .. assumed,
                .. answer.Assumed,
                .. design?.Assumed ?? [],
            ],
            Checks = [.. answer.Checks, .. design?.Checks ?? []],
            Trace = [.. design?.Trace.Select(step => step with { Support = "design" }) ?? [], .. answer.Trace],
            Evidence = () =>
                [
                    Scope.Of(findings, ranked.Select(mode => Weigh(mode, mode == ranked[0]))),
                    .. design?.Evidence().Select(scope => scope with { Support = "design" }) ?? [],
                ],
        };
    }

    private static Service ServiceOf(BearingCase seat, Family family, Answer? design) =>
        new(
            family,
            design is not null,
            seat.OperatingTemperatureC - seat.UsualTemperatureC,
            seat.HoursRunH / design?.Results.BasicLifeH,
            seat.DescribesLubrication ? design?.Results.Kappa : null,
            seat.HoursRunH / design?.Results.GreaseLifeH,
            [.. design?.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id) ?? []],
            [
                .. design
                    ?.Checks.Where(check =>
                        check.Verdict == Verdict.Fail || (check.Verdict == Verdict.Marginal && !(check.Margin >= 0))
                    )
                    .Select(check => check.Id)
                    ?? [],
            ]
        );

    private static ModeScore ToScore(Findings findings)
    {
        var (mode, match) = (findings.Fact<FailureMode>(), findings.Fact<Match>());
        return new(
            mode.Id,
            mode.Name,
            mode.NameRu,
            mode.NameUk,
            mode.Clause is null ? null : mode.Clause + (mode.ClauseStatus == "unconfirmed" ? " (unconfirmed)" : ""),
            match.Score,
            match.Evidence.FindAll(item => item.Points > 0),
            match.Evidence.FindAll(item => item.Points < 0),
            findings.Text(DiagnosisTopics.Urgency),
            findings.List(DiagnosisTopics.Causes),
            findings.List(DiagnosisTopics.Actions)
        );
    }

    private static Weighing Weigh(Findings findings, bool leads)
    {
        var (mode, match) = (findings.Fact<FailureMode>(), findings.Fact<Match>());
        IEnumerable<Ground> grounds =
        [
            .. match.Evidence.Select(item => new Ground(
                $"{item.Because} ({Wording.Number(item.Points)})",
                item.Rule,
                item.Points
            )),
            .. match.HasHallmark
                ? []
                : new[]
                {
                    new Ground(
                        $"None of its hallmarks was seen: {Wording.Of(findings.List(DiagnosisTopics.Hallmarks))}.",
                        findings.RuleOf(DiagnosisTopics.Hallmarks)
                    ),
                },
        ];
        return new(
            "mode",
            mode.Name,
            mode.Id,
            null,
            $"scored {Wording.Number(match.Score)}{(leads ? ", and came first" : "")}",
            [.. grounds],
            null
        );
    }

    // Loads say that the checks are wanted; a bearing and a speed alone may be there for the recording's sake. A bearing that exists gets no film designed for it.
    private Answer? Design(BearingCase seat, Family family) =>
        (seat.RadialLoadN ?? seat.AxialLoadN ?? (object?)seat.Duty) is null ? null
        : family == Family.Rolling
            ? consultant.Check(seat.For(Consultations.Check) with { RecordingContent = null, Measured = null })
        : consultant.Plain(
            seat.For(Consultations.Plain) with
            {
                FullFilm = seat.DescribesFilm ? seat.FullFilm : false,
                RecordingContent = null,
                Measured = null,
            }
        );

    private DiagnosisAdvice Advise(Findings findings, List<Findings> ranked, Family family)
    {
        var signs = findings.Fact<Signs>();
        var earlier = ranked.FindAll(mode =>
            findings.List(DiagnosisTopics.Follows).Contains(mode.Fact<FailureMode>().Id)
            && (mode.Fact<Match>().HasHallmark || signs.Seen.Intersect(mode.List(DiagnosisTopics.Leaves)).Any())
        );
        var unknown = ObservationFinder
            .Find(known.Catalog, family, "unknown", findings.Fact<BearingCase>().Unknown)
            .ConvertAll(word => word.Id);
        var observations = ObservationFinder
            .Of(known.Catalog, family)
            .FindAll(observation => !unknown.Contains(observation.Id));
        return new(
            findings.Text(DiagnosisTopics.AdviceUrgency),
            findings.Text(DiagnosisTopics.AdviceThin) is not null,
            findings.Text(DiagnosisTopics.Inconclusive) is not null,
            [.. earlier.Select(mode => mode.Fact<FailureMode>().Id)],
            [.. earlier.Prepend(findings).SelectMany(mode => mode.List(DiagnosisTopics.History)).Intersect(signs.Seen)],
            NextLookSearch.Find(observations, signs, ranked),
            signs.Seen
        );
    }
}
