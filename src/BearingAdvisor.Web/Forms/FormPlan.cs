using BearingAdvisor.Answers;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// Where each key stands in a form as it is now filled in. A key that does not apply is left out, unless it is filled
/// or at fault.
/// </summary>
internal sealed class FormPlan
{
    private readonly CaseForm form;
    private readonly List<Situation> situations;
    private readonly PlainKind plainKind;
    private readonly List<Key> unplaced;

    public FormPlan(CaseForm form)
    {
        this.form = form;
        situations = Circumstances.Of(form);
        plainKind = Circumstances.PlainKindOf(form);
        unplaced = FormLayout.Keys(form.Kind).FindAll(key => Applies(key) || form.Uses(key));

        var head = FormLayout.Of(form.Kind);
        Opening = Place(head.Opening is null ? [] : [head.Opening]);
        ShaftLists = Place(FormLayout.ShaftLists.Keys);
        First = Place(Situation.OfForm(form.Kind).First);

        // These two pages set out their first keys themselves.
        if (form.Kind is not (AnswerKinds.Diagnose or AnswerKinds.Trend))
        {
            First.AddRange(Place(situations.SelectMany(situation => situation.First)));
            OfMachine = Place(MachineKeys.Of(form)?.Keys ?? []);
            First.AddRange(Place(form[CaseForm.Forward].Split(',')));
            First.AddRange(Place([.. unplaced.Where(key => !Applies(key)).Select(key => key.Stem)]));
        }
    }

    /// <summary>The key that shapes the rest of the form, if it has one.</summary>
    public List<Key> Opening { get; }

    public List<Key> First { get; }

    public List<Key> OfMachine { get; } = [];

    public List<Key> ShaftLists { get; }

    /// <summary>The other keys, by the title of their fold.</summary>
    public ILookup<string, Key> Folded =>
        unplaced.OrderBy(key => key.Subject).ToLookup(key => FormLayout.FoldOf(key.Subject));

    /// <summary>The keys that stand in a support or a row, and those that are behind its "More".</summary>
    /// <param name="prefix">Such as "gears[2].".</param>
    public (List<Key> Open, List<Key> Further) Cells(Key part, string prefix)
    {
        List<Situation> present = [.. situations, .. Circumstances.OfRow(form, part, prefix)];
        var keys = FormLayout.PartKeys(part);
        var alwaysOpen = keys.Take(FormLayout.ShaftLists.GetValueOrDefault(part.Name, keys.Count)).ToList();

        var shown = keys.FindAll(key => AppliesInRow(key) || form.Uses(key, prefix));
        var open = shown.FindAll(key => alwaysOpen.Contains(key) || IsBroughtForward(key) || !AppliesInRow(key));
        return (open, [.. shown.Except(open)]);

        string NameOf(Key key) => $"{part.Name}.{key.Stem}";

        bool AppliesInRow(Key key) => Situation.Allow(present, NameOf(key));

        bool IsBroughtForward(Key key) =>
            present.Exists(situation => situation.First.Contains(NameOf(key)))
            || form.Holds(CaseForm.Forward, NameOf(key));
    }

    private bool Applies(Key key) => Situation.Allow(situations, key.Stem) && key.About?.IsTakenBy(plainKind) != false;

    /// <summary>Takes those of the named keys that are shown and have no place yet.</summary>
    private List<Key> Place(IEnumerable<string> stems)
    {
        List<Key> placed = [.. stems.Distinct().SelectMany(stem => unplaced.Where(key => key.Stem == stem))];
        unplaced.RemoveAll(placed.Contains);
        return placed;
    }
}
