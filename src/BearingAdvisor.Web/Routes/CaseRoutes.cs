using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Rolling;
using BearingAdvisor.Web.Forms;
using BearingAdvisor.Web.Pages;
using BearingAdvisor.Web.Parts;

namespace BearingAdvisor.Web.Routes;

/// <summary>The forms of the design consultations.</summary>
internal static class CaseRoutes
{
    private static readonly string[] Kinds =
    [
        AnswerKinds.Advise,
        AnswerKinds.Check,
        AnswerKinds.Lubricate,
        AnswerKinds.Plain,
        AnswerKinds.Shaft,
        AnswerKinds.Equivalents,
    ];

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPage("/", http => PageWithPreview(http, CaseForm.Empty(AnswerKinds.Advise)));
        foreach (var kind in Kinds)
        {
            routes.MapPage("/" + kind, http => PageWithPreview(http, OpenForm(http, kind)));
            routes.MapForm("/" + kind, (http, posted) => Submit(http, kind, posted));
            MapLiveParts(routes, kind);
        }

        routes.MapForm("/shaft/sketch", (_, posted) => Sketch(posted));
        CompareRoutes.Map(routes);
    }

    /// <summary>The parts of a form's page that the script asks for as the form changes.</summary>
    public static void MapLiveParts(IEndpointRouteBuilder routes, string kind)
    {
        routes.MapForm($"/{kind}/controls", (http, posted) => Reshaped(http, CaseForm.Posted(kind, posted)));
        routes.MapForm($"/{kind}/preview", (http, posted) => Previewed(http, CaseForm.Posted(kind, posted)));
    }

    /// <summary>Empty, or filled from a recorded decision, from an example or with a bearing.</summary>
    public static CaseForm OpenForm(HttpContext http, string kind)
    {
        if (http.Value("from") is { } id)
        {
            return CaseForm.Of(kind, http.Advisor().Audit.Find(id).Answer.Input, http.UnitSystem());
        }

        if (http.Value("example") is { } example)
        {
            return CaseForm.Of(kind, FormLayout.Example(kind, example), http.UnitSystem());
        }

        if (http.Value("bearing") is { } bearing)
        {
            return CaseForm.Of(kind, new() { Designation = bearing, Maker = http.Value("maker") }, http.UnitSystem());
        }

        return CaseForm.Empty(kind);
    }

    public static IResult Show(HttpContext http, Answer answer) =>
        Routing.SeeOther(http, Addresses.OfDecision(answer.Id));

    public static Html<CasePage> PageWithPreview(HttpContext http, CaseForm form)
    {
        var preview = new Preview(http.Advisor(), form);
        Complete(http, form);
        return new(new { Form = form, Preview = preview }, Routing.StatusOf(form.Fault));
    }

    private static Html<CaseFields> Reshaped(HttpContext http, CaseForm form)
    {
        Complete(http, form);
        return new(new { Form = form });
    }

    private static Html<PreviewPane> Previewed(HttpContext http, CaseForm form) =>
        new(new { Of = new Preview(http.Advisor(), form) });

    private static void Complete(HttpContext http, CaseForm form)
    {
        form.AddStepsToFill();
        if (form.Kind is AnswerKinds.Check or AnswerKinds.Equivalents && form.IsFilled("designation"))
        {
            var named = new BearingCase { Designation = form["designation"] };
            var bearing = Routing.Attempt(() => Identify(http, named), out _);
            form.NamesJoint = bearing?.Type == BearingType.SphericalPlain;
        }
    }

    private static Bearing Identify(HttpContext http, BearingCase named) =>
        BearingLookup.Identify(http.Advisor().Catalog, named).Bearing;

    private static Html<ShaftSketch> Sketch(IFormCollection posted) =>
        new(new { Form = CaseForm.Posted(AnswerKinds.Shaft, posted) });

    private static IResult Submit(HttpContext http, string kind, IFormCollection posted)
    {
        var form = CaseForm.Posted(kind, posted);
        if (posted.Value("rows") is { } change)
        {
            form.ChangeRows(change);
            return PageWithPreview(http, form);
        }

        if (posted.ContainsKey(Preview.Hold))
        {
            form[Preview.HeldCase] = form[Preview.Hold];
            return PageWithPreview(http, form);
        }

        if (form.IsFilled(UnitChoice.Button))
        {
            return PageWithPreview(http, form.In(http.UnitSystem()));
        }

        if (form.IsFilled("preview"))
        {
            return PageWithPreview(http, form);
        }

        try
        {
            var seat = posted.Value("example") is { } example ? FormLayout.Example(kind, example) : form.Case();
            return Show(http, http.Advisor().Consult(kind, seat));
        }
        catch (CaseException fault)
        {
            form.Fault = fault;
            return PageWithPreview(http, form);
        }
    }
}
