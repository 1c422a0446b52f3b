using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Spreadsheets.Tables;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>One row of a plant list, put to the advisor.</summary>
/// <param name="NotCounted">The headers of its cells, and the flags, that its kind of row has no use for.</param>
internal sealed record Position(Answer Answer, List<string> NotCounted)
{
    private const double BoreToleranceMm = 0.05;
    private const double MicronsInMm = 1000;

    /// <param name="givesLoads">False for a list with no column of loads, whose rows get only lubrication.</param>
    public static Position Consult(
        Consultant consultant,
        bool findsCures,
        Table table,
        Row row,
        BearingCase common,
        bool givesLoads
    )
    {
        var entries = table.Entries(row);
        RequireRadialLoad(table, row);
        try
        {
            var given = CaseBinder.Bind(entries, common);
            var (kind, asked) = givesLoads ? Question(given) : LubricationQuestion(given);
            var answer = consultant.Consult(kind, asked, findsCures);
            if (kind is AnswerKinds.Check or AnswerKinds.Lubricate)
            {
                RequireAgreement(given, answer.Results);
            }

            var notCounted = Unused(kind, given, asked).Select(stem => table.HeadingOf(stem)?.Text ?? stem).ToList();
            var omissions = Omissions(table, row, notCounted);
            return new(answer with { Assumptions = [.. answer.Assumptions, .. omissions] }, notCounted);
        }
        // A plant's "Machine" or "Type" column often holds names of its own.
        catch (CaseException fault) when (table.HeadingOf(fault.Field) is { Column.Vital: false } heading)
        {
            throw new CaseException(
                heading.Text,
                $"{fault.Problem} If the column is your own, add {heading.Flag(GivenColumn.Keep)}."
            );
        }
    }

    // An empty cell often means "as above" or "not known", and the row would pass on its thrust alone.
    private static void RequireRadialLoad(Table table, Row row)
    {
        if (table.HeadingOf("radial_load") is { } radial && string.IsNullOrWhiteSpace(row.Text(radial.Index)))
        {
            throw new CaseException(radial.Text, "it is empty. Write the radial load, or 0 if there is none.");
        }
    }

    /// <summary>A list has one set of columns for all kinds of row, so each kind leaves some out.</summary>
    private static (string Kind, BearingCase Asked) Question(BearingCase given)
    {
        var nothingToChoose = given with { TorqueNm = null, PowerKw = null, Family = null, InStock = null };
        if (given.Designation is not null)
        {
            var asked = nothingToChoose with { BoreMm = null, DiameterMm = null, Type = null, Lubrication = null };
            return (AnswerKinds.Check, asked);
        }

        var describesBush = given.LengthMm is not null || given.LinerName is not null || given.Design is not null;
        return given.DiameterMm is not null && describesBush
            ? (AnswerKinds.Plain, nothingToChoose)
            : (AnswerKinds.Advise, given with { BoreMm = given.BoreMm ?? given.DiameterMm, DiameterMm = null });
    }

    private static (string Kind, BearingCase Asked) LubricationQuestion(BearingCase given)
    {
        Require(
            given.Designation is not null,
            "list",
            "this row names no bearing, and none can be advised without a load. Name it, or add a column of loads."
        );
        return (AnswerKinds.Lubricate, Question(given).Asked);
    }

    private static void RequireAgreement(BearingCase given, Results results)
    {
        var bearing = results.Bearing;
        var bore = given.BoreMm ?? given.DiameterMm;
        var method = results.Lubrication?.Method;

        // On a sleeve a list may give the shaft or the bearing's bore.
        var boreDiffers = Math.Abs((bore - bearing?.BoreMm) ?? 0) > BoreToleranceMm;
        var isItsShaft = Math.Abs((bore - bearing?.SeatMm) ?? double.MaxValue) <= BoreToleranceMm;
        Require(
            !boreDiffers || isItsShaft,
            "bore",
            $"the row says {Wording.Of(bore)} mm, and {bearing?.Name} has {Wording.Of(bearing?.BoreMm)} mm. "
                + "Mend one of the two."
        );
        RequireSeatWithinFit(bore, results);
        Require(
            given.Type is null || given.Type == bearing?.Type,
            "type",
            $"the row says {Wording.Of(given.Type)}, and {bearing?.Name} is {Wording.Of(bearing?.Type)}. "
                + "Mend one of the two."
        );
        Require(
            given.Lubrication is not { } stated
                || method?.Contains(Wording.Name(stated), StringComparison.Ordinal) == true,
            "lubrication",
            $"the row says {Wording.Of(given.Lubrication)}, and the check rests on {method}. "
                + "Name the lubricant, so that it is checked."
        );
    }

    // A diameter that is not the nominal one was measured, and a check knows nothing of the seat.
    private static void RequireSeatWithinFit(double? shaftMm, Results results)
    {
        var nominalMm = shaftMm == results.Bearing?.BoreMm ? shaftMm : results.Bearing?.SeatMm;
        var deviationMm = (shaftMm - nominalMm) ?? 0;
        var deviationUm = Math.Round(MicronsInMm * deviationMm, 1);
        if (deviationUm == 0 || results.Fits is not { ShaftLowerUm: { } lower, ShaftUpperUm: { } upper } fits)
        {
            return;
        }

        Require(
            deviationUm >= lower && deviationUm <= upper,
            "bore",
            $"the seat is off its size by {Wording.Number(deviationUm)} µm, outside the {Wording.Number(lower)} to "
                + $"{Wording.Number(upper)} µm of class {fits.Shaft}. Restore the seat, or write its nominal size."
        );
    }

    private static IEnumerable<string> Unused(string kind, BearingCase given, BearingCase asked)
    {
        bool CountsOtherwise(string stem) =>
            stem switch
            {
                "bore" or "type" or "lubrication" => true,
                "diameter" => given.BoreMm is null || given.BoreMm == given.DiameterMm,
                "family" => Wording.Of(given.Family) == (kind == AnswerKinds.Plain ? "plain" : "rolling"),
                _ => false,
            };
        return Key.GivenIn(given)
            .Where(key => key.In(asked) is null)
            .Select(key => key.Stem)
            .Where(stem => !CountsOtherwise(stem));
    }

    private static IEnumerable<string> Omissions(Table table, Row row, List<string> notCounted)
    {
        if (notCounted.Count > 0)
        {
            var cells = string.Join(", ", notCounted.Select(Spelling.Quote));
            yield return $"This kind of row has no use for {cells}, which did not count.";
        }

        var unread = table.Headings.FindAll(heading => heading.Column is null && row.Text(heading.Index).Length > 0);
        if (unread.Count > 0)
        {
            var headers = string.Join(", ", unread.Select(heading => Spelling.Quote(heading.Text)));
            yield return $"It is row {row.Number} of a list, and these of its columns were not read: {headers}.";
        }
    }
}
