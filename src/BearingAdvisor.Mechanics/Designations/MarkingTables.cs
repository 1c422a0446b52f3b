using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>All that the reader of markings knows.</summary>
internal sealed record MarkingTables(
    IReadOnlyList<SeriesRow> Series,
    IReadOnlyList<CodeRow> Codes,
    IReadOnlyList<NumberForm> Forms,
    IReadOnlyList<TradeNumber> TradeNumbers,
    IReadOnlyList<MarkingPhrase> Phrases,
    MarkingWords Words
);

/// <summary>A spelling of the trade or of one maker, and how the catalogue would write it.</summary>
/// <param name="Maker">If given, it holds only when one of these is named. Several are divided by slashes.</param>
internal sealed record TradeNumber(string Pattern, string ReadsAs, string? Maker)
{
    private Regex Shape => field ??= new(Pattern, RegexOptions.CultureInvariant);

    public string Rewrite(string text, string? maker) =>
        Maker is null || Maker.Split('/').Contains(maker) ? Shape.Replace(text, ReadsAs) : text;
}
