using System.Text.RegularExpressions;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Presentation.Inches;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// A form's texts, by the names of its controls: speed, speed.unit, a.radial_load, segments[2].d. They are read by
/// the same binder as a case file. What no control can show travels as text under "more", so that editing a case
/// never drops a part of it.
/// </summary>
public sealed partial class CaseForm
{
    /// <summary>The control that takes a recording's file.</summary>
    internal const string Recording = "recording";

    /// <summary>
    /// The control with the name of the recording that the case had before the form was shown again. Neither the log
    /// nor the browser keeps the file.
    /// </summary>
    internal const string EarlierRecording = "earlier-recording";

    /// <summary>The control that holds further keys, as in a case file.</summary>
    internal const string More = "more";

    /// <summary>The control that names the keys which the form was filled with. They stay out of the folds.</summary>
    internal const string Forward = "forward";

    internal const int MostRows = 300;

    private const int RowsToFill = 2;

    private readonly Dictionary<string, string> texts;
    private readonly Dictionary<string, int> rows;

    private CaseForm(string kind, CaseForm? original = null)
    {
        Kind = kind;
        texts = new(original?.texts ?? []);
        rows = new(original?.rows ?? []);
    }

    internal string Kind { get; }

    internal CaseException? Fault { get; set; }

    /// <summary>The name of the control that the fault is about, if there is one.</summary>
    internal string? Faulty => Fault is null ? null : field ??= ControlOf(Fault.Field);

    internal string Cure => Fault is null ? "" : InWordsOfPage(Fault);

    /// <summary>Its designation is that of a spherical plain bearing, which only the catalogue can tell.</summary>
    internal bool NamesJoint { get; set; }

    /// <summary>It is made when first asked for, so the form must be complete by then.</summary>
    internal FormPlan Plan => field ??= new(this);

    private IEnumerable<Key> Lists => FormLayout.Keys(Kind).Where(IsList);

    internal string this[string name]
    {
        get => texts.GetValueOrDefault(name, "");
        set => texts[name] = value;
    }

    internal static CaseForm Empty(string kind)
    {
        var form = new CaseForm(kind);
        form.AddRowsToFill();
        return form;
    }

    internal static CaseForm Posted(string kind, IFormCollection posted)
    {
        var form = new CaseForm(kind);
        foreach (var (name, values) in posted.Where(pair => !string.IsNullOrWhiteSpace(pair.Value)))
        {
            form[name] = values.ToString().Trim();
        }

        if (posted.Upload(Recording) is { } upload)
        {
            form[EarlierRecording] = upload.Label();
        }

        foreach (var list in form.Lists)
        {
            var isCounted = int.TryParse(form[list.Name + ".rows"], out var count);
            form.SetRows(list, isCounted ? Math.Clamp(count, 0, MostRows) : 0);
        }

        return form;
    }

    internal static CaseForm Of(string kind, BearingCase seat, UnitSystem system)
    {
        var form = new CaseForm(kind);
        new FormFiller(form, system).Fill(seat);
        form.AddRowsToFill();
        return form;
    }

    /// <summary>A fault's cure, with the page's ways in place of the command line's.</summary>
    internal static string InWordsOfPage(CaseException fault) =>
        CommandLineWords().Replace(InchFault.ProblemOf(fault), InWordsOfPage);

    internal static bool IsList(Key key) => FormLayout.IsPart(key) && key.ItemType is not null;

    /// <summary>Such as "gears[2]". Rows are counted from 1.</summary>
    internal static string RowName(Key list, int number) => $"{list.Name}[{number}]";

    /// <summary>The control in which the unit of another is chosen.</summary>
    internal static string UnitOf(string name) => name + ".unit";

    internal CaseForm Copy() => new(Kind, this);

    /// <summary>If the form cannot be read yet, its figures stay as typed, each with its own unit.</summary>
    internal CaseForm In(UnitSystem system)
    {
        if (Routing.Attempt(Case, out var fault) is not { } seat)
        {
            Fault = fault;
            ForgetUnitsOfBlanks();
            return this;
        }

        var converted = Of(Kind, seat, system);
        converted[Preview.HeldCase] = this[Preview.HeldCase];
        converted[EarlierRecording] = this[EarlierRecording];
        return converted;
    }

    internal bool IsFilled(string name) => this[name].Length > 0;

    /// <summary>
    /// A browser forgets a chosen file when the form comes back, and the case must not go on without it unnoticed.
    /// </summary>
    internal void RequireRecordingAgain(IFormFile? upload, bool counted) =>
        Requirements.Require(
            !IsFilled(EarlierRecording) || counted || upload is not null,
            Recording,
            "it is missing. Choose the file again, or untick it."
        );

    internal int Rows(Key list) => rows.GetValueOrDefault(list.Name);

    internal void SetRows(Key list, int count) => rows[list.Name] = count;

    /// <summary>What the names of the controls in each row start with, such as "gears[2].".</summary>
    internal IEnumerable<string> RowPrefixes(Key list) =>
        Enumerable.Range(1, Rows(list)).Select(number => RowName(list, number) + ".");

    internal bool Holds(string name, string choice) => this[name].Split(',').Contains(choice);

