using BearingAdvisor.Answers;

namespace BearingAdvisor.Web.Forms;

/// <summary>The unrecorded answer to a form as it stands, or the fault that prevents one.</summary>
public sealed class Preview
{
    /// <summary>The control with the case that is held for comparison. The server keeps nothing.</summary>
    internal const string HeldCase = "held";

    /// <summary>The button whose value becomes the held case.</summary>
    internal const string Hold = "hold";

    internal Preview(Advisor advisor, CaseForm form)
    {
        IsHolding = form.IsFilled(HeldCase);
        try
        {
            // Reading a form closes up its rows, and the user may be about to fill a blank one.
            var seat = form.Copy().Case();
            if (seat == new BearingCase())
            {
                return;
            }

            var held = IsHolding ? advisor.Preview(form.Kind, BearingCase.Parse(form[HeldCase])) : null;
            Answer = advisor.Preview(form.Kind, seat);
            CaseText = AnswerJson.Write(seat);
            Held = held;
        }
        catch (CaseException fault)
        {
            Problem = $"{fault.Field}: {CaseForm.InWordsOfPage(fault)}";
        }
    }

    /// <summary>Null while the form is blank or at fault.</summary>
    internal Answer? Answer { get; }

    internal string? CaseText { get; }

    internal string? Problem { get; }

    internal bool IsHolding { get; }

    internal Answer? Held { get; }
}
