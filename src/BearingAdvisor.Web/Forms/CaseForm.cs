using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// A form's texts, by the names of its controls: speed, speed.unit, a.radial_load, segments[2].d. They are read by the same binder as a case file.
/// What no control can show travels as text under "more", so that editing a case never drops a part of it.
/// </summary>
public sealed partial class CaseForm
{
    /// <summary>The name of the recording that the case had before the form was shown again. Neither the log nor the browser keeps the file.</summary>
    internal const string EarlierRecording = "earlier-recording";

    private const int MostRows = 300;

    private readonly Dictionary<string, string> texts = [];
    private readonly Dictionary<string, int> rows = [];

    private CaseForm(string kind) => Kind = kind;

    internal string Kind { get; }

    internal CaseException? Fault { get; set; }

    /// <summary>The name of the control that the fault is about, if there is one.</summary>
    internal string? Faulty =>
        Fault?.Field switch
        {
            null => null,
            "recording" when Kind is "vibration" or "diagnose" => "recording",
            var faulty => field ??= Controls()
                .FirstOrDefault(control =>
                    faulty == control.Name
                    || faulty == control.Name[..^control.Key.Stem.Length] + control.Key.Name
                    || (faulty, control.Name) is ("bearing", "designation") or ("liner", "liner_name")
                )
                .Name,
        };

    /// <summary>The fault's cure, with the page's ways in place of the command line's.</summary>
    internal string Cure =>
        CommandLineWords()
            .Replace(Fault?.Problem ?? "", found => found.Value switch
                {
                    [' ', 'F', ..] => "",
                    "in a case file" => "under Further keys",
                    _ => "the Catalogue page",
                });

    internal string this[string name] => texts.GetValueOrDefault(name, "");

    internal static CaseForm Empty(string kind) => new CaseForm(kind).WithRowsToFill();

    internal static CaseForm Posted(string kind, IFormCollection posted)
    {
        var form = new CaseForm(kind);
        foreach (var (name, values) in posted.Where(pair => !string.IsNullOrWhiteSpace(pair.Value)))
        {
            form.texts[name] = values.ToString().Trim();
        }

        if (posted.Files.GetFile("recording") is { Length: > 0 } upload)
        {
            form.texts[EarlierRecording] = upload.Label();
        }

        foreach (var list in FormLayout.Keys(kind).Where(IsList))
        {
            form.rows[list.Name] = int.TryParse(form[list.Name + ".rows"], out var count)
                ? Math.Clamp(count, 0, MostRows)
                : 0;
        }

        return form;
    }

    internal static CaseForm Of(string kind, BearingCase seat)
    {
        var (form, shown, more) = (new CaseForm(kind), FormLayout.Keys(kind), new Dictionary<string, object>());
        foreach (var key in Key.OfCase.Where(key => key.Name != "recording"))
        {
            if (key.In(seat) is { } value && !(shown.Contains(key) && form.Put(key.Stem, key, value)))
            {
                more[key.Name] = value;
            }
        }

        form.ShowLoadsInKilonewtons(shown, seat);
        form.texts[EarlierRecording] = Path.GetFileName(seat.Recording) ?? "";
        form.texts["more"] = more.Count == 0 ? "" : AnswerJson.Write(more);
        return form.WithRowsToFill();
    }

    /// <summary>A browser forgets a chosen file when the form comes back, and the case must not go on without it unnoticed.</summary>
    internal void RequireRecordingAgain(IFormFile? upload, bool counted) =>
        Requirements.Require(
            this[EarlierRecording].Length == 0 || counted || upload?.Length > 0,
            "recording",
            "it is missing. Choose the file again, or untick it."
        );

    internal int Rows(Key list) => rows.GetValueOrDefault(list.Name);

    internal bool Holds(string name, string choice) => this[name].Split(',').Contains(choice);

    /// <summary>Whether a fold with these keys has something in it to see.</summary>
    internal bool Touches(IEnumerable<Key> keys, string prefix = "") =>
        keys.Any(key =>
            Rows(key) > 0 && prefix == ""
            || Controls(key, prefix).Any(control => control.Name == Faulty || this[control.Name].Length > 0)
        );

    /// <param name="change">A list's name to add a row to it, or a row's name to remove it.</param>
    internal void ChangeRows(string change)
    {
        foreach (var list in FormLayout.Keys(Kind).Where(IsList))
        {
            rows[list.Name] = Math.Min(MostRows, Rows(list) + (change == list.Name ? 1 : 0));
            Keep(list, number => change != $"{list.Name}[{number}]");
        }
    }

    internal BearingCase Case()
    {
        // Blank rows go first, so that a fault's row number is that of the form.
        foreach (var list in FormLayout.Keys(Kind).Where(IsList))
        {
            Keep(list, number => Entries(FormLayout.PartKeys(list), $"{list.Name}[{number}].").Count > 0);
        }

        var entries = Entries(FormLayout.Keys(Kind), "");
        WithRowsToFill();
        return CaseBinder.Bind([.. entries, .. this["more"].Length > 0 ? CaseText.Parse(this["more"]) : []]);
    }

    /// <summary>A control's number in its key's own unit, or null if it cannot be read.</summary>
    internal double? Number(string name)
    {
        try
        {
            return this[name].Length == 0 ? null : Quantity.Parse(name, this[name], Dimension.Length);
        }
        catch (CaseException)
        {
            return null;
        }
    }

