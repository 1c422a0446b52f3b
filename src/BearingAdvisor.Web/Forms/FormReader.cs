using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>Turns a form's texts into the entries that a case file would give.</summary>
internal sealed class FormReader(CaseForm form)
{
    /// <summary>An entry for each of the keys that is filled in.</summary>
    public List<Entry> Entries(List<Key> keys, string prefix)
    {
        var entries = keys.Select(key => new Entry(key.Stem, Value(key, prefix + key.Stem)));
        return [.. entries.Where(entry => entry.Value is not null)];
    }

    /// <summary>A unit that is typed with the number stands, whatever is chosen beside it.</summary>
    public string Figure(string name, Dimension dimension)
    {
        if (ShownFigure.Unedited(form, name, dimension) is { } exact)
        {
            return exact;
        }

        var text = form[name];
        return IsBareNumber(text) ? $"{text} {form[CaseForm.UnitOf(name)]}".TrimEnd() : text;
    }

    private static bool IsBareNumber(string text) =>
        text.Length <= Spelling.LongestText && Numeral.Read(text, null, whole: false) is { Rest: "" };

    private object? Value(Key key, string name)
    {
        if (CaseForm.IsList(key))
        {
            return ListValue(key, name);
        }

        if (FormLayout.IsPart(key))
        {
            var entries = Entries(FormLayout.PartKeys(key), name + ".");
            return entries.Count > 0 ? entries : null;
        }

        return form.IsFilled(name) ? Text(key, name) : null;
    }

    private List<object?>? ListValue(Key list, string name)
    {
        List<object?> rows = [];
        for (var number = 1; number <= form.Rows(list); number++)
        {
            rows.Add(Entries(FormLayout.PartKeys(list), $"{name}[{number}]."));
        }

        return rows.Count > 0 ? rows : null;
    }

    private string Text(Key key, string name) => key.Type == typeof(double) ? Figure(name, key.Dimension) : form[name];
}
