using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using BearingAdvisor.Vibration;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Diagnosis;

/// <summary>Goes from signs to ranked failure modes. Each mode is put to the rules in a session of its own.</summary>
internal sealed class FailureDiagnosis(KnowledgeBase known, IConsultant consultant)
{
    private const int MostModes = 5;
    private const int MostConditions = 3;
    private const string ConditionFamily = "condition";
    private const string DesignLabel = "design";

    public Answer Run(BearingCase given)
    {
        var reported = ReportedSigns.Of(known.Catalog, given);
        var seat = reported.Seat;
        var family = reported.Family;
        Require(
            seat.A is null && seat.B is null,
            "a",
            "a diagnosis is of one bearing. Give that bearing with its own radial_load and axial_load."
        );

        var design = CheckDesign(seat, family);
        var hasRecording = seat.Recording is not null || seat.RecordingContent is not null;
        var vibration = VibrationAnalysis.Analyse(known, seat, needsGeometry: hasRecording);
        var signs = known.Rules.Run(DiagnosisStages.Signs, vibration.Findings, Service.Of(seat, family, design));
        RequireEvidence(reported, vibration, signs.Fact<Signs>());

        var ranked = Rank(Wording.Name(family), signs);
        var conditions = Rank(ConditionFamily, signs);
        var fitting = conditions.Where(IsFitting).Take(MostConditions).Select(ModeReadout.Condition).ToList();
        object[] leading = fitting is [var first, ..] ? [new LeadingCondition(first.Id, first.Score)] : [];
        var findings = known.Rules.Run(DiagnosisStages.Ranking, ranked[0], [ranked, .. leading]);
        var likely = ranked.Where(mode => ModeMatch.ScoreOf(mode) > 0).Take(MostModes);
        var results = vibration.Results with
        {
            Family = family,
            Bearing = design?.Results.Bearing,
            Contact = design?.Results.Contact,
            Preload = design?.Results.Preload,
            Liner = design?.Results.Liner,
            BasicLifeH = design?.Results.BasicLifeH,
            StaticSafety = design?.Results.StaticSafety,
            Kappa = signs.Fact<Service>().Kappa,
            Modes = [.. likely.Select(ModeReadout.Score)],
            Conditions = fitting,
            Understood = reported.Understood,
            Diagnosis = Advise(findings, ranked, family),
            Cures = FindCures(findings, design),
        };

        var answer = Answer.From(AnswerKinds.Diagnose, given, findings, results);
        var weighings = ranked.Concat(conditions).Select(mode => ModeReadout.Weigh(mode, leads: mode == ranked[0]));
        Reason[] cautions = reported.Caution is { } caution ? [caution] : [];
        var diagnosis = answer with
        {
            Verdict = null,
            Why = [.. cautions, .. Reasons(findings)],
            Assumed = [.. reported.Assumed, .. vibration.Assumed, .. answer.Assumed],
            Evidence = () => [Scope.Of(findings, weighings)],
        };
        return design is null ? diagnosis : WithDesign(diagnosis, design);
    }

    private static void RequireEvidence(ReportedSigns reported, VibrationReport vibration, Signs signs)
    {
        var hasReading =
            vibration.Results.Signal is not null
            || reported.Seat.VibrationVelocity is not null
            || reported.Seat.OperatingTemperatureC is not null;
        var hasEvidence = !reported.IsEmpty || hasReading || signs.Seen.Count > 0;
        Require(
            hasEvidence || reported.Understood is null,
            "text",
            "no sign was understood in it. Say what was heard, felt, measured or seen, such as \"noisy and hot\"; "
                + "diagnose --list shows the signs."
        );
        Require(
            hasEvidence,
            "observations",
            "none is given. Say what was seen, such as \"hot, squeal\"; diagnose --list shows the words."
        );
    }

    // A condition needs a sign of its own, and not only those that any fault gives.
    private static bool IsFitting(Findings condition)
    {
        var telling = condition.List(DiagnosisTopics.Hallmarks).Concat(condition.List(DiagnosisTopics.Usual));
        var hasOwnSign = telling.Intersect(condition.Fact<Signs>().Seen).Any();
        return hasOwnSign && ModeMatch.ScoreOf(condition) >= condition.Settled(DiagnosisTopics.PointsUsual);
    }

    private static bool IsInconclusive(Findings findings) => findings.Text(DiagnosisTopics.Inconclusive) is not null;

