using System.Text.RegularExpressions;

namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads a marking as people write it, in both systems.</summary>
/// <param name="isListed">Whether the catalogue has a number, which helps to tell where that ends.</param>
internal sealed partial class MarkingReader(MarkingTables tables, Func<Marking, bool> isListed)
{
    private readonly CodeBook gostCodes = new(DesignationSystem.Gost, tables.Series, tables.Codes);
    private readonly List<NumberForm> gostForms = FormsOf(DesignationSystem.Gost, tables);
    private readonly IsoReader iso = new(
        new CodeBook(DesignationSystem.Iso, tables.Series, tables.Codes),
        FormsOf(DesignationSystem.Iso, tables)
    );

    /// <summary>Every valid reading of a cell's own number, those with no unexplained mark first.</summary>
    public IReadOnlyList<Marking> Read(string text) => ReadCell(text).Readings;

    /// <param name="givenMaker">It prevails over one that the cell names.</param>
    public StoreCell ReadCell(string text, string? givenMaker = null)
    {
        var wording = new CellWording(text, tables);
        var maker = givenMaker is null ? wording.Maker : UsualSpelling(givenMaker);
        var spotter = new NumberSpotter(bare => ReadBare(bare, maker), isListed);
        var isWriting = !text.Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter));
        if (isWriting)
        {
            spotter.Search(wording.Rest);
        }

        if (spotter.Numbers.Count > 0)
        {
            AddWhatWordsSay(spotter, wording);
        }

        return new(spotter.Numbers, wording.Rest.Trim(' ', '.', ','))
        {
            Maker = maker,
            Size = wording.Size,
            Type = wording.Type,
            PassedOver = spotter.PassedOver,
        };
    }

    /// <summary>The reading of a catalogue row's own designation.</summary>
    public Marking? ReadRow(string designation, DesignationSystem system, BearingType type, string? maker)
    {
        var readings = ReadBare(MarkingText.Fold(designation), maker, system).Where(one => one.Kind.Type == type);
        return readings.FirstOrDefault();
    }

    public Marking? ReadRow(Bearing row) =>
        ReadRow(row.Designation ?? "", row.System ?? DesignationSystem.Iso, row.Type, row.Maker);

    private static List<NumberForm> FormsOf(DesignationSystem system, MarkingTables tables) =>
        [.. tables.Forms.Where(form => form.Kind.System == system)];

    private static void AddWhatWordsSay(NumberSpotter spotter, CellWording wording)
    {
        if (wording.GostClasses is { } classes)
        {
            spotter.TryRewrite(0, classes + spotter.Numbers[0].Text);
        }

        foreach (var mark in wording.MarksInWords)
        {
            AddMark(spotter, mark);
        }

        // Shops cite GOST 8338 for a 6205 too, and then the type of that standard decides.
        var readings = spotter.Numbers[0].Readings;
        var isOfIsoType = readings.Any(one => one.System == DesignationSystem.Iso && one.Kind.Type == wording.Type);
        var inGost = readings
            .Where(one => one.System == DesignationSystem.Gost && (!isOfIsoType || one.Kind.Type == wording.Type))
            .ToList();
        if (wording.NamesGost && inGost.Count > 0)
        {
            spotter.Numbers[0] = spotter.Numbers[0] with { Readings = inGost };
        }
    }

    private static void AddMark(NumberSpotter spotter, string mark)
    {
        var own = spotter.Numbers[0];
        if (own.Readings.Any(reading => reading.FullyRead && Says(reading, mark)))
        {
            return;
        }

        spotter.Rewrite(0, $"{own.Text} {mark}");

        // In GOST a K is no taper, so that reading would lose what the words said.
        var marked = spotter.Numbers[0];
        var faithful = marked.Readings.Where(reading => !reading.FullyRead || Says(reading, mark));
        spotter.Numbers[0] = marked with { Readings = [.. faithful] };
    }

    private static bool Says(Marking reading, string mark)
    {
        var isInsert = reading.Kind.Type == BearingType.InsertBall;
        return mark switch
        {
            MarkingPhrase.Open => reading.Sealing == "open",
            "SS" => reading.HasVariant("stainless"),
            "NR" => reading.HasVariant("snap-ring"),
            "K" => reading.HasTaperedBore || isInsert,
            ['+', ..] => reading.Sleeve is not null,
            _ => reading.Sealing != "open" || isInsert,
        };
    }

    private string UsualSpelling(string maker) => tables.Words.Maker(MarkingText.Key(maker)) ?? maker.Trim();

    private List<Marking> ReadBare(string text, string? maker)
    {
        List<Marking> readings = [.. ReadBare(text, maker, DesignationSystem.Iso)];
        if (!IsInMakersOwnCode(text, maker, readings))
        {
            readings.AddRange(ReadBare(text, maker, DesignationSystem.Gost));
        }

        return [.. readings.Where(one => one.BoreMm is not null || isListed(one)).OrderBy(one => !one.FullyRead)];
    }

    // Fafnir's 205W makes sense in ISO only as Fafnir writes, and so is not GOST's 205.
    private bool IsInMakersOwnCode(string text, string? maker, List<Marking> inIso) =>
        maker is not null
        && inIso.Exists(reading => reading.FullyRead && reading.BoreMm is not null)
        && !ReadBare(text, maker: null, DesignationSystem.Iso).Any(reading => reading.FullyRead);

    private IEnumerable<Marking> ReadBare(string text, string? maker, DesignationSystem system)
    {
        var sleeve = AddedSleeve().Match(text);
        var bearing = text.Remove(sleeve.Index, sleeve.Length);
        var readings = system == DesignationSystem.Iso ? ReadIso(bearing, maker) : ReadGost(bearing);
        return sleeve.Success ? readings.Select(one => one with { Sleeve = sleeve.Groups["name"].Value }) : readings;
    }

    private IEnumerable<Marking> ReadIso(string text, string? maker)
    {
        foreach (var tradeNumber in tables.TradeNumbers)
        {
            text = tradeNumber.Rewrite(text, maker);
        }

        return iso.Read(text, maker);
    }

    private IEnumerable<Marking> ReadGost(string text)
    {
        var marking = NumberForm.ReadFirst(gostForms, text, gostCodes, maker: null)
            ?? new GostReader(gostCodes).Read(text);
        return marking is null ? [] : [marking];
    }

    [GeneratedRegex(@" *\+ *(?<name>O?H[AES]? *[0-9]{3,4}X?)")]
    private static partial Regex AddedSleeve();
}