    /// <summary>Whether a fold with these keys has something in it to see.</summary>
    internal bool Touches(IEnumerable<Key> keys, string prefix = "") =>
        keys.Any(key => Uses(key, prefix) || (prefix == "" && Rows(key) > 0));

    /// <summary>Whether any control of the key is filled.</summary>
    internal bool Gives(Key key) => Controls(key, "").Any(control => IsFilled(control.Name));

    /// <summary>Whether any control of the key is filled or at fault, so that it must be shown.</summary>
    internal bool Uses(Key key, string prefix = "") =>
        Controls(key, prefix).Any(control => control.Name == Faulty || IsFilled(control.Name));

    /// <summary>A duty cycle that has just been chosen starts with a few blank steps.</summary>
    internal void AddStepsToFill()
    {
        if (new LoadingChoice(this).Settled == Loading.DutyCycle && rows.GetValueOrDefault("duty") == 0)
        {
            rows["duty"] = RowsToFill;
        }
    }

    /// <param name="change">A list's name to add a row to it, or a row's name to remove it.</param>
    internal void ChangeRows(string change)
    {
        foreach (var list in Lists)
        {
            if (change == list.Name)
            {
                SetRows(list, Math.Min(MostRows, Rows(list) + 1));
            }

            KeepRows(list, row => row != change);
        }
    }

    internal BearingCase Case()
    {
        // Blank rows go first, so that a fault's row number is that of the form.
        var reader = new FormReader(this);
        foreach (var list in Lists)
        {
            KeepRows(list, row => reader.Entries(FormLayout.PartKeys(list), row + ".").Count > 0);
        }

        var entries = reader.Entries(FormLayout.Keys(Kind), "");
        AddRowsToFill();
        if (IsFilled(More))
        {
            entries.AddRange(CaseText.Parse(this[More]));
        }

        var seat = CaseBinder.Bind(entries);
        new LoadingChoice(this).RequireLoads(seat);
        return seat;
    }

    /// <summary>A control's length in mm, or null if it cannot be read.</summary>
    internal double? LengthMm(string name)
    {
        try
        {
            var figure = new FormReader(this).Figure(name, Dimension.Length);
            return IsFilled(name) ? Quantity.Parse(name, figure, Dimension.Length) : null;
        }
        catch (CaseException)
        {
            return null;
        }
    }

    [GeneratedRegex(@" For a whole file, .*|in a case file|\bcatalog (search|liners|lubricants|steels)")]
    private static partial Regex CommandLineWords();

    private static string InWordsOfPage(Match words)
    {
        if (words.Value.StartsWith(" For a whole file", StringComparison.Ordinal))
        {
            return "";
        }

        return words.Value == "in a case file" ? "under Further keys" : "the Catalogue page";
    }

    private void ForgetUnitsOfBlanks()
    {
        var controls = FormLayout.Keys(Kind).SelectMany(key => Controls(key, ""));
        foreach (var blank in controls.Where(control => !IsFilled(control.Name)).ToList())
        {
            texts.Remove(UnitOf(blank.Name));
        }
    }

    private string? ControlOf(string faultyField)
    {
        var takesRecording = Kind is AnswerKinds.Vibration or AnswerKinds.Diagnose;
        if (faultyField == Recording && takesRecording)
        {
            return Recording;
        }

        var controls = FormLayout.Keys(Kind).SelectMany(key => Controls(key, ""));
        return controls.FirstOrDefault(control => control.IsCalled(faultyField))?.Name;
    }

    /// <summary>A shaft's form starts with a few blank rows, unless its supports are given as text.</summary>
    private void AddRowsToFill()
    {
        if (Kind != AnswerKinds.Shaft || this[More].Contains("supports", StringComparison.Ordinal))
        {
            return;
        }

        foreach (var list in FormLayout.ShaftLists.Keys)
        {
            if (rows.GetValueOrDefault(list) == 0)
            {
                rows[list] = RowsToFill;
            }
        }
    }

    private IEnumerable<Slot> Controls(Key key, string prefix)
    {
        if (!FormLayout.IsPart(key))
        {
            return [new Slot(key, prefix)];
        }

        var partPrefixes = IsList(key) ? RowPrefixes(key) : [key.Name + "."];
        var partKeys = FormLayout.PartKeys(key);
        return partPrefixes.SelectMany(partPrefix => partKeys.Select(partKey => new Slot(partKey, partPrefix)));
    }

    /// <summary>Drops the other rows, and closes up those that are kept.</summary>
    /// <param name="isKept">Asked with the name of each row.</param>
    private void KeepRows(Key list, Func<string, bool> isKept)
    {
        var rowNames = Enumerable.Range(1, Rows(list)).Select(number => RowName(list, number));
        var kept = rowNames.Where(isKept).ToList();
        var cells = texts.Where(cell => cell.Key.StartsWith(list.Name + "[", StringComparison.Ordinal)).ToList();
        foreach (var cell in cells)
        {
            texts.Remove(cell.Key);
        }

        foreach (var (index, oldRow) in kept.Index())
        {
            var newRow = RowName(list, index + 1);
            foreach (var (name, text) in cells.Where(cell => cell.Key.StartsWith(oldRow, StringComparison.Ordinal)))
            {
                texts[newRow + name[oldRow.Length..]] = text;
            }
        }

        SetRows(list, kept.Count);
    }
}