    private static List<Reason> Reasons(Findings findings)
    {
        List<Reason> reasons = [];
        if (findings.Holds(DiagnosisTopics.AdviceConditionLeads))
        {
            reasons.AddRange(findings.Reasons(DiagnosisTopics.AdviceConditionLeads));
        }
        else if (!IsInconclusive(findings))
        {
            reasons.AddRange(findings.Reasons(DiagnosisTopics.Causes));
        }

        reasons.AddRange(VibrationAnalysis.Reasons(findings));
        reasons.AddRange(findings.Reasons(DiagnosisTopics.SignGroup));
        reasons.AddRange(findings.Reasons(DiagnosisTopics.AdviceThin));

        // The urgency needs a reason only where it is not that of the leading mode.
        if (findings.Text(DiagnosisTopics.AdviceUrgency) != findings.Text(DiagnosisTopics.Urgency))
        {
            reasons.AddRange(findings.Reasons(DiagnosisTopics.AdviceUrgency));
        }

        return reasons;
    }

    private static Answer WithDesign(Answer diagnosis, Answer design) =>
        diagnosis with
        {
            Assumed = [.. diagnosis.Assumed, .. design.Assumed],
            Checks = [.. diagnosis.Checks, .. design.Checks],
            Trace = [.. design.Trace.Select(step => step with { Support = DesignLabel }), .. diagnosis.Trace],
            Evidence = () =>
                [.. diagnosis.Evidence(), .. design.Evidence().Select(scope => scope with { Support = DesignLabel })],
        };

    private static bool HasLeftItsMark(Findings mode, Signs signs) =>
        mode.Fact<ModeMatch>().HasHallmark || signs.Seen.Intersect(mode.List(DiagnosisTopics.Leaves)).Any();

    private List<Findings> Rank(string family, Findings signs)
    {
        var modes = known.Catalog.Damage.Modes.Where(mode => mode.Family == family);
        return RankModes.Order(modes.Select(mode => known.Rules.Run(DiagnosisStages.Mode, signs, mode)));
    }

    // Loads say that the checks are wanted; a bearing and a speed alone may be there for the recording's sake.
    private Answer? CheckDesign(BearingCase seat, Family family)
    {
        if (seat is { RadialLoadN: null, AxialLoadN: null, Duty: null })
        {
            return null;
        }

        if (family == Family.Rolling)
        {
            var duty = seat.For(Consultations.Check);
            var asRun = duty with { RecordingContent = null, Measured = null, FindLoad = null };
            return consultant.Check(asRun);
        }

        // A bearing that exists gets no film designed for it.
        var fullFilm = seat.DescribesFilm ? seat.FullFilm : false;
        var bush = seat.For(Consultations.Plain) with { FullFilm = fullFilm, RecordingContent = null, Measured = null };
        return consultant.Plain(bush);
    }

    private List<Cure>? FindCures(Findings findings, Answer? design)
    {
        if (design is null || IsInconclusive(findings))
        {
            return null;
        }

        return new Remedies(findings, design, new TentativeConsultant(consultant), known.Catalog).Find();
    }

    private DiagnosisAdvice Advise(Findings findings, List<Findings> ranked, Family family)
    {
        var signs = findings.Fact<Signs>();
        var mayFollow = findings.List(DiagnosisTopics.Follows);
        var earlierModes = ranked.FindAll(mode =>
            mayFollow.Contains(mode.Fact<FailureMode>().Id) && HasLeftItsMark(mode, signs)
        );
        var history = earlierModes.Prepend(findings).SelectMany(mode => mode.List(DiagnosisTopics.History));
        var askable = AskableObservations(findings.Fact<BearingCase>(), family);
        var isThin = findings.Text(DiagnosisTopics.AdviceThin) is not null;
        return new(
            findings.Text(DiagnosisTopics.AdviceUrgency),
            isThin,
            IsInconclusive(findings),
            [.. earlierModes.Select(mode => mode.Fact<FailureMode>().Id)],
            [.. history.Intersect(signs.Seen)],
            new NextLookSearch(signs, ranked).Among(askable),
            signs.Seen
        )
        {
            Tie = findings.Holds(DiagnosisTopics.AdviceTie),
            ConditionLeads = findings.Holds(DiagnosisTopics.AdviceConditionLeads),
            FirstAction = findings.Text(DiagnosisTopics.AdviceFirstAction),
        };
    }

    /// <summary>Leaves out those of which the user has said that they cannot be found out.</summary>
    private List<Observation> AskableObservations(BearingCase seat, Family family)
    {
        var unknown = ObservationFinder
            .Find(known.Catalog, family, "unknown", seat.Unknown)
            .ConvertAll(word => word.Id);
        return ObservationFinder.Of(known.Catalog, family).FindAll(observation => !unknown.Contains(observation.Id));
    }
}
