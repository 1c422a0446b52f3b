using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>Reads from a form, however unfinished, which situations hold.</summary>
internal static class Circumstances
{
    private const string Rolling = "family.rolling";
    private const string Plain = "family.plain";

    public static List<Situation> Of(CaseForm form)
    {
        List<string> names =
        [
            $"form.{form.Kind}",
            $"loading.{Wording.Name(new LoadingChoice(form).Settled)}",
            $"design.{Wording.Name(PlainKindOf(form))}",
            .. Families(form),
            .. Key.OfCase.Where(key => form.IsFilled(key.Stem)).Select(key => $"{key.Stem}.{form[key.Stem]}"),
        ];
        if (form.NamesJoint || form["type"] == "spherical-plain" || form.IsFilled("load_direction"))
        {
            names.Add("joint");
        }

        if (!form.IsFilled("power") && !form.IsFilled("torque"))
        {
            names.Add("undriven");
        }

        if (form.IsFilled("segments[1].length"))
        {
            names.Add("whole-shaft");
        }

        return Situation.Named(names);
    }

    /// <summary>Those that hold in one row alone.</summary>
    /// <param name="prefix">Such as "gears[2].".</param>
    public static List<Situation> OfRow(CaseForm form, Key list, string prefix)
    {
        var isPlainSupport = list.Name == "supports" && IsPlainSupport(form, prefix);
        var type = isPlainSupport ? "plain" : form[prefix + "type"];
        return Situation.Named([$"{list.Name}.{type}"]);
    }

    /// <summary>As chosen, or as the keys that are given imply.</summary>
    public static PlainKind PlainKindOf(CaseForm form)
    {
        var kinds = Enum.GetValues<PlainKind>().Where(kind => Wording.Name(kind) == form["design"]);
        var telling = new BearingCase
        {
            Design = kinds.Cast<PlainKind?>().FirstOrDefault(),
            RecessDiameterMm = form.LengthMm("recess_diameter"),
            FilmMm = form.LengthMm("film"),
            TipRadiusMm = form.LengthMm("tip_radius"),
            ConeAngleDeg = form.IsFilled("cone_angle") ? 0 : null,
        };
        return telling.PlainKind;
    }

    private static IEnumerable<string> Families(CaseForm form)
    {
        var asksForPlain = form.Kind == AnswerKinds.Plain || form["family"] == "plain";
        yield return asksForPlain ? Plain : Rolling;

        var leansToPlain =
            form["split"] == "yes" || form.IsFilled("liner_name") || form.Holds("environment", "submerged");
        var mayEndPlain = form["compare"] == "yes" || (leansToPlain && !form.IsFilled("family"));
        if (form.Kind == AnswerKinds.Advise && mayEndPlain)
        {
            yield return Plain;
            yield return Rolling;
        }

        var supports = Key.OfCase.First(key => key.Name == "supports");
        foreach (var prefix in form.RowPrefixes(supports))
        {
            yield return IsPlainSupport(form, prefix) ? Plain : Rolling;
        }
    }

    private static bool IsPlainSupport(CaseForm form, string prefix)
    {
        if (form.IsFilled(prefix + "family"))
        {
            return form[prefix + "family"] == "plain";
        }

        var followsPlainShaft = form["family"] == "plain" && !form.IsFilled(prefix + "designation");
        return followsPlainShaft || form.IsFilled(prefix + "liner_name");
    }
}