    [GeneratedRegex(@" For a whole file, .*|in a case file|\bcatalog (search|liners|lubricants|steels)")]
    private static partial Regex CommandLineWords();

    private static bool IsList(Key key) => FormLayout.IsPart(key) && key.ChoiceType is not null;

    // The record keeps no units. Whoever then types in the unit that they used before errs towards a fail, and not towards a pass.
    private void ShowLoadsInKilonewtons(List<Key> shown, BearingCase seat)
    {
        foreach (var key in shown.Where(key => key.Dimension == Dimension.Force))
        {
            if (
                key.In(seat) is double newtons
                && Math.Abs(newtons) >= 1000
                && (double)((decimal)newtons / 1000) is var kilo
                && Units.Find("kN")?.ToBase(kilo) == newtons
            )
            {
                (texts[key.Stem], texts[key.Stem + ".unit"]) = (kilo.ToString(CultureInfo.InvariantCulture), "kN");
            }
        }
    }

    private CaseForm WithRowsToFill()
    {
        foreach (
            var list in Kind == "shaft" && !this["more"].Contains("supports", StringComparison.Ordinal)
                ? FormLayout.ShaftLists.Keys
                : []
        )
        {
            rows[list] = rows.GetValueOrDefault(list) is > 0 and var count ? count : 2;
        }

        return this;
    }

    private IEnumerable<(string Name, Key Key)> Controls() =>
        FormLayout.Keys(Kind).SelectMany(key => Controls(key, ""));

    private IEnumerable<(string Name, Key Key)> Controls(Key key, string prefix) =>
        !FormLayout.IsPart(key)
            ? [(prefix + key.Stem, key)]
            : (
                IsList(key)
                    ? Enumerable.Range(1, Rows(key)).Select(number => $"{key.Name}[{number}].")
                    : [key.Name + "."]
            ).SelectMany(row => FormLayout.PartKeys(key).Select(part => (row + part.Stem, part)));

    private List<Entry> Entries(List<Key> keys, string prefix) =>
        [
            .. keys.Select(key => new Entry(key.Stem, Value(key, prefix + key.Stem)))
                .Where(entry => entry.Value is not null),
        ];

    // A unit that is typed with the number stands, whatever is chosen beside it.
    private object? Value(Key key, string name) =>
        IsList(key)
            ? Rows(key) == 0
                ? null
                : Enumerable
                    .Range(1, Rows(key))
                    .Select(number => (object?)Entries(FormLayout.PartKeys(key), $"{name}[{number}]."))
                    .ToList()
            : FormLayout.IsPart(key)
                ? Entries(FormLayout.PartKeys(key), name + ".") is [_, ..] part
                    ? part
                    : null
                : this[name].Length == 0
                    ? null
                    : key.Type == typeof(double)
                    && this[name].Length <= Spelling.LongestText
                    && Numeral.Read(this[name], null, whole: false) is { Rest: "" }
                        ? $"{this[name]} {this[name + ".unit"]}".TrimEnd()
                        : this[name];

    /// <summary>False if the value has a part for which there is no control.</summary>
    private bool Put(string name, Key key, object value)
    {
        if (value is string text && text.Any(char.IsControl))
        {
            return false;
        }

        if (!FormLayout.IsPart(key))
        {
            texts[name] = value switch
            {
                double share when key.Dimension == Dimension.Share => (100 * (decimal)share).ToString(
                    "0.################",
                    CultureInfo.InvariantCulture
                ),
                double number => number.ToString(CultureInfo.InvariantCulture),
                bool flag => flag ? "yes" : "no",
                IEnumerable items and not string => string.Join(',', items.Cast<object>().Select(Wording.Of)),
                _ => Wording.Of(value),
            };
            return true;
        }

        List<object> parts = IsList(key) ? [.. ((IEnumerable)value).Cast<object>()] : [value];
        if (
            parts.Count > MostRows
            || parts.Exists(part =>
                Key.Of(part.GetType()).Except(FormLayout.PartKeys(key)).Any(hidden => hidden.In(part) is not null)
            )
        )
        {
            return false;
        }

        rows[key.Name] = parts.Count;
        return parts
            .Index()
            .All(part =>
                FormLayout
                    .PartKeys(key)
                    .TrueForAll(own =>
                        own.In(part.Item) is not { } figure
                        || Put($"{name}{(IsList(key) ? $"[{part.Index + 1}]" : "")}.{own.Stem}", own, figure)
                    )
            );
    }

    /// <summary>Closes up the rows that are kept.</summary>
    private void Keep(Key list, Func<int, bool> kept)
    {
        var numbers = Enumerable.Range(1, Rows(list)).Where(kept).ToList();
        var old = texts.Where(pair => pair.Key.StartsWith(list.Name + "[", StringComparison.Ordinal)).ToList();
        old.ForEach(pair => texts.Remove(pair.Key));
        foreach (var (index, number) in numbers.Index())
        {
            var from = $"{list.Name}[{number}]";
            old.FindAll(pair => pair.Key.StartsWith(from, StringComparison.Ordinal))
                .ForEach(pair => texts[$"{list.Name}[{index + 1}]{pair.Key[from.Length..]}"] = pair.Value);
        }

        rows[list.Name] = numbers.Count;
    }
}
