using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>Settles a form's loading: by the user's choice, else by the loads given, else by the machine.</summary>
internal sealed class LoadingChoice(CaseForm form)
{
    public const string Control = "loading";

    /// <summary>The control with what the form itself proposed, so that a change of machine may propose anew.</summary>
    public const string Proposal = "loading.proposed";

    public IReadOnlyList<Loading> Offered =>
        form.Kind switch
        {
            AnswerKinds.Advise when form["family"] != "plain" => Enum.GetValues<Loading>(),
            AnswerKinds.Check => [Loading.OneSeat, Loading.TwoSupports, Loading.DutyCycle],
            AnswerKinds.Plain when Circumstances.PlainKindOf(form) != PlainKind.Bush => [],
            AnswerKinds.Shaft or AnswerKinds.Diagnose or AnswerKinds.Vibration or AnswerKinds.Trend => [],
            _ => [Loading.OneSeat, Loading.DutyCycle],
        };

    public bool IsProposed => Chosen is null;

    public Loading Settled => Chosen ?? IfOffered(Implied) ?? IfOffered(UsualForMachine) ?? Loading.OneSeat;

    private Loading? UsualForMachine =>
        form.Kind is AnswerKinds.Advise or AnswerKinds.Check ? MachineKeys.Of(form)?.Loading : null;

    private Loading? Chosen
    {
        get
        {
            var isChanged = form[Control] != form[Proposal];
            var named = Offered.Where(loading => isChanged && Wording.Name(loading) == form[Control]);
            return named.Cast<Loading?>().FirstOrDefault();
        }
    }

    private Loading? Implied
    {
        get
        {
            var given = FormLayout.Keys(form.Kind).FindAll(key => form.Gives(key));
            if (given.Exists(key => key.Subject == KeySubject.Rotor))
            {
                return Loading.DriveAndRotor;
            }

            if (given.Exists(key => key.Stem == "duty"))
            {
                return Loading.DutyCycle;
            }

            if (form.IsFilled("radial_load") || form.IsFilled("axial_load"))
            {
                return Loading.OneSeat;
            }

            // A span or a thrust goes with a drive too, so it leaves a machine that usually has one as it is.
            var givesSupportLoads = form.IsFilled("a.radial_load") || form.IsFilled("b.radial_load");
            var hasTwoSupports = given.Exists(key => key.Subject == KeySubject.TwoSupports);
            if (givesSupportLoads || (hasTwoSupports && IfOffered(UsualForMachine) != Loading.DriveAndRotor))
            {
                return Loading.TwoSupports;
            }

            return form.IsFilled("designation") && UsualForMachine == Loading.TwoSupports ? Loading.OneSeat : null;
        }
    }

    /// <summary>The library asks a case with no loads for its radial load, which this form may not show.</summary>
    public void RequireLoads(BearingCase seat)
    {
        var hasNoLoads = seat is { RadialLoadN: null, AxialLoadN: null, A: null, B: null, Duty: null };
        if (!hasNoLoads || seat.DescribesRotor || seat.FindLoad == true || Settled == Loading.OneSeat)
        {
            return;
        }

        var (control, wanted) = Settled switch
        {
            Loading.DriveAndRotor => ("drive", "the drive or the rotor"),
            Loading.TwoSupports => ("a.radial_load", "the load on each support"),
            _ => ("duty", "the steps of the cycle"),
        };
        throw new CaseException(control, $"no load is given. Give {wanted}, or change \"Loads known as\".");
    }

    private Loading? IfOffered(Loading? loading) => loading is { } known && Offered.Contains(known) ? known : null;
}
