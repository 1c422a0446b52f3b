using BearingAdvisor.Presentation;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>One position on a lubrication route.</summary>
/// <param name="Remark">Its faults and cautions, or why its row could not be read.</param>
internal sealed record RouteStop(int Row, string? Tag, string? Bearing, string? Remark)
{
    public static string[] Headers { get; } = ["position", "bearing", "lubricant", "amount", "due after", "remark"];

    public string? Product { get; init; }

    public double? Grams { get; init; }

    /// <summary>Its own, which is at least that of its round.</summary>
    public double? IntervalH { get; init; }

    public double? GreaseLifeH { get; init; }

    public double? OilChangeMonths { get; init; }

    /// <summary>It failed, could not be checked or could not be read, so it has no upkeep to follow.</summary>
    public bool NeedsAttention { get; init; }

    internal string Place => string.IsNullOrEmpty(Tag) ? $"Row {Row}" : Tag;

    internal string[] Cells =>
        [Place, Bearing ?? "", Product ?? "", Phrase.IfKnown("", Grams, " g"), Due, Remark ?? ""];

    private string Due =>
        this switch
        {
            { IntervalH: { } hours } => $"{Wording.Number(hours)} h",
            { OilChangeMonths: { } months } => $"{Wording.Number(months)} months",
            { GreaseLifeH: { } life } => $"grease life {Specification.Hours(life)}",
            _ => "",
        };

    public static RouteStop Unread(RowOutcome outcome) =>
        new(outcome.Row, outcome.Tag, Bearing: null, outcome.Why) { NeedsAttention = true };

    public static RouteStop Of(RowOutcome outcome, Answer answer)
    {
        var results = answer.Results;
        RouteStop stop = new(outcome.Row, outcome.Tag, answer.Input.Designation, outcome.Why);
        if (!LubricationPlan.CanBeFollowed(answer))
        {
            return stop with { NeedsAttention = true };
        }

        return stop with
        {
            Product = results.Lubrication?.Product,
            Grams = results.RelubricationG,
            IntervalH = results.RelubricationIntervalH,
            GreaseLifeH = results.GreaseLifeH,
            OilChangeMonths = results.OilChangeMonths,
        };
    }
}
