namespace BearingAdvisor.Mechanics.Designations;

/// <summary>Reads a marking in both systems.</summary>
internal sealed class MarkingReader(IReadOnlyList<SeriesRow> series, IReadOnlyList<CodeRow> codes)
{
    private readonly IsoReader iso = new(new CodeBook(DesignationSystem.Iso, series, codes));
    private readonly GostReader gost = new(new CodeBook(DesignationSystem.Gost, series, codes));

    /// <summary>Every valid reading, those with no unexplained mark first.</summary>
    public IReadOnlyList<Marking> Read(string text)
    {
        if (MeasuredSize.Read(text) is not null)
        {
            return [];
        }

        Marking?[] readings =
        [
            MarkingText.NamesGost(text) ? null : Read(text, DesignationSystem.Iso),
            Read(text, DesignationSystem.Gost),
        ];
        return [.. readings.OfType<Marking>().OrderBy(reading => !reading.FullyRead)];
    }

    public Marking? Read(string text, DesignationSystem system) =>
        system == DesignationSystem.Iso ? iso.Read(MarkingText.Bare(text)) : gost.Read(MarkingText.Bare(text));
}
