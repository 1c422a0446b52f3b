using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Imports;

/// <summary>Sets a bearing to be imported against its own designation and its like in the catalogue.</summary>
internal sealed class BearingPlausibility(Catalog catalog)
{
    /// <summary>
    /// The factor by which a rating may differ from that of the nearest catalogue bearing, scaled by section. A wrong
    /// unit is off by 100 or more.
    /// </summary>
    public const double Spread = 6;

    // A rating that is off by more than this factor has probably mixed up N and kN.
    private const double WrongUnitFactor = 250;

    // The speed in rpm times the sum of bore and outside diameter in mm.
    private const double HighestSpeedFactor = 8e6;
    private const double BoreToleranceMm = 0.01;

    private readonly Lazy<ILookup<BearingType, Bearing>> known = new(() =>
        catalog.Search(new()).Where(bearing => bearing.Import is null).ToLookup(bearing => bearing.Type)
    );

    public void Check(ImportRow row)
    {
        row.Choose("system", "iso", "gost");
        row.Choose("type", [.. Enum.GetValues<BearingType>().Select(type => Wording.Name(type))]);
        row.Choose("sealing", DescriptionValidator.Sealings);
        row.Choose("design", DescriptionValidator.Designs);
        var bore = row.Number("d_mm") ?? 0;
        var outside = row.Number("D_mm") ?? 0;
        var width = row.Number("B_mm") ?? 0;
        ImportBounds.Require(ImportKind.Bearings, row, "d_mm");
        row.RequireWithin("D_mm", 1.03 * bore, 5 * bore + 10, "D is the outside diameter and d the bore.");
        row.RequireWithin("B_mm", (outside - bore) / 20, 2 * outside);
        var type = TypeOf(row, bore);
        var likes = known.Value[type];
        RequireRatingNear(row, "C_kN", Expected(likes, bore, outside, width, like => like.DynamicRatingKn));
        RequireRatingNear(row, "C0_kN", Expected(likes, bore, outside, width, like => like.StaticRatingKn));
        row.RequireWithin("Pu_kN", 0, (row.Number("C0_kN") ?? 0) / 4);

        var highestSpeed = HighestSpeedFactor / (bore + outside);
        row.RequireEachWithin(["n_ref_rpm", "n_limit_rpm", "n_grease_rpm", "n_oil_rpm"], 1, highestSpeed);
        ImportBounds.Require(ImportKind.Bearings, row, "e", "Y", "Y0", "Y1", "Y2");
        row.RequireEachWithin(["a_mm", "r_min_mm", "da_min_mm", "Da_max_mm"], 0.01, 2 * outside);
        row.RequireWithin("contact_angle_deg", 0, new Bearing { Type = type }.IsThrust ? 90 : 45);
        ImportBounds.Require(ImportKind.Bearings, row, "f0", "kr", "rows", "mass_kg");
    }

    /// <summary>The rating of the nearest in size, in proportion to the section.</summary>
    public static double Expected(
        IEnumerable<Bearing> likes,
        double bore,
        double outside,
        double width,
        Func<Bearing, double?> rating
    )
    {
        double Unlikeness(Bearing like) =>
            LogDistance(like.BoreMm / bore)
            + LogDistance((like.OutsideMm - like.BoreMm) / (outside - bore))
            + LogDistance(like.WidthMm / width);

        // A rod end has no outside diameter, and some inserts lack a width or a rating.
        var comparable = likes.Where(like => like is { OutsideMm: not null, WidthMm: not null } && rating(like) > 0);
        var nearest = comparable.MinBy(Unlikeness);
        if (nearest is null)
        {
            return 0;
        }

        var nearestSection = nearest.WidthMm * (nearest.OutsideMm - nearest.BoreMm);
        var scaled = rating(nearest) * width * (outside - bore) / nearestSection;
        return scaled ?? 0;
    }

    private static double LogDistance(double? ratio) => Math.Abs(Math.Log(ratio ?? 1));

    private static void RequireRatingNear(ImportRow row, string column, double expected)
    {
        var hint = (row.Number(column) / expected) switch
        {
            > WrongUnitFactor => "Are these N, under a header of kN?",
            < 1 / WrongUnitFactor => "Are these kN, under a header of N?",
            _ => ImportRow.UsualHint,
        };
        row.RequireWithin(column, expected / Spread, expected * Spread, hint);
    }

    /// <summary>Fills in what the designation tells. One that belongs to neither system needs its type.</summary>
    private BearingType TypeOf(ImportRow row, double bore)
    {
        var designation = row.Text("designation") ?? "";
        var marking = MarkingOf(designation, bore, row.Text("system"), row.Text("type"));
        row["sealing"] ??= marking?.Sealing ?? "open";
        if (marking is null)
        {
            row["system"] = null;
            RequireTypeGiven(row, designation);
        }
        else
        {
            row["system"] = Wording.Name(marking.System);
            row["type"] ??= Wording.Name(marking.Kind.Type);
        }

        return Wording.Parse<BearingType>(row.Text("type") ?? "");
    }

    private static void RequireTypeGiven(ImportRow row, string designation)
    {
        Require(
            row["type"] is not null,
            "type",
            $"{Spelling.Quote(designation)} does not tell it. Add a column type, with values such as deep-groove-ball."
        );
        Require(
            row.Text("type") != "cylindrical-roller" || row.Text("design") is not null,
            "design",
            "a cylindrical bearing needs it, as it says which thrust the flanges take. Give NU, N, NJ, NF or NUP."
        );
    }

    /// <summary>The reading of the designation that agrees with the row, or null if it has no reading.</summary>
    private Marking? MarkingOf(string designation, double bore, string? system, string? type)
    {
        var readings = catalog
            .Markings.Read(designation)
            .Where(reading => system is null || Wording.Name(reading.System) == system)
            .ToList();
        if (readings.Count == 0)
        {
            return null;
        }

        var ofBore = readings.FindAll(reading => Math.Abs((reading.BoreMm - bore) ?? 0) < BoreToleranceMm);
        Require(
            ofBore.Count > 0,
            "d_mm",
            $"{Wording.Number(bore)} mm does not fit {designation}, "
                + $"whose bore is {Wording.Of(readings[0].BoreMm)} mm. Mend one of the two."
        );
        var ofType = ofBore.FindAll(reading => type is null || Wording.Name(reading.Kind.Type) == type);
        Require(
            ofType.Count > 0,
            "type",
            $"{type} does not fit {designation}, which is {Wording.Of(ofBore[0].Kind.Type)}. Mend one of the two."
        );

        // 6208 is a GOST number too, but not one that anybody makes.
        var made = ofType.FindAll(reading => catalog.WithNumber(reading).Count > 0);
        var likely = made.Count > 0 ? made : ofType;
        var meanings = likely.Select(reading => $"{Wording.Name(reading.Kind.Type)} in {Wording.Name(reading.System)}");
        Require(
            likely.TrueForAll(reading => reading.Kind.Type == likely[0].Kind.Type),
            "type",
            $"{designation} is {string.Join(" and ", meanings)}. Add a column type or system."
        );
        return likely[0];
    }
}
