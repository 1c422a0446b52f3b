using BearingAdvisor.Answers;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Web;

/// <summary>The addresses that pages link to, with their values escaped.</summary>
internal static class Addresses
{
    public static string OfDecision(string? id) => $"/decisions/{id}";

    public static string OfWhy(string id, string topic) => $"{OfDecision(id)}/why?topic={Escape(topic)}";

    public static string OfWhyNot(string id, string candidate) =>
        $"{OfDecision(id)}/why-not?candidate={Escape(candidate)}";

    /// <summary>With one decision, the page asks for the other.</summary>
    public static string OfComparison(params string[] ids) => "/compare?id=" + string.Join("&id=", ids);

    public static string OfTag(string tag) => $"/tag?name={Escape(tag)}";

    public static string OfBearing(Bearing bearing) =>
        $"/catalogue/bearing?text={Escape(bearing.Designation)}&maker={Escape(bearing.Maker)}";

    /// <summary>A consultation's form, with the bearing filled in.</summary>
    public static string OfForm(string kind, Bearing bearing) =>
        $"/{kind}?bearing={Escape(bearing.Designation)}&maker={Escape(bearing.Maker)}";

    /// <summary>A consultation's form, filled with the case of a decision.</summary>
    public static string OfForm(string kind, string decisionId) => $"/{kind}?from={decisionId}";

    /// <summary>The section of the menu that a consultation belongs to.</summary>
    public static string SectionOf(string kind) => kind == AnswerKinds.Equivalents ? "catalogue" : kind;

    private static string Escape(string? value) => Uri.EscapeDataString(value ?? "");
}
