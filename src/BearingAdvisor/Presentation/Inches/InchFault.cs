using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation.Inches;

/// <summary>Messages about bad input, for a reader who typed inches and would not know the metric figure.</summary>
internal static class InchFault
{
    /// <summary>The fault's problem. For an inch reader, a value out of range has inch figures beside it.</summary>
    public static string ProblemOf(CaseException fault)
    {
        if (!ReaderUnits.AreInches || fault.Range is not { } range || InchText.UnitOfField(fault.Field) is not { } unit)
        {
            return fault.Problem;
        }

        string Figure(double metric) => Wording.Number(unit.FromMetric(metric));
        return range.Problem(
            ofValue: $" ({Figure(range.Value)} {unit.Name})",
            ofRange: $" (about {Figure(range.Least)} to {Figure(range.Most)} {unit.Name})"
        );
    }

    public static string MessageOf(CaseException fault) => $"{fault.Field}: {ProblemOf(fault)}";
}
