using BearingAdvisor.Input;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Finds the catalogue row for a designation however it is typed, and says what it had to assume.</summary>
internal sealed class BearingFinder(Catalog catalog, BearingCase seat)
{
    public (Bearing Bearing, List<string> Assumed) Find(string typed)
    {
        if (Own(typed).MinBy(row => row.DynamicRatingKn) is { } own)
        {
            return (own, []);
        }

        var (readings, maker, found) = Look(typed);
        if (found.Count > 1)
        {
            var meanings = found.Select(match => $"{match.Reading.System.ToString().ToUpperInvariant()} ({Wording.Name(match.Reading.Kind.Type)}, bore {Wording.Number(match.Reading.BoreMm)} mm)");
            throw new CaseException("bearing", $"{Spelling.Quote(typed)} is valid in both {string.Join(" and ", meanings)}. Give system (iso or gost) or maker.");
        }

        var (marking, rows) = found[0];
        var bearing = rows.OrderBy(row => row.DynamicRatingKn).ThenBy(row => row.StaticRatingKn).ThenBy(row => row.LimitingSpeedRpm ?? row.GreaseSpeedRpm).First();
        List<string> assumed = [];
        if (maker is null && readings.Find(other => other != marking && other.FullyRead) is { } rival)
        {
            assumed.Add($"{typed} is read as {marking.System.ToString().ToUpperInvariant()}. As {rival.System.ToString().ToUpperInvariant()} it would be a {Wording.Name(rival.Kind.Type)} bearing, which is not in the catalogue.");
        }

        if (rows.Count > 1)
        {
            assumed.Add($"{bearing.Name} is the lowest rated of {rows.Count} matches: {string.Join(", ", rows.Select(row => row.Name))}.");
        }
        else if (maker is null || !IsSpelt(bearing, typed))
        {
            assumed.Add($"The figures for {typed} are those of {bearing.Name}, the only match.");
        }

        var unmatched = DesignMarks(marking).Except(DesignMarks(MarkingOf(bearing) ?? marking)).ToList();
        if (unmatched.Count > 0)
        {
            assumed.Add($"No catalogue row has the marks {string.Join(", ", unmatched)}; they are taken to leave the ratings and speeds unchanged.");
        }

        var stabilised = marking.Effect("stabilised") is { } celsius ? MarkingText.Number(celsius) : (double?)null;
        var marked = bearing with
        {
            HasUnlistedMarks = unmatched.Count > 0,
            StabilisedC = stabilised,
            Variant = marking.Effect("variant") ?? bearing.Variant,
            Cage = marking.Effect("cage") ?? bearing.Cage,
            Clearance = marking.Class("clearance"),
            Precision = marking.Class("precision"),
        };
        return marking.Effect("arrangement") is not { } arrangement ? (marked, assumed)
            : marked.IsAdjusted ? (MatchedSet.Of(marked, arrangement), assumed)
            : throw new CaseException("bearing", $"{Spelling.Quote(typed)} is a set, and only single-row angular contact and tapered bearings are rated in sets. Check one bearing under its share of the load.");
    }

    /// <summary>Every row that fits, in either system.</summary>
    public List<Bearing> FindAll(string typed) => Own(typed) is [_, ..] own ? own : [.. Look(typed).Found.SelectMany(match => match.Rows)];

    /// <summary>Fills in the design of a described bearing from its designation or its rows. Never a rating.</summary>
    public static (Bearing Bearing, List<string> Assumed) Complete(Catalog catalog, Bearing described)
    {
        var marking = catalog.Markings.Read(described.Designation ?? "").FirstOrDefault(reading => reading.Kind.Type == described.Type);
        var bearing = described with
        {
            Design = described.Design ?? marking?.Kind.Design ?? (described is { Type: BearingType.AngularContactBall, Rows: 2 } ? "double-row" : null),
            DimensionSeries = described.DimensionSeries ?? marking?.DimensionSeries,
            Sealing = described.Sealing ?? marking?.Effect("closure")?.Replace("light-", "", StringComparison.Ordinal) ?? "open",
        };
        return (bearing, bearing is { Type: BearingType.CylindricalRoller, Design: null } ? ["With no design given, it is taken as NU, which carries no axial load."] : []);
    }

    private List<Bearing> Own(string typed) => [.. catalog.Unsystematic(typed).Where(row => MarkingText.Key(row.Maker ?? "") == MarkingText.Key(seat.Maker ?? row.Maker ?? ""))];

