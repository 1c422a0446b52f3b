using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>What is ordered and who makes it, in words.</summary>
internal static class PartsSummary
{
    public const string Heading = "To order";

    /// <summary>Count, kind and designation.</summary>
    public static List<string[]> Rows(IEnumerable<Part>? parts) => [.. (parts ?? []).Select(Row)];

    public static string Of(HousingSize housing)
    {
        var bolts = $"{housing.Bolts} {housing.Bolt}".Trim();
        return $"{housing.Maker} {housing.Designation}"
            + Phrase.IfKnown("; centre height ", housing.CentreHeightMm, " mm")
            + (bolts.Length > 0 ? $"; bolts {bolts}" : "")
            + Phrase.IfKnown(", ", housing.BoltSpacingMm, " mm apart")
            + Phrase.IfKnown("; length ", housing.LengthMm, " mm")
            + Phrase.IfKnown("; first fill ", housing.GreaseG, " g");
    }

    public static string Of(IReadOnlyList<Candidate> otherMakers)
    {
        var holding = otherMakers.Where(other => other.Verdict <= Verdict.Marginal).ToList();
        var names = holding.Select(other =>
            other.Verdict == Verdict.Marginal ? $"{other.Name} (marginal)" : other.Name
        );
        var failing = otherMakers
            .Where(other => other.Verdict > Verdict.Marginal)
            .Select(other => $"{other.Name} ({Summary.Title(other.Faults[0])})")
            .ToList();
        string[] sentences =
        [
            holding.Count > 0 ? $"These pass too: {Wording.Of(names)}." : "",
            failing.Count > 0 ? $"These do not: {Wording.Of(failing)}." : "",
        ];
        return string.Join(' ', sentences).Trim();
    }

    public static string Of(JointFigures joint)
    {
        var life = joint.LifeH is { } hours ? Specification.Hours(hours) : "not known";
        var onFirstFill =
            joint.FirstFillLifeH < joint.LifeH
                ? Phrase.IfKnown("; without regreasing ", joint.FirstFillLifeH, " h")
                : "";
        return life
            + Phrase.IfKnown(" at p = ", joint.PressureMpa, " MPa")
            + Phrase.IfKnown(" and v = ", joint.SpeedMmS, " mm/s")
            + onFirstFill;
    }

    public static string Of(BushFit bush)
    {
        var clearance = bush is { ClearanceMinUm: { } least, ClearanceMaxUm: { } most }
            ? $"running clearance {Number(least)} to {Number(most)} µm"
            : "the running clearance is not in the catalogue";
        var housing = bush.HousingClass is null
            ? "the housing's fit is not in the catalogue"
            : $"housing {Naming.Figure(bush.OutsideMm)} {bush.HousingClass}";
        return Phrase.IfKnown("bore ", bush.BoreClass, ", ")
            + Phrase.IfKnown("shaft ", bush.ShaftClass, "; ")
            + $"{clearance}; {housing}";
    }

    private static string[] Row(Part part)
    {
        var count = part.Kind is "grease" or "oil" ? "" : $"{part.Count} × ";
        var name = $"{part.Maker} {part.Designation}".Trim() + Phrase.IfKnown(" (", part.Remark, ")");
        return [count + part.Kind.Replace('-', ' '), name];
    }
}
