using BearingAdvisor.Lubrication;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>What goes on the drawing and in the maintenance plan, a row each.</summary>
internal static class Specification
{
    public const double LongestLifeShownH = 1e6;

    public static IEnumerable<string[]> Rows(Results results)
    {
        // A bearing that does not pass is not specified.
        if (results.NearestMiss is not null)
        {
            return [];
        }

        return
        [
            .. BearingRows(results),
            .. ContactSummary.Rows(results),
            .. LubricationRows(results),
            .. DrawingRows(results),
            .. PlainSpecification.Rows(results),
            .. BushRows(results),
        ];
    }

    public static string Hours(double life) => life > LongestLifeShownH ? "over a million hours" : $"{Number(life)} h";

    private static IEnumerable<string[]> BearingRows(Results results)
    {
        if (results.PermissibleRadialLoadN is not null || results.PermissibleAxialLoadN is not null)
        {
            var loads =
                Phrase.IfKnown("radial ", results.PermissibleRadialLoadN, " N ")
                + Phrase.IfKnown("axial ", results.PermissibleAxialLoadN, " N");
            yield return ["Highest load", loads.Trim()];
        }

        if (results is { OrderDesignation: { } order, Bearing: { } bearing })
        {
            yield return ["Order", $"{order} ({bearing.Maker})"];
        }

        if (results.OtherMakers is [_, ..] otherMakers)
        {
            yield return ["Other makers", PartsSummary.Of(otherMakers)];
        }

        if (results.Joint is { } joint)
        {
            yield return ["Life", PartsSummary.Of(joint)];
        }

        if (results is { BasicLifeH: { } life, EquivalentLoadN: { } load })
        {
            var modified = Life("; modified life ", results.ModifiedLifeH);
            var ofGrease = Life("; grease life ", results.GreaseLifeH);
            var rating = Phrase.IfKnown("; the duty needs C = ", results.RequiredRatingKn, " kN");
            yield return ["Life", $"L10 {Hours(life)} at P = {Number(load)} N{modified}{ofGrease}{rating}"];
        }

        if (results.Thermal is { } thermal)
        {
            yield return ["Friction", HeatSummary.Friction(thermal)];
            yield return ["Heat", HeatSummary.Heat(thermal, results.Lubrication?.Method)];
        }
        else if (results.Friction is { } friction)
        {
            // Records from before the heat balance hold only this figure.
            yield return ["Friction", $"about {Number(friction.PowerW)} W, without seals"];
        }
    }

    private static IEnumerable<string[]> LubricationRows(Results results)
    {
        if (results.Lubrication is not { } lubrication)
        {
            yield break;
        }

        yield return ["Lubrication", lubrication.Method.Replace('-', ' ') + Phrase.IfKnown(". ", lubrication.Advice)];
        if (lubrication.Specification is { } product)
        {
            var runnerUp = Phrase.IfKnown(". Or else ", lubrication.RunnerUp);
            yield return ["Lubricant", $"{product.Name}: {Naming.Of(product)}{runnerUp}"];
        }

        if (lubrication.Changeover is { } changeover)
        {
            yield return ["Changeover", ChangeoverInWords(changeover)];
        }

        var firstFill = Phrase.IfKnown("first fill of the bearing ", results.FirstFillCm3, " cm³");
        string[] duties = [firstFill, Upkeep.InWords(results)];
        var upkeep = string.Join("; ", duties.Where(duty => duty.Length > 0));
        if (upkeep.Length > 0)
        {
            yield return ["Upkeep", upkeep];
        }

        if (results is { GreaseLifeH: { } greaseLife, BasicLifeH: null })
        {
            var renewal = results.RelubricationIntervalH is null ? "; it is not regreased" : " if never regreased";
            yield return ["Grease life", Hours(greaseLife) + renewal];
        }

        if (results is { Bearing.IsClosed: true, GreaseLifeH: null, StaticSafety: null })
        {
            yield return ["Grease life", "not known for this closed bearing and duty; ask its maker"];
        }

        if (results.AssumedLoadN is { } load)
        {
            yield return ["Load", $"assumed to be {Number(load)} N; the bearing's life is not checked"];
        }

        if (results.Seals is { Choice: { } choice } seal)
        {
            yield return ["Seal", SealInWords(choice, seal)];
        }
    }

    private static IEnumerable<string[]> BushRows(Results results)
    {
        if (results.Bush is { } bush)
        {
            yield return ["Fits", PartsSummary.Of(bush)];
        }
    }

    private static string ChangeoverInWords(string changeover) =>
        changeover switch
        {
            "same" => "none needed",
            "test" => "not known to mix: clean out, or test",
            _ => changeover,
        };

    private static string SealInWords(string choice, SealAdvice seal)
    {
        var guard = seal.Guard?.Replace("v-", "V-", StringComparison.Ordinal);
        return choice.Replace('-', ' ')
            + Phrase.IfKnown(" of ", seal.Material)
            + Phrase.IfKnown(", with a ", guard, " outside")
            + Phrase.IfKnown(". ", seal.Counterface);
    }

    private static IEnumerable<string[]> DrawingRows(Results results)
    {
        if (results is not { Fits: { } fits, Mounting: { } mounting })
        {
            yield break;
        }

        var isOnSleeve = results.Bearing?.Sleeve is not null;
        var seat =
            Fit(fits.Shaft, fits.ShaftLowerUm, fits.ShaftUpperUm) + Phrase.IfKnown(", Ra ", mounting.ShaftRaUm, " µm");
        var abutment =
            SizeLimit("; shoulder at least ", mounting.ShaftShoulderMinMm)
            + SizeLimit("; fillets at most ", mounting.FilletMaxMm);
        var diameter = SizeLimit("", results.Bearing?.ShaftMm);

        // A sleeve needs no shoulder, and its shaft is not the bearing's bore.
        var shaft = isOnSleeve ? $"{diameter} {seat}" : seat + abutment;
        yield return ["Shaft", shaft.Trim()];

        var housing =
            Fit(fits.Housing, fits.HousingLowerUm, fits.HousingUpperUm)
            + Phrase.IfKnown(", Ra ", mounting.HousingRaUm, " µm")
            + SizeLimit("; shoulder at most ", mounting.HousingShoulderMaxMm);
        yield return ["Housing", results.Housing is { } size ? PartsSummary.Of(size) : housing];

        var clearance = Phrase.IfKnown("clearance ", results.Clearance?.Group, ", ");
        yield return ["Execution", $"{clearance}precision class {mounting.PrecisionClass}, {mounting.Cage} cage"];
        if (mounting.Advice.Count > 0)
        {
            yield return ["Mounting", string.Join(' ', mounting.Advice)];
        }
    }

    private static string Life(string lead, double? hours) => hours is { } known ? lead + Hours(known) : "";

    // A limit of size is not rounded to three digits.
    private static string SizeLimit(string lead, double? millimetres) =>
        millimetres is null ? "" : FormattableString.Invariant($"{lead}{millimetres:0.##} mm");

    private static string Fit(string? name, double? lower, double? upper) =>
        lower is null
            ? name ?? "fit not tabulated"
            : FormattableString.Invariant($"{name} ({lower:+0.#;-0.#;0}/{upper:+0.#;-0.#;0} µm)");
}
