using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation;

/// <summary>A part of a sentence that is left out when its value is unknown.</summary>
internal static class Phrase
{
    public static string IfKnown(string before, string? value, string after = "") =>
        value is null ? "" : before + value + after;

    public static string IfKnown(string before, double? value, string after = "") =>
        value is { } known ? before + Wording.Number(known) + after : "";
}
