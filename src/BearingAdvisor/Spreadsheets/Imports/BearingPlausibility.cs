using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Sets a bearing that is to be imported against its own designation and against its like in the catalogue.</summary>
internal sealed class BearingPlausibility(Catalog catalog)
{
    /// <summary>How far a rating may be from that of the nearest catalogue bearing, scaled by section. A wrong unit is off by 100 or more.</summary>
    public const double Spread = 6;

    private readonly Lazy<ILookup<BearingType, Bearing>> known = new(() =>
        catalog.Search(new()).Where(bearing => bearing.Import is null).ToLookup(bearing => bearing.Type)
    );

    public void Check(ImportRow row)
    {
        row.Choose("system", "iso", "gost");
        row.Choose("type", [.. Enum.GetValues<BearingType>().Select(type => Wording.Name(type))]);
        row.Choose("sealing", DescriptionValidator.Sealings);
        row.Choose("design", DescriptionValidator.Designs);
        var (bore, outside, width) = (row.Number("d_mm") ?? 0, row.Number("D_mm") ?? 0, row.Number("B_mm") ?? 0);
        row.RequireWithin("d_mm", 0.5, 10_000);
        row.RequireWithin("D_mm", 1.03 * bore, 5 * bore + 10, "D is the outside diameter and d the bore.");
        row.RequireWithin("B_mm", (outside - bore) / 20, 2 * outside);
        var type = TypeOf(row, bore);
        foreach (
            var (column, rating) in new (string, Func<Bearing, double?>)[]
            {
                ("C_kN", like => like.DynamicRatingKn),
                ("C0_kN", like => like.StaticRatingKn),
            }
        )
        {
            var expected = Expected(known.Value[type], bore, outside, width, rating);
            row.RequireWithin(
                column,
                expected / Spread,
                expected * Spread,
                (row.Number(column) / expected) switch
                {
                    > 250 => "Are these N, under a header of kN?",
                    < 1.0 / 250 => "Are these kN, under a header of N?",
                    _ => "",
                }
            );
        }

        row.RequireWithin("Pu_kN", 0, (row.Number("C0_kN") ?? 0) / 4);
        Array.ForEach(["n_ref_rpm", "n_limit_rpm", "n_grease_rpm", "n_oil_rpm"], column =>
            row.RequireWithin(column, 1, 8e6 / (bore + outside))
        );
        Array.ForEach(["e", "Y", "Y0", "Y1", "Y2"], column => row.RequireWithin(column, 0.1, 12));
        Array.ForEach(["a_mm", "r_min_mm", "da_min_mm", "Da_max_mm"], column =>
            row.RequireWithin(column, 0.01, 2 * outside)
        );
        row.RequireWithin("contact_angle_deg", 0, new Bearing { Type = type }.IsThrust ? 90 : 45);
        row.RequireWithin("f0", 1, 20);
        row.RequireWithin("kr", 0.001, 1);
        row.RequireWithin("rows", 1, 4);
        row.RequireWithin("mass_kg", 1e-6, 1e5);
    }

    /// <summary>The rating of the nearest in size, in proportion to the section.</summary>
    public static double Expected(
        IEnumerable<Bearing> likes,
        double bore,
        double outside,
        double width,
        Func<Bearing, double?> rating
    ) =>
        likes.MinBy(like =>
            Math.Abs(Math.Log(like.BoreMm / bore ?? 1))
            + Math.Abs(Math.Log((like.OutsideMm - like.BoreMm) / (outside - bore) ?? 1))
            + Math.Abs(Math.Log(like.WidthMm / width ?? 1))
        )
            is { } nearest
            ? rating(nearest) * width * (outside - bore) / (nearest.WidthMm * (nearest.OutsideMm - nearest.BoreMm)) ?? 0
            : 0;

    /// <summary>Fills in what the designation tells. One that belongs to neither system needs its type.</summary>
    private BearingType TypeOf(ImportRow row, double bore)
    {
        var designation = row.Text("designation") ?? "";
        var readings = catalog
            .Markings.Read(designation)
            .Where(reading => Wording.Name(reading.System) == (row.Text("system") ?? Wording.Name(reading.System)))
            .ToList();
        var sized = readings.FindAll(reading => Math.Abs(reading.BoreMm - bore) < 0.01);
        Require(
            readings.Count == 0 || sized.Count > 0,
            "d_mm",
            $"{Wording.Number(bore)} mm does not fit {designation}, whose bore is {Wording.Of(readings.FirstOrDefault()?.BoreMm)} mm. Mend one of the two."
        );
        var typed = sized.FindAll(reading =>
            Wording.Name(reading.Kind.Type) == (row.Text("type") ?? Wording.Name(reading.Kind.Type))
        );
        Require(
            sized.Count == 0 || typed.Count > 0,
            "type",
            $"{row.Text("type")} does not fit {designation}, which is {Wording.Of(sized.FirstOrDefault()?.Kind.Type)}. Mend one of the two."
        );

        // 6208 is a GOST number too, but not one that anybody makes.
        typed = typed.FindAll(reading => catalog.WithNumber(reading).Count > 0) is [_, ..] made ? made : typed;
        Require(
            typed.DistinctBy(reading => reading.Kind.Type).Count() < 2,
            "type",
            $"{designation} is {string.Join(" and ", typed.Select(reading => $"{Wording.Name(reading.Kind.Type)} in {Wording.Name(reading.System)}"))}. Add a column type or system."
        );
        var marking = typed.FirstOrDefault();
        row["system"] = marking is null ? null : Wording.Name(marking.System);
        row["sealing"] ??= marking?.Effect("closure")?.Replace("light-", "", StringComparison.Ordinal) ?? "open";
        row["type"] ??= marking is null
            ? throw new CaseException(
                "type",
                $"{Spelling.Quote(designation)} does not tell it. Add a column type, with values such as deep-groove-ball."
            )
            : Wording.Name(marking.Kind.Type);
        Require(
            marking is not null || row.Text("type") != "cylindrical-roller" || row.Text("design") is not null,
            "design",
            "a cylindrical bearing needs it, as it says which thrust the flanges take. Give NU, N, NJ, NF or NUP."
        );
        return Wording.Parse<BearingType>(row.Text("type") ?? "");
    }
}
