using BearingAdvisor.Input;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Sheets;
using static BearingAdvisor.Input.Requirements;

namespace BearingAdvisor.Plant;

/// <summary>Puts one row of a plant list to the advisor: checked if it names a bearing, as a plain bearing if it gives a diameter with a length or liner, else advised.</summary>
internal static class Position
{
    public static Answer Consult(Consultant consultant, bool findsCures, Table table, Row row, BearingCase common)
    {
        var entries = table.Entries(row);
        try
        {
            var answer = Consult(consultant, findsCures, CaseBinder.Bind(entries, common));
            var unread = table.Headings.Where(heading => heading.Column is null && row.Text(heading.Index).Length > 0).Select(heading => Spelling.Quote(heading.Text)).ToList();
            return unread.Count == 0 ? answer : answer with { Assumptions = [.. answer.Assumptions, $"It is row {row.Number} of a list, and these of its columns were not read: {string.Join(", ", unread)}."] };
        }

        // A plant's "Machine" or "Type" column often holds names of its own.
        catch (CaseException fault) when (table.Headings.Find(heading => heading.Column is { Vital: false } column && column.Stem == fault.Field) is { } heading)
        {
            throw new CaseException(heading.Text, $"{fault.Problem} If the column is your own, add --column \"{heading.Index + 1}=keep\".");
        }
    }

    private static Answer Consult(Consultant consultant, bool findsCures, BearingCase seat)
    {
        Answer Ask(string kind, BearingCase asked) => consultant.Consult(kind, asked, findsCures);
        if (seat.Designation is null)
        {
            return seat.DiameterMm is not null && (seat.LengthMm ?? (object?)seat.LinerName ?? seat.Design) is not null
                ? Ask("plain", seat with { TorqueNm = null, PowerKw = null, Family = null, InStock = null })
                : Ask("advise", seat with { BoreMm = seat.BoreMm ?? seat.DiameterMm, DiameterMm = null });
        }

        // A list has one set of columns for both kinds of row. What a check does not take must still agree with its bearing.
        var answer = Ask("check", seat with { BoreMm = null, DiameterMm = null, Type = null, Family = null, TorqueNm = null, PowerKw = null, InStock = null, Lubrication = null });
        var (bearing, bore, method) = (answer.Results.Bearing, seat.BoreMm ?? seat.DiameterMm, answer.Results.Lubrication?.Method);
        Require(!(Math.Abs(bore - bearing?.BoreMm ?? 0) > 0.05), "bore", $"the row says {Wording.Of(bore)} mm, and {bearing?.Name} has {Wording.Of(bearing?.BoreMm)} mm. Mend one of the two.");
        Require(seat.Type is null || seat.Type == bearing?.Type, "type", $"the row says {Wording.Of(seat.Type)}, and {bearing?.Name} is {Wording.Of(bearing?.Type)}. Mend one of the two.");
        Require(seat.Lubrication is not { } stated || method?.Contains(Wording.Name(stated), StringComparison.Ordinal) == true, "lubrication", $"the row says {Wording.Of(seat.Lubrication)}, and the check rests on {method}. Name the lubricant, so that it is checked.");
        return answer;
    }
}
