using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>The loads inside a bearing, and its preload, in words.</summary>
internal static class ContactSummary
{
    public static IEnumerable<string[]> Rows(Results results)
    {
        if (results.Contact is { } contact)
        {
            yield return ["Inside", Loads(contact) + Life(contact)];
            yield return ["Stiffness", Stiffness(contact)];
        }

        if (results.Preload is { } preload)
        {
            yield return Row(preload);
        }
    }

    private static string[] Row(Preload preload)
    {
        if (preload.EndPlayUm is { } playUm)
        {
            var cold = playUm > 0 ? $"at least {Number(playUm)} µm cold" : "just none cold, as warming loosens it";
            return ["End play", $"{cold}; no preload"];
        }

        var force = $"{preload.Kind}, {Of(preload.ForceN)}{Phrase.IfKnown(" to ", preload.MostForceN, "")} N";
        var firmness =
            Phrase.IfKnown("; lifts off at ", preload.LiftOffN, " N")
            + Phrase.IfKnown("; axial stiffness ", preload.AxialStiffnessNUm, " N/µm");
        var cost =
            Phrase.IfKnown($". At {Of(preload.ForceN)} N it leaves ", 100 * preload.LifeShare, " % of the life")
            + Phrase.IfKnown(", and adds about ", preload.PowerW, " W");
        var counted = preload.IsGiven ? "" : ". Give preload to have it counted in the other figures";
        return ["Preload", force + firmness + cost + counted];
    }

    private static string Loads(ContactFigures contact)
    {
        var elements = contact.Geometry.ElementLengthMm is null ? "balls" : "rollers";
        var estimated = contact.GeometryOrigin == "estimated" ? " (geometry estimated)" : "";
        return $"{contact.LoadedElements} of {contact.Geometry.RollingElements} {elements} loaded{estimated}, "
            + $"the heaviest with {Number(contact.MaxElementLoadN)} N at {Number(contact.MaxStressMpa)} MPa"
            + Phrase.IfKnown("; running clearance ", contact.OperatingClearanceUm, " µm")
            + (contact.TiltDeg == 0 ? "" : $"; tilt {Number(Math.Round(Math.Abs(contact.TiltDeg), 4))}°");
    }

    private static string Life(ContactFigures contact)
    {
        var life = contact.ReferenceLifeH is { } hours ? $"; reference life {Specification.Hours(hours)}" : "";
        var factor = contact.LifeFactor < 1 ? $"; life factor {Of(contact.LifeFactor)}" : "";
        return life + factor;
    }

    private static string Stiffness(ContactFigures contact) =>
        $"radial {Number(contact.RadialStiffnessNUm)} N/µm at {Number(Math.Round(contact.RadialDeflectionUm, 3))} µm"
        + Phrase.IfKnown("; axial ", contact.AxialStiffnessNUm, " N/µm");
}
