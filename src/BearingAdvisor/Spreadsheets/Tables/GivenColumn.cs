using System.Globalization;
using BearingAdvisor.Cases;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Spreadsheets.Tables;

/// <summary>What the user says that a column holds, with --column.</summary>
/// <param name="Which">The column's header, or its number from 1.</param>
/// <param name="Key">It may carry a unit, or be "keep".</param>
internal sealed record GivenColumn(string Which, string Key)
{
    public const string Keep = "keep";

    private const string Field = "column";

    public static GivenColumn Parse(string given)
    {
        var sign = given.LastIndexOf('=');
        Require(
            sign > 0,
            Field,
            $"{Spelling.Quote(given)} lacks its \"=\". Write \"HEADER=key\", \"3=key\" or \"HEADER=keep\"."
        );
        return new(given[..sign].Trim(), given[(sign + 1)..].Trim());
    }

    public bool Names(string header) => HeaderText.AreAlike(Which, header);

    public int IndexAmong(List<string> headers)
    {
        if (headers.Contains(Which))
        {
            return headers.IndexOf(Which);
        }

        if (int.TryParse(Which, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= headers.Count)
        {
            return number - 1;
        }

        var alike = headers.FindIndex(Names);
        if (alike >= 0)
        {
            return alike;
        }

        throw new CaseException(
            Field,
            $"there is no column {Spelling.Quote(Which)}.{Spelling.Suggest(Which, headers, 1)} "
                + $"Give a header, or a number from 1 to {headers.Count}."
        );
    }

    public Heading Read(HeaderReader reader, int index, string header)
    {
        if (Key == Keep)
        {
            return new(index, header, SetAside: true);
        }

        var meant = reader.Readings(index, Key).FirstOrDefault()
            ?? throw new CaseException(
                Field,
                $"{Spelling.Quote(Key)} is not a key that this table can hold. Give one such as radial_load, or keep."
            );
        if (meant.Column?.Dimension is not { } dimension || dimension == Dimension.None)
        {
            return meant with { Text = header };
        }

        return meant with
        {
            Text = header,
            Unit = AgreedUnit(header, meant, dimension),
        };
    }

    // The header's own unit stands. The key needs one only where the header's cannot be read, and may not differ.
    private Unit? AgreedUnit(string header, Heading meant, Dimension dimension)
    {
        var (unitText, isSetOff) = HeaderText.UnitPart(header);
        var own = HeaderText.UnitOf(unitText, dimension);
        Require(
            own is null || meant.Unit is null || own == meant.Unit,
            Field,
            $"{Spelling.Quote(header)} is in {own?.Name}, and {Key} says {meant.Unit?.Name}. "
                + $"Give the key without its unit: {meant.Column?.Stem}."
        );
        var unit = own ?? meant.Unit;
        var choices = string.Join(", ", Units.NamesFor(dimension));
        Require(
            unit is not null || !isSetOff,
            Field,
            $"in {Spelling.Quote(header)}, {Spelling.Quote(unitText)} is no unit that is known. "
                + $"Write one of {choices} after the key, if the numbers are in it."
        );
        return unit;
    }
}
