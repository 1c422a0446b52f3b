using BearingAdvisor.Lubrication;
using static BearingAdvisor.Reasoning.Wording;

namespace BearingAdvisor.Presentation;

/// <summary>What goes on the drawing and in the maintenance plan, a row each.</summary>
internal static class Specification
{
    public static IEnumerable<string[]> Rows(Results results) =>
        results.NearestMiss is not null
            ? []
            : Rolling(results)
                .Concat(Lubrication(results))
                .Concat(Drawing(results))
                .Concat(PlainSpecification.Rows(results));

    public static string Hours(double life) => life > 1e6 ? "over a million hours" : $"{Number(life)} h";

    private static IEnumerable<string[]> Rolling(Results results)
    {
        if (results is { OrderDesignation: { } order, Bearing: { } bearing })
        {
            yield return ["Order", $"{order} ({bearing.Maker})"];
        }

        if (results is { BasicLifeH: { } life, EquivalentLoadN: { } load })
        {
            yield return
            [
                "Life",
                $"L10 {Hours(life)} at P = {Number(load)} N"
                    + Part("; modified life ", results.ModifiedLifeH, Hours)
                    + Part("; mean grease life ", results.GreaseLifeH, Hours),
            ];
        }

        if (results.Friction is { } friction)
        {
            yield return ["Friction", $"about {Number(friction.PowerW)} W, without seals"];
        }
    }

    private static IEnumerable<string[]> Lubrication(Results results)
    {
        if (results.Lubrication is not { } lubrication)
        {
            yield break;
        }

        yield return
        [
            "Lubrication",
            lubrication.Method.Replace('-', ' ') + (lubrication.Advice is null ? "" : $". {lubrication.Advice}"),
        ];
        if (lubrication.Specification is { } product)
        {
            yield return
            [
                "Lubricant",
                $"{product.Name}: {Naming.Of(product)}"
                    + (lubrication.RunnerUp is { } other ? $". Or else {other}" : ""),
            ];
        }

        if (lubrication.Changeover is { } changeover)
        {
            yield return
            [
                "Changeover",
                changeover switch
                {
                    "same" => "none needed",
                    "test" => "not known to mix: clean out, or test",
                    _ => changeover,
                },
            ];
        }

        string[] upkeep =
        [
            Part("first fill of the bearing ", results.FirstFillCm3, volume => $"{Number(volume)} cm³"),
            Upkeep.InWords(results),
        ];
        if (upkeep.Any(part => part.Length > 0))
        {
            yield return ["Upkeep", string.Join("; ", upkeep.Where(part => part.Length > 0))];
        }

        if (results.Seals is { Choice: { } choice } seal)
        {
            var words =
                choice.Replace('-', ' ')
                + (seal.Material is null ? "" : $" of {seal.Material}")
                + (
                    seal.Guard is null
                        ? ""
                        : $", with a {seal.Guard.Replace("v-", "V-", StringComparison.Ordinal)} outside"
                );
            yield return ["Seal", words + (seal.Counterface is null ? "" : $". {seal.Counterface}")];
        }
    }

    private static IEnumerable<string[]> Drawing(Results results)
    {
        if (results is not { Fits: { } fits, Mounting: { } mounting })
        {
            yield break;
        }

        yield return
        [
            "Shaft",
            Fit(fits.Shaft, fits.ShaftLowerUm, fits.ShaftUpperUm)
                + Part(", Ra ", mounting.ShaftRaUm, Microns)
                + Part("; shoulder at least ", mounting.ShaftShoulderMinMm, Millimetres)
                + Part("; fillets at most ", mounting.FilletMaxMm, Millimetres),
        ];
        yield return
        [
            "Housing",
            Fit(fits.Housing, fits.HousingLowerUm, fits.HousingUpperUm)
                + Part(", Ra ", mounting.HousingRaUm, Microns)
                + Part("; shoulder at most ", mounting.HousingShoulderMaxMm, Millimetres),
        ];
        yield return
        [
            "Execution",
            (results.Clearance?.Group is { } group ? $"clearance {group}, " : "")
                + $"precision class {mounting.PrecisionClass}, {mounting.Cage} cage",
        ];
        if (mounting.Advice.Count > 0)
        {
            yield return ["Mounting", string.Join(' ', mounting.Advice)];
        }
    }

    private static string Part(string lead, double? value, Func<double, string> words) =>
        value is { } known ? lead + words(known) : "";

    private static string Microns(double value) => $"{Number(value)} µm";

    // A limit of size is not rounded.
    private static string Millimetres(double value) => FormattableString.Invariant($"{value:0.##} mm");

    private static string Fit(string? name, double? lower, double? upper) =>
        lower is null
            ? name ?? "fit not tabulated"
            : FormattableString.Invariant($"{name} ({lower:+0.#;-0.#;0}/{upper:+0.#;-0.#;0} µm)");
}
