using BearingAdvisor.Knowledge;

namespace BearingAdvisor;

public sealed partial class Advisor
{
    /// <summary>An answer to look at while a case is typed. It has no record, no id and no cures.</summary>
    /// <param name="kind">One of <see cref="Answers.AnswerKinds"/>.</param>
    internal Answer Preview(string kind, BearingCase seat) =>
        new Consultant(Known).Consult(kind, seat, findsCures: false);
}
