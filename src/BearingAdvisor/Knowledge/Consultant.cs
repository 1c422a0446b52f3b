using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Selection;
using BearingAdvisor.Shafts;
using BearingAdvisor.Trends;
using BearingAdvisor.Vibration;

namespace BearingAdvisor.Knowledge;

/// <summary>Validates a case, hands it to the subject that answers it, and keeps no record.</summary>
internal sealed class Consultant(KnowledgeBase known) : IConsultant
{
    private readonly SeatConsultation seats = new(known);

    /// <summary>The answer as a user gets it: with its cures, its unused keys and what house rules did to it.</summary>
    /// <param name="kind">One of <see cref="AnswerKinds"/>.</param>
    public Answer Consult(string kind, BearingCase seat, bool findsCures)
    {
        try
        {
            var answer = Decide(kind, seat);
            if (
                answer.Verdict == Verdict.Fail
                && findsCures
                && kind is not (AnswerKinds.Equivalents or AnswerKinds.Lubricate)
            )
            {
                answer = WithCures(answer, Proposals(WithLoadsAsInput(answer)));
            }
            else if (findsCures && kind is AnswerKinds.Check or AnswerKinds.Advise)
            {
                answer = WithBetterFill(answer);
            }

            if (findsCures && kind == AnswerKinds.Advise && answer.Verdict != Verdict.Fail)
            {
                answer = Unknowns.AddTo(answer, changed => AskAgain(kind, changed));
            }

            answer = UnusedKeys.AddTo(answer, known);
            return new HouseNotices(known).AddTo(answer);
        }
        catch (Exception fault)
            when (known.Rules.IsChanged && Innermost(fault) is InvalidOperationException or ArgumentException)
        {
            throw new CaseException(
                "rules",
                "the house rules leave this case without a conclusion that the formulas can use: "
                    + $"{Innermost(fault).Message} Look at the rules that you replaced, switched off or overruled."
            );
        }
    }

    public Answer Advise(BearingCase seat)
    {
        if (!seat.DescribesRotor)
        {
            return seats.Advise(Validated(seat, Consultations.Advise));
        }

        var rotor = new DrivenRotor(known, seat);
        return rotor.Explain(Advise(rotor.OnSupports));
    }

    public Answer Check(BearingCase seat) => seats.Check(Validated(seat, Consultations.Check));

    public Answer Plain(BearingCase seat) => seats.Plain(Validated(seat, Consultations.Plain));

    private static Exception Innermost(Exception fault) => fault.InnerException is { } inner ? Innermost(inner) : fault;

    // A recording is not kept with its case.
    private static Answer WithoutRecording(Answer answer, BearingCase given) =>
        answer with
        {
            Input = given with { RecordingContent = null, Measured = null },
        };

    private Answer Decide(string kind, BearingCase seat) =>
        kind switch
        {
            AnswerKinds.Advise => Advise(seat),
            AnswerKinds.Check => Check(seat),
            AnswerKinds.Lubricate => new LubricationEnquiry(known, this).Run(seat),
            AnswerKinds.Plain => Plain(seat),
            AnswerKinds.Equivalents => EquivalentSearch.Run(known, seat, this),
            AnswerKinds.Shaft => new ShaftDesign(known, Validated(seat, Consultations.Shaft), this).Run(),
            AnswerKinds.Vibration => WithoutRecording(
                VibrationAnalysis.Run(known, Validated(seat, Consultations.Vibration)),
                seat
            ),
            AnswerKinds.Diagnose => WithoutRecording(
                new FailureDiagnosis(known, this).Run(Validated(seat, Consultations.Diagnose)),
                seat
            ),
            AnswerKinds.Trend => TrendAnalysis.Run(known, Validated(seat, Consultations.Trend)),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such consultation."),
        };

    private BearingCase Validated(BearingCase seat, Consultations consultation)
    {
        CaseValidator.Validate(seat, consultation);
        Requirements.Require(
            seat.InStock != true || known.Catalog.Imports.Any(import => import.IsStock),
            "in_stock",
            "there is no stock list. Add one with catalog import FILE."
        );
        return seat;
    }

    // Cures change loads and supports, which a case with a drive and a rotor does not hold.
    private Answer WithLoadsAsInput(Answer answer) =>
        answer.Input.DescribesRotor ? answer with { Input = new DrivenRotor(known, answer.Input).OnSupports } : answer;

    private Answer WithBetterFill(Answer answer)
    {
        List<Proposal> fills = [.. new HeatCures(answer).BetterFill()];
        return fills.Count > 0 ? WithCures(answer, [fills]) : answer;
    }

    private Answer WithCures(Answer failed, IEnumerable<IEnumerable<Proposal>> proposals)
    {
        var cures = CureSearch.Verify(failed, proposals, changed => AskAgain(failed.Kind, changed));
        return failed with { Results = failed.Results with { Cures = cures } };
    }

    private Answer AskAgain(string kind, BearingCase changed) =>
        TentativeConsultant.Attempt(kind, changed, seat => Decide(kind, seat));

    /// <summary>For each kind of cure, the changes that are worth a try.</summary>
    private IEnumerable<IEnumerable<Proposal>> Proposals(Answer failed)
    {
        if (failed.Kind == AnswerKinds.Shaft)
        {
            return new ShaftCures(known.Catalog, failed).Kinds;
        }

        return
        [
            .. new PartCures(known.Catalog, failed, new TentativeConsultant(this)).Kinds,
            .. new FilmCures(failed).Kinds,
            .. new HeatCures(failed).Cooling,
            .. new DutyCures(known.Catalog, failed, changed => AskAgain(failed.Kind, changed)).Kinds,
        ];
    }
}
