using BearingAdvisor.Answers;

namespace BearingAdvisor.Web.Forms;

/// <summary>The unrecorded answer to a form as it stands, or the fault that prevents one.</summary>
public sealed class Preview
{
    /// <summary>The control with the case that is held for comparison. The server keeps nothing.</summary>
    internal const string HeldCase = "held";

    /// <summary>The button whose value becomes the held case.</summary>
    internal const string Hold = "hold";

    /// <param name="complete">Adds what the form only refers to, and gives null if the case asks nothing yet.</param>
    internal Preview(Advisor advisor, CaseForm form, Func<BearingCase, BearingCase?>? complete = null)
    {
        IsOfCondition = form.Kind is AnswerKinds.Diagnose or AnswerKinds.Vibration;
        IsHolding = form.IsFilled(HeldCase);
        try
        {
            // Reading a form closes up its rows, and the user may be about to fill a blank one.
            var typed = form.Copy().Case();
            var seat = complete is null ? typed : complete(typed);
            if (seat is null || seat == new BearingCase())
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

    /// <summary>It looks into a bearing that is in service, and may take a recording.</summary>
    internal bool IsOfCondition { get; }

    /// <summary>Null while the form is blank or at fault.</summary>
    internal Answer? Answer { get; }

    internal string? CaseText { get; }

    internal string? Problem { get; }

    internal bool IsHolding { get; }

    internal Answer? Held { get; }
}