    private (List<Marking> Readings, string? Maker, List<(Marking Reading, List<Bearing> Rows)> Found) Look(string typed)
    {
        Spelling.RequireShort("bearing", typed);
        var readings = catalog.Markings.Read(typed).Where(reading => reading.System == (seat.System ?? reading.System)).ToList();
        var maker = seat.Maker is null
            ? catalog.Makers.FirstOrDefault(name => name != "GOST" && MarkingText.Fold(typed).Split(' ').Contains(name))
            : Spelling.OneOf("maker", seat.Maker, catalog.Makers);
        var found = readings.Select(reading => (Reading: reading, Rows: Exact(Matches(reading, maker), typed))).Where(match => match.Rows.Count > 0).ToList();
        return found.Count > 0 ? (readings, maker, found) : throw NotFound(typed, readings, maker);
    }

    private List<Bearing> Matches(Marking typed, string? maker)
    {
        var rows = catalog.WithNumber(typed).Where(row => row.Maker == (maker ?? row.Maker))
            .Select(row => (Row: row, Marking: MarkingOf(row) ?? typed))
            .Where(entry => Closure(entry.Marking) == Closure(typed) && entry.Row.Variant == "stainless" == (typed.Effect("variant") == "stainless")).ToList();

        // Prefer rows that carry every typed design mark, and of each maker the row that carries no others.
        var wanted = DesignMarks(typed);
        if (!rows.Exists(entry => DesignMarks(entry.Marking).SetEquals(wanted)))
        {
            // A cage alone must not lead to a stronger design that happens to have it, as from 6205 TN9 to 6205 ETN9.
            wanted.ExceptWith(typed.Marks.Where(mark => mark.Effect is "cage=polymer" or "cage=machined" or "cage=pressed").Select(mark => MarkingText.Fold(mark.Code)));
        }

        var carrying = rows.FindAll(entry => DesignMarks(entry.Marking).IsSupersetOf(wanted));
        if (carrying.Count == 0 && typed.FullyRead && !typed.Marks.Any(mark => mark.Effect == "other-ratings" || (mark.Effect == "tapered-only" && typed.Kind.Type != BearingType.TaperedRoller)))
        {
            carrying = rows.FindAll(entry => Angle(typed) is not { } angle || entry.Row.ContactAngleDeg == angle);
        }

        return [.. carrying.GroupBy(entry => entry.Row.Maker)
            .SelectMany(ofMaker => ofMaker.Any(entry => DesignMarks(entry.Marking).SetEquals(wanted)) ? ofMaker.Where(entry => DesignMarks(entry.Marking).SetEquals(wanted)) : ofMaker)
            .Select(entry => entry.Row)];
    }

    private Marking? MarkingOf(Bearing row) => catalog.Markings.Read(row.Designation ?? "", row.System ?? default);

    // Within one maker's range a designation typed in full means that row alone.
    private static List<Bearing> Exact(List<Bearing> rows, string typed) =>
        rows.FindAll(row => IsSpelt(row, typed) || !rows.Exists(other => other.Maker == row.Maker && IsSpelt(other, typed)));

    private static bool IsSpelt(Bearing row, string typed) => MarkingText.Key(MarkingText.Bare(typed)) == MarkingText.Key(row.Designation ?? "");

    private static string? Closure(Marking marking) => marking.Effect("closure");

    // On a double-row bearing the same letters stand for a design, not an angle.
    private static double? Angle(Marking marking) =>
        marking.Kind is { Type: BearingType.AngularContactBall, Design: null } && marking.Effect("angle") is { } angle ? MarkingText.Number(angle) : null;

    // Clearance, precision, grease and heat treatment change no catalogue figure; closures are compared by kind.
    private static HashSet<string> DesignMarks(Marking marking) => [.. marking.Marks
        .Where(mark => mark.Position == "suffix" || (mark.Position == "prefix" && marking.System == DesignationSystem.Iso))
        .Where(mark => mark.Effect?.Split('=')[0] is not ("closure" or "stabilised" or "arrangement"))
        .Select(mark => MarkingText.Fold(mark.Code))];

    private CaseException NotFound(string typed, List<Marking> readings, string? maker)
    {
        var siblings = readings.SelectMany(catalog.WithNumber).Select(row => row.Name).Take(8).ToList();
        var hint = MarkingText.Key(typed).StartsWith(MarkingText.Key("UC"), StringComparison.Ordinal) ? " Insert bearings and mounted units are not covered."
            : siblings.Count > 0 ? $" With that number it has {string.Join(", ", siblings)}." : Spelling.Suggest(MarkingText.Bare(typed).Replace('O', '0'), catalog.Designations());
        return new("bearing", $"{Spelling.Quote(typed)} is not in the catalogue{(maker is null ? "" : " under " + maker)}.{hint} Try catalog search, or give the bearing's own figures in a case file.");
    }
}
