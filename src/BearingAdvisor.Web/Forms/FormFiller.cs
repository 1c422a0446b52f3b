using System.Collections;
using System.Globalization;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>Writes a case into the controls of a form, and whatever has no control into its further keys.</summary>
internal sealed class FormFiller(CaseForm form, UnitSystem system)
{
    private const int NewtonsPerKilonewton = 1000;

    private readonly HashSet<string> given = [];

    public void Fill(BearingCase seat)
    {
        var shown = FormLayout.Keys(form.Kind);
        var more = new Dictionary<string, object>();
        foreach (var key in Key.OfCase.Where(key => key.Name != CaseForm.Recording))
        {
            if (key.In(seat) is not { } value)
            {
                continue;
            }

            var isInControls = shown.Contains(key) && TryPut(key.Stem, key, value);
            if (!isInControls)
            {
                more[key.Name] = value;
            }
            else if (key.Subject != KeySubject.Record)
            {
                given.Add(key.Stem);
            }
        }

        foreach (var load in shown.Where(key => key.Dimension == Dimension.Force && system == UnitSystem.Metric))
        {
            ShowInKilonewtons(load, seat);
        }

        form[CaseForm.Forward] = string.Join(',', given);
        form[CaseForm.EarlierRecording] = Path.GetFileName(seat.Recording) ?? "";
        form[CaseForm.More] = more.Count == 0 ? "" : AnswerJson.Write(more);
    }

    private static string TextOf(Key key, object value) =>
        value switch
        {
            double share when key.Dimension == Dimension.Share => InPerCent(share),
            double number => number.ToString(CultureInfo.InvariantCulture),
            bool flag => flag ? "yes" : "no",
            IEnumerable items and not string => string.Join(',', items.Cast<object>().Select(Wording.Of)),
            _ => Wording.Of(value),
        };

    // In decimal arithmetic 0.07 gives 7, and not 7.000000000000001.
    private static string InPerCent(double share) =>
        (100 * (decimal)share).ToString("0.################", CultureInfo.InvariantCulture);

    private static bool HasValueWithoutControl(object part, List<Key> shown) =>
        Key.Of(part.GetType()).Except(shown).Any(hidden => hidden.In(part) is not null);

    // The record keeps no units. Whoever then types in the unit that they used before errs towards a fail, and not
    // towards a pass.
    private void ShowInKilonewtons(Key load, BearingCase seat)
    {
        if (load.In(seat) is not double newtons || Math.Abs(newtons) < NewtonsPerKilonewton)
        {
            return;
        }

        var kilonewtons = (double)((decimal)newtons / NewtonsPerKilonewton);
        var readsBackExactly = Units.Find("kN")?.ToBase(kilonewtons) == newtons;
        if (readsBackExactly)
        {
            form[load.Stem] = kilonewtons.ToString(CultureInfo.InvariantCulture);
            form[CaseForm.UnitOf(load.Stem)] = "kN";
        }
    }

    /// <summary>False if the controls cannot show the whole value.</summary>
    private bool TryPut(string name, Key key, object value)
    {
        if (value is string text && text.Any(char.IsControl))
        {
            return false;
        }

        if (FormLayout.IsPart(key))
        {
            return TryPutParts(name, key, value);
        }

        var unit = key.UsualUnitIn(system);
        if (value is double figure && unit is not null && unit != key.UsualUnitIn(UnitSystem.Metric))
        {
            ShownFigure.Put(form, name, figure, unit);
        }
        else
        {
            form[name] = TextOf(key, value);
        }

        return true;
    }

    /// <param name="value">A support, or a list of segments, gears or the like.</param>
    private bool TryPutParts(string name, Key key, object value)
    {
        var isList = CaseForm.IsList(key);
        var partKeys = FormLayout.PartKeys(key);
        List<object> parts = isList ? [.. ((IEnumerable)value).Cast<object>()] : [value];
        if (parts.Count > CaseForm.MostRows || parts.Exists(part => HasValueWithoutControl(part, partKeys)))
        {
            return false;
        }

        form.SetRows(key, parts.Count);
        foreach (var (index, part) in parts.Index())
        {
            var prefix = isList ? $"{name}[{index + 1}]." : $"{name}.";
            foreach (var partKey in partKeys)
            {
                if (partKey.In(part) is not { } figure)
                {
                    continue;
                }

                if (!TryPut(prefix + partKey.Stem, partKey, figure))
                {
                    return false;
                }

                given.Add($"{key.Name}.{partKey.Stem}");
            }
        }

        return true;
    }
}
