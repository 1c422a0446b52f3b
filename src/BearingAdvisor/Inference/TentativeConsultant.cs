using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Inference;

/// <summary>For trying changes to a case. One that is refused, as a load scaled out of range, simply fails.</summary>
internal sealed class TentativeConsultant(IConsultant consultant) : IConsultant
{
    public static Answer Attempt(string kind, BearingCase changed, Func<BearingCase, Answer> consult)
    {
        try
        {
            return consult(changed);
        }
        catch (CaseException)
        {
            return new()
            {
                Kind = kind,
                Input = changed,
                Verdict = Verdict.Fail,
                Results = new(),
            };
        }
    }

    public Answer Advise(BearingCase seat) => Attempt(AnswerKinds.Advise, seat, consultant.Advise);

    public Answer Check(BearingCase seat) => Attempt(AnswerKinds.Check, seat, consultant.Check);

    public Answer Plain(BearingCase seat) => Attempt(AnswerKinds.Plain, seat, consultant.Plain);
}
